import type { Language } from "../language";

export const polish: Language = {
  codes: ["pl"],
  words: {
    close: "zamknij",
    back: "wstecz",
    menu: "nawigacja",
    maintenance: "przerwa techniczna",
    notFound: "nie znaleziono strony",
    yes: "tak",
    no: "nie",
    level: "poziom",
    aboutIndexing: "indeks",
    titleHeading: "tytuł",
  },
};
