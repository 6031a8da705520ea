import type { Language } from "../language";

export const ukrainian: Language = {
  codes: ["uk", "ua"],
  words: {
    notFound: "сторінку не знайдено",
  },
};
