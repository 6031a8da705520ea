import type { Language } from "../language";

export const finnish: Language = {
  codes: ["fi"],
  words: {
    close: "sulje",
    back: "takaisin",
    menu: "valikko",
    notFound: "sivua ei löytynyt",
    level: "taso",
  },
};
