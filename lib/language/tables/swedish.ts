import type { Language } from "../language";

export const swedish: Language = {
  codes: ["sv"],
  words: {
    close: "stäng",
    back: "tillbaka",
    menu: "meny",
    notFound: "sidan hittades inte",
    level: "niva",
  },
};
