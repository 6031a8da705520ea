import type { Language } from "../language";

export const italian: Language = {
  codes: ["it"],
  words: {
    close: "chiudi",
    back: "indietro",
    menu: "navigazione",
    maintenance: "in manutenzione",
    consent: "prima di continuare",
    notFound: "pagina non trovata",
    yes: "vero",
    total: "totale, totali",
    level: "livello",
    aboutIndexing: "indic, indiz",
    aboutDepth: "scans",
    aboutFolders: "cartella",
    urlHeading: "indirizzo",
    titleHeading: "titolo",
    visitsHeading: "visualizzazioni",
    entrancesHeading: "accessi",
    depthHeading: "livello",
  },
};
