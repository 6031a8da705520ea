import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { imported, lines } from "./support";

function saved(encoding, titles) {
  const rows = titles.map((title, index) => `/${index},${title}`);
  return iconv.encode(lines("URL,Title", ...rows), encoding);
}

describe("a file in a code page keeps its letters", () => {
  it.each([
    ["windows-1250", "Přijímací řízení", "Věda a výzkum", "Úřední deska"],
    ["windows-1250", "Wydziały", "Współpraca międzynarodowa", "Aktualności"],
    ["windows-1250", "Felvételizőknek", "Hírek és események", "Működési rend", "Könyvtár"],
    ["windows-1250", "Sveučilište", "Međunarodna suradnja", "Vijeće"],
    ["windows-1250", "Uchádzači o štúdium", "Verejnosť", "Často kladené otázky"],
    ["windows-1250", "Facultăţi", "Cercetare şi inovare", "Învăţământ"],
    ["windows-1254", "Öğrenci İşleri", "Araştırma", "Rektörün görüşü"],
    ["windows-1257", "Stojančiųjų priėmimas", "Tarptautiniai ryšiai", "Darbuotojų sąrašas"],
    ["windows-1257", "Uzņemšana", "Pētniecība", "Studiju iespējas", "Ziņas un pasākumi"],
    ["macintosh", "Accès et plan", "Actualités", "Vie étudiante"],
    ["macintosh", "Über uns", "Fakultäten", "Förderung"],
    ["macintosh", "What’s on", "Children’s services"],
    ["windows-1251", "Приём в университет", "Стоимость обучения"],
    ["koi8-r", "Приём в университет", "Стоимость обучения"],
    ["windows-1253", "Σπουδές και έρευνα", "Επικοινωνία με τη γραμματεία"],
    ["shift_jis", "入学案内について", "お問い合わせ"],
    ["gb18030", "关于我们的学校", "招生信息和联系方式"],
    ["big5", "關於我們的學校", "招生資訊和聯絡方式"],
    ["euc-kr", "입학 안내와 모집 요강", "오시는 길"],
  ])("%s: %s", async (encoding, ...titles) => {
    const { pages, report } = await imported(saved(encoding, titles));
    expect(pages.map(({ title }) => title)).toEqual(titles);
    expect(report.notes).toEqual([expect.stringContaining(`line 2 reads “${titles[0]}”`)]);
  });
});

describe("a few words that fit several scripts are asked about, not guessed", () => {
  it.each([
    ["windows-1251", "Контакты"],
    ["windows-1251", "Вход"],
    ["gb18030", "关于我们", "新闻"],
    ["euc-kr", "회사소개", "소식"],
  ])("%s: %s", async (encoding, ...titles) => {
    await expect(imported(saved(encoding, titles))).rejects.toThrow("Choose its encoding");
  });
});

describe("Western text is not taken for another page's", () => {
  it.each([
    ["Café"],
    ["Città universitaria", "Søren Kierkegaard and Molière"],
    ["Actualités", "Über uns", "Información", "Søk", "Educação", "Università"],
    ["Þjónusta við nemendur", "Fréttir og viðburðir"],
    ["Ansøgning", "Læs mere på dansk", "Crème brûlée"],
    ["¿Quiénes somos?", "Año académico", "1º curso"],
    ["Rooms of 20 m²", "Fees – £950", "What’s on", "½ day courses"],
    ["Õppimine", "Ülikoolist", "Šokolaad"],
  ])("%s", async (...titles) => {
    const { pages } = await imported(saved("windows-1252", titles));
    expect(pages.map(({ title }) => title)).toEqual(titles);
  });
});

it("the sample shows a letter that a wrong guess would change", async () => {
  const titles = ["Studijní obory – přehled", "Věda a výzkum", "Úřední deska"];
  const { report } = await imported(saved("windows-1250", ["Absolventé", ...titles]));
  expect(report.notes).toEqual([expect.stringContaining(`line 3 reads “${titles[0]}”`)]);
});
