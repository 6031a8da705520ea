import type { Language } from "../language";

export const finnish: Language = {
  codes: ["fi"],
  menus: {
    countries: ["fi"],
    more: "Lisää",
    andMore: " ja muut",
    letters: /ää/,
  },
  words: {
    close: "sulje",
    back: "takaisin",
    menu: "valikko",
    notFound: "sivua ei löytynyt",
    level: "taso",
    posts: "uutiset",
    products: "tuotteet",
    people: "henkilosto",
    paging: "sivu",
    search: "haku",
    carts: "ostoskori",
    thanks: "kiitos",
    step: "vaihe",
    emptyLabels: "muut, sekalaista",
    legal: "tietosuoja, tietosuojaseloste, saavutettavuusseloste",
    prices: "hinnat",
    aboutUs: "meista",
    contact: "yhteystiedot",
    telling: "ja, etusivu, meista, yhteystiedot, palvelut, uutiset",
    notBefore: "ei ",
  },
};
