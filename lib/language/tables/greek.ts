import type { Language } from "../language";

export const greek: Language = {
  codes: ["el"],
  words: {
    aboutTitle: "τίτλος",
    aboutClicks: "κλικ",
  },
};
