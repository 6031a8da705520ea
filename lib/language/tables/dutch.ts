import type { Language } from "../language";

export const dutch: Language = {
  codes: ["nl"],
  words: {
    close: "sluiten",
    back: "terug",
    menu: "navigatie",
    maintenance: "in onderhoud",
    consent: "cookiemuur, voordat je verdergaat",
    notFound: "pagina niet gevonden",
    yes: "waar",
    no: "nee, onwaar",
    total: "totaal",
    aboutTrail: "kruimel",
    aboutDepth: "diepte",
    ownerHeading: "eigenaar",
    visitsHeading: "weergaven",
    entrancesHeading: "instappunten",
  },
};
