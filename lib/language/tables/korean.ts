import type { Language } from "../language";

export const korean: Language = {
  codes: ["ko", "kr"],
  words: {
    close: "닫기",
    back: "뒤로",
    menu: "메뉴",
    notFound: "페이지를 찾을 수 없습니다",
    aboutStatus: "코드",
    aboutIndexing: "색인",
  },
};
