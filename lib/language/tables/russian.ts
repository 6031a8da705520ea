import type { Language } from "../language";

export const russian: Language = {
  codes: ["ru"],
  menus: {
    countries: ["ru"],
    more: "Ещё",
    andMore: " и другое",
    letters: /[ыэё]/,
  },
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
    retire: "удалить",
    merge: "объединить, перенаправить",
    create: "создать",
    actionHeading: "действие",
    aboutTitle: "заголовок, название",
    aboutClicks: "клик, kлик",
    aboutImpressions: "показ",
    indexable: "ируем",
    notBefore: "не",
  },
};
