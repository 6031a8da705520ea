import type { Language } from "../language";

export const chinese: Language = {
  codes: ["zh", "cn"],
  menus: {
    countries: ["cn", "tw"],
    more: "更多",
    andMore: "等",
    letters: /\p{sc=Han}/u,
  },
  words: {
    close: "关闭",
    back: "返回",
    menu: "菜单",
    maintenance: "维护中",
    notFound: "页面未找到",
    aboutStatus: "码",
    aboutIndexing: "索引",
    aboutDepth: "深",
    aboutUs: "关于我们",
    contact: "联系我们",
    aboutTitle: "标题, 標題",
    aboutClicks: "点击, 點擊",
    aboutImpressions: "展示, 曝光",
  },
};
