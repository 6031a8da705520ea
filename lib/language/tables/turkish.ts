import type { Language } from "../language";

export const turkish: Language = {
  codes: ["tr"],
  words: {
    level: "seviye",
    aboutIndexing: "dizin",
    notAfter: "mez",
  },
};
