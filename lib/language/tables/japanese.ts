import type { Language } from "../language";

export const japanese: Language = {
  codes: ["ja", "jp"],
  words: {
    close: "閉じる",
    back: "戻る",
    menu: "メニュー",
    maintenance: "メンテナンス中",
    notFound: "ページが見つかりません",
    total: "合計, 総計",
    aboutStatus: "コード",
    aboutTrail: "パンくず",
    aboutIndexing: "インデックス",
    aboutDepth: "階層",
    aboutFolders: "フォルダ",
  },
};
