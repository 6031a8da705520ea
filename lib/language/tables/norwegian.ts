import type { Language } from "../language";

export const norwegian: Language = {
  codes: ["no", "nb", "nn"],
  words: {
    close: "lukk",
    back: "tilbake",
    menu: "meny",
    notFound: "fant ikke siden",
  },
};
