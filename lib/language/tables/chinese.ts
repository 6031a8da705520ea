import type { Language } from "../language";

export const chinese: Language = {
  codes: ["zh", "cn"],
  words: {
    close: "关闭",
    back: "返回",
    menu: "菜单",
    maintenance: "维护中",
    notFound: "页面未找到",
    aboutStatus: "码",
    aboutIndexing: "索引",
    aboutDepth: "深",
  },
};
