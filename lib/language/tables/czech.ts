import type { Language } from "../language";

export const czech: Language = {
  codes: ["cs", "cz"],
  words: {
    close: "zavřít",
    back: "zpět",
    menu: "navigace",
    notFound: "stránka nenalezena",
    yes: "ano",
    no: "ne",
    level: "uroven",
    titleHeading: "název",
  },
};
