import type { Language } from "../language";

export const ukrainian: Language = {
  codes: ["uk", "ua"],
  menus: {
    countries: ["ua"],
    more: "Більше",
    andMore: " та інше",
    letters: /[іїєґ]/,
  },
  words: {
    notFound: "сторінку не знайдено",
  },
};
