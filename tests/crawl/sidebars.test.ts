import { expect, test } from "vitest";
import { a, learn, list, menusOf, pageWith, pathOf } from "./support";

const MAIN = `<header><nav>${list("Study", "News")}</nav></header>`;
const group = (name, ...links) => `<span>${name}</span>${list(...links)}`;

/** The menus of a site on which the pages with these labels have a sidebar. */
function menusWith(labels, sidebar) {
  const paths = labels.map(pathOf);
  const htmlOf = (path) => (paths.includes(path) ? pageWith(MAIN + sidebar) : pageWith(MAIN));
  return menusOf(learn(htmlOf).plan);
}

test("a sidebar that only one section has is its menu, wherever its pages are kept", () => {
  const sidebar = `<nav class="sidebar">${list("Fees", "Visas")}</nav>`;
  expect(menusWith(["Study", "Fees", "Visas"], sidebar)).toBe("Study(Fees, Visas), News");
});

test("a sidebar that every section has belongs to none", () => {
  const sidebar = `<nav class="sidebar">${list("Maps", "Jobs")}</nav>`;
  expect(menusWith(["Study", "News", "Maps", "Jobs"], sidebar)).toBe(
    "Study(Maps@list, Jobs@list), News",
  );
});

test("a sidebar's first group keeps its link to the section's page", () => {
  const groups = list(group("Start", a("Overview", "/study/"), "Fees"), group("Later", "Visas"));
  expect(menusWith(["Study", "Fees", "Visas"], `<aside>${groups}</aside>`)).toBe(
    "Study(Start(Overview→, Fees), Later(Visas)), News",
  );
});

test("groups that are named as the main menu's entries go under those", () => {
  const groups = list(group("Study", "Fees", "Visas"), group("News", "Events"));
  const pages = ["Study", "News", "Fees", "Visas", "Events"];
  expect(menusWith(pages, `<aside>${groups}</aside>`)).toBe("Study(Fees, Visas), News(Events)");
});

test("a menu with a list for each entry opens a long branch on each section's pages", () => {
  const branches = { Art: ["Clay", "Ink", "Oil", "Wood"], Law: ["Tax", "Tort", "Land", "Sea"] };
  const menuOn = (path) =>
    Object.entries(branches).map(([name, pages]) => {
      const isOpen = [name, ...pages].map(pathOf).includes(path);
      return list(a(name) + (isOpen ? list(...pages) : ""));
    });
  const { plan } = learn((path) => pageWith(`<nav>${menuOn(path).join("")}</nav>`));
  expect(menusOf(plan)).toBe("Art(Clay, Ink, Oil, Wood), Law(Tax, Tort, Land, Sea)");
});

test("links in the pages' text to each other are no sidebar", () => {
  const addresses = ["art", "law", "music", "tax"].map((name) => `/study/${name}/`);
  const others = (path) => addresses.filter((other) => other !== path);
  const { plan } = learn((path) =>
    pageWith(
      MAIN,
      path.startsWith("/study/") ? list(...others(path).map((to) => a("Course", to))) : "",
    ),
  );
  expect(menusOf(plan)).toBe("Study(Art@list, Law@list, Music@list, Tax@list), News");
});

test("every toggle in a sidebar heads the links that it opens", () => {
  const toggle = (name, ...links) =>
    `<p><a href="#${name}">${name}</a></p><div>${links.map((link) => a(link)).join("")}</div>`;
  const sidebar = `<div class="nav">${toggle("Money", "Fees", "Loans")}${toggle("Travel", "Visas", "Maps")}</div>`;
  expect(menusWith(["Study", "Fees", "Loans", "Visas", "Maps"], sidebar)).toBe(
    "Study(Money(Fees, Loans), Travel(Visas, Maps)), News",
  );
});

test("the numbers of a list's pages are no sidebar", () => {
  const pager = `<nav>${list(a("1", "/news/"), "2", "3")}</nav>`;
  expect(menusWith(["News", "2", "3"], pager)).toBe("Study, News(2@list, 3@list)");
});

test("a sidebar leaves out the parts of each page", () => {
  const parts = list(a("Amounts", "/fees/#amounts") + list(a("Abroad", "/fees/#abroad")));
  const sidebar = `<aside><nav>${list(a("Fees") + parts, "Visas")}</nav></aside>`;
  expect(menusWith(["Study", "Fees", "Visas"], sidebar)).toBe("Study(Fees, Visas), News");
});

test("a sidebar that two entries open belongs to the one whose folder holds its pages", () => {
  const [api, docs] = [a("API", "/docs/api/"), a("Docs", "/docs/")];
  const sidebar = `<aside>${list(docs, a("Install", "/docs/install/"), a("Run", "/docs/run/"), a("Tune", "/docs/tune/"), api)}</aside>`;
  const main = `<header><nav>${list(api, docs, "News")}</nav></header>`;
  const { plan } = learn((path) => pageWith(main + (path.startsWith("/docs/") ? sidebar : "")));
  expect(menusOf(plan)).toBe("API, Docs(Docs→, Install, Run, Tune), News");
});
