import type { Language } from "../language";

export const korean: Language = {
  codes: ["ko", "kr"],
  menus: {
    countries: ["kr"],
    more: "더보기",
    andMore: " 등",
    letters: /\p{sc=Hangul}/u,
  },
  words: {
    close: "닫기",
    back: "뒤로",
    menu: "메뉴",
    notFound: "페이지를 찾을 수 없습니다",
    aboutStatus: "코드",
    aboutIndexing: "색인",
    aboutUs: "회사소개",
    contact: "문의하기",
    aboutTitle: "제목",
    aboutClicks: "클릭",
    aboutImpressions: "노출",
    notWithin: "불가",
  },
};
