import type { Language } from "../language";

export const danish: Language = {
  codes: ["da", "dk"],
  menus: {
    countries: ["dk"],
    more: "Mere",
    andMore: " og mere",
    letters: /[æøå]/,
  },
  words: {
    close: "luk",
    back: "tilbage",
    notFound: "siden blev ikke fundet",
    posts: "nyheder",
    people: "medarbejdere",
    paging: "side",
    carts: "kurv",
    step: "trin",
    emptyLabels: "andet, øvrigt",
    legal: "privatlivspolitik, tilgaengelighed",
    aboutUs: "omos",
    telling: "og, til, af, om, kontakt, nyheder, ydelser, vores",
    notBefore: "ikke",
  },
};
