import type { Language } from "../language";

export const portuguese: Language = {
  codes: ["pt"],
  words: {
    close: "fechar",
    back: "voltar",
    menu: "navegação",
    maintenance: "em manutenção",
    notFound: "página não encontrada",
    yes: "sim",
    no: "nao, não",
    total: "totais",
    aboutIndexing: "indéx",
    aboutFolders: "pasta",
    visitsHeading: "visualizações",
  },
};
