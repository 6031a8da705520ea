import type { Language } from "../language";

export const hungarian: Language = {
  codes: ["hu"],
  words: {
    level: "szint",
  },
};
