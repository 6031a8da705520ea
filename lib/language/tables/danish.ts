import type { Language } from "../language";

export const danish: Language = {
  codes: ["da", "dk"],
  words: {
    close: "luk",
    back: "tilbage",
    notFound: "siden blev ikke fundet",
  },
};
