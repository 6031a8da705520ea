import { expect, test } from "vitest";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import { listEntries } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";

const SETTINGS = { homeWidth: 3, menuWidth: 3, grouping: "names" };
const titled = (titles) => titles.split(", ").map((title, index) => ({ path: `/${index}`, title }));
const namesOf = (plan) =>
  listEntries(solve({ settings: SETTINGS, ...plan }).tree).flatMap(({ entry }) =>
    entry.kind === "menu" ? entry.label : [],
  );

test.each([
  ["More", "Study, Los Angeles campus, Café, How to apply"],
  ["More", "Art, Law, Maths, Music"],
  ["Mehr", "Studium, Über uns, Kontakt, Forschung und Lehre"],
  ["Plus", "Études, À propos, Actualités, La recherche"],
  ["Más", "Estudios, Quiénes somos, Becas y ayudas, Contacto"],
  ["Altro", "Corsi, Chi siamo, Contatti, Ricerca"],
  ["Meer", "Studeren, Over ons, Nieuws, Onderzoek"],
  ["Mais", "Cursos, Investigação, Notícias, Quem somos"],
  ["Więcej", "Studia, Aktualności, Wydziały, Kontakt"],
  ["Další", "Studium, Věda, Služby, Kontakt"],
  ["Mer", "Utbildning, Om oss, Forskning och samverkan, Kontakt"],
  ["その他", "入試, 研究, 大学概要, お知らせ"],
  ["更多", "招生, 研究, 学校概况, 新闻"],
  ["더보기", "입학, 연구, 소개, 소식"],
])("the one generated menu is %s beside %s", (name, titles) => {
  expect(namesOf({ pages: titled(titles) })).toEqual([name]);
});

test("the host's country decides only with some other sign", () => {
  const site = "https://www.example.dk";
  expect(namesOf({ site, pages: titled("Studier, Forskning, Job, Kontakt") })).toEqual(["Mere"]);
  expect(namesOf({ site, pages: titled("Art, Law, Maths, Music") })).toEqual(["More"]);
});

test("a translation has its own language, and so has a site whose sitemap states one", () => {
  const paths = ["a", "b", "c", "d"].flatMap((name) => [`/${name}`, `/fr/${name}`]);
  const pages = [{ path: "/fr/", place: "utility" }, ...paths.map((path) => ({ path }))];
  expect(namesOf({ pages }).sort()).toEqual(["More", "Plus"]);

  const stated = ["/a", "/b", "/c", "/d"].map((path) => ({
    path,
    sitemapExtras: `<xhtml:link hreflang="en" href="https://example.org/en${path}"/><xhtml:link hreflang="nl" href="https://example.org${path}"/>`,
  }));
  expect(namesOf({ pages: stated })).toEqual(["Meer"]);
});

test("a name that lists a few of many ends in the site's language", () => {
  const pages = titled(
    "Studium und Lehre, Bibliothek, Über uns, Kontakt, Zentren, Mensa, Anfahrt, Sport",
  );
  const settings = { homeWidth: 2, menuWidth: 4 };
  expect(namesOf({ settings, pages }).join()).toMatch(/& mehr/);
});

test("a change calls the More list what the menu does", () => {
  const pages = [...titled("Studium, Über uns, Kontakt"), { path: "/0/termine", visits: 90 }];
  const plan = parsePlan({ settings: { layout: "improve", homeWidth: 3 }, pages });
  expect(describeChanges(plan, solve(plan)).at(-1).action).toMatch(
    /under “Mehr” in the main menu$/,
  );
});
