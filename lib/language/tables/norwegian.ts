import type { Language } from "../language";

export const norwegian: Language = {
  codes: ["no", "nb", "nn"],
  menus: {
    countries: ["no"],
    more: "Mer",
    andMore: " med mer",
    letters: /[æøå]/,
  },
  words: {
    close: "lukk",
    back: "tilbake",
    menu: "meny",
    notFound: "fant ikke siden",
    people: "ansatte",
    carts: "handlekurv",
    emptyLabels: "diverse, annet, øvrig",
    legal: "personvern",
    telling: "og, til, av, om, oss, kontakt, nyheter, tjenester",
  },
};
