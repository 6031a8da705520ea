import type { Language } from "../language";

export const russian: Language = {
  codes: ["ru"],
  words: {
    close: "закрыть",
    back: "назад",
    menu: "меню",
    maintenance: "технические работы",
    notFound: "страница не найдена",
    level: "уровень",
    aboutStatus: "код",
    aboutTrail: "крошки",
    aboutIndexing: "индекс",
    aboutDepth: "глубин, вложенн",
    aboutFolders: "папк",
  },
};
