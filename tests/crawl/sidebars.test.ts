import { expect, test } from "vitest";
import { SECTION_RULES } from "@/lib/crawl/learn/sections";
import { WEIGHTS } from "@/lib/crawl/weights";
import {
  a,
  HOME,
  learn,
  list,
  menusOf,
  pageWith,
  pathOf,
  withoutRule,
  withoutWeight,
} from "./support";

const MAIN = `<header><nav>${list("Study", "News")}</nav></header>`;
const group = (name, ...links) => `<span>${name}</span>${list(...links)}`;

/** The menus of a site on which the pages with these labels have a sidebar. */
function menusWith(labels, sidebar) {
  const paths = labels.map(pathOf);
  const htmlOf = (path) => (paths.includes(path) ? pageWith(MAIN + sidebar) : pageWith(MAIN));
  return menusOf(learn(htmlOf).plan);
}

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

test("every toggle in a sidebar heads the links that it opens", () => {
  const toggle = (name, ...links) =>
    `<p><a href="#${name}">${name}</a></p><div>${links.map((link) => a(link)).join("")}</div>`;
  const sidebar = `<div class="nav">${toggle("Money", "Fees", "Loans")}${toggle("Travel", "Visas", "Maps")}</div>`;
  expect(menusWith(["Study", "Fees", "Loans", "Visas", "Maps"], sidebar)).toBe(
    "Study(Money(Fees, Loans), Travel(Visas, Maps)), News",
  );
});

test("a sidebar leaves out the parts of each page", () => {
  const parts = list(a("Amounts", "/fees/#amounts") + list(a("Abroad", "/fees/#abroad")));
  const sidebar = `<aside><nav>${list(a("Fees") + parts, "Visas")}</nav></aside>`;
  expect(menusWith(["Study", "Fees", "Visas"], sidebar)).toBe("Study(Fees, Visas), News");
});

const side = (...items) => `<aside>${list(...items)}</aside>`;
const sideMenu = (...items) => `<nav class="sidebar">${list(...items)}</nav>`;
const inText = (...items) => `<article>${list(...items)}</article>`;
const [ART, LAW, TAX] = ["Art", "Law", "Tax"].map((name) => a(name, `/study/${name}/`));
const inStudy = (html) => (path) => MAIN + (path.startsWith("/study/") ? html : "");
const on =
  (pattern, html, main = MAIN) =>
  (path) =>
    main + (pattern.test(path) ? html : "");
/** Without the pages that are only listed on another. */
const menusBy = (frameOn, facts?) => {
  const { plan } = learn((path) => pageWith(frameOn(path)), facts);
  return menusOf({ ...plan, pages: plan.pages.filter(({ place }) => place !== "list") });
};
const [FOUND, NONE] = ["Study(Art, Law), News", "Study, News"];

// Each weight and rule has a small site here whose menus come out otherwise without it.
const BY_FEATURE = {
  sameLinks: [
    (path) => inStudy(path === "/study/" ? side(ART, LAW) : side(LAW, ART, a("News")))(path),
    FOUND,
  ],
  sameTop: [
    (path) =>
      inStudy(
        path === "/study/"
          ? side(ART, LAW)
          : side(a("Art", `${path}#art`), a("Law", `${path}#law`)),
      )(path),
    FOUND,
  ],
  namedSidebar: [inStudy(sideMenu(ART, LAW)), FOUND, { unread: /\/study\/./ }],
  wholeOnItsPages: [inStudy(inText(ART, LAW)), FOUND],
  inText: [
    (path) =>
      inStudy(inText(...[ART, LAW, TAX].filter((link) => !link.includes(`${path}"`))))(path),
    NONE,
  ],
  onHome: [
    on(
      /^\/(?:[a-c]\/)?$/,
      side(a("Home", "/"), "A", "B"),
      `<header><nav>${list(a("Home", "/"), "Study", "News", "Give", "Maps", "Jobs", "Shop", "Arts", "Sport", "Staff", "Halls", "Visit", "Labs", "Press", "Help")}</nav></header>`,
    ),
    /^Home→, Study/,
  ],
  lone: [inStudy(side(ART)), NONE],
  missing: [
    inStudy(sideMenu(ART, LAW)),
    NONE,
    {
      broken: new Map(["Art", "Law"].map((name) => [`${HOME}study/${name}/`, "It was not found."])),
    },
  ],
  filters: [
    inStudy(sideMenu(a("Any", "/study/?level=all"), a("Degrees", "/study/?level=1"))),
    NONE,
  ],
  pager: [inStudy(side(a("1", "/study/1/"), a("2", "/study/2/"))), NONE],
  namedOther: [inStudy(`<div class="related">${side(ART, LAW)}</div>`), NONE],
};

test.each(Object.keys(WEIGHTS.sidebar))("the feature %s decides what is a sidebar", (name) => {
  const [frameOn, menus, facts] = BY_FEATURE[name];
  const isRight = () =>
    typeof menus === "string"
      ? menusBy(frameOn, facts) === menus
      : menus.test(menusBy(frameOn, facts));
  expect(isRight(), menusBy(frameOn, facts)).toBe(true);
  withoutWeight("sidebar", name);
  expect(isRight(), menusBy(frameOn, facts)).toBe(false);
});

const [API, DOCS] = [a("API", "/docs/api/"), a("Docs", "/docs/")];
const BY_RULE = {
  namedGroups: [
    on(/^\/./, side(group("Study", "Fees", "Visas"), group("News", "Events"))),
    "Study(Fees, Visas), News(Events)",
  ],
  knownEntries: [
    (path) =>
      `<header><nav>${list(a("Study") + (/study|fees|visas/.test(path) ? list("Fees", "Visas") : ""), a("News") + (/news|events/.test(path) ? list("Events") : ""), "Give")}</nav></header>`,
    "Study(Fees, Visas), News(Events), Give",
  ],
  otherHeader: [inStudy(`<header>${list(group("Old", ART), group("Older", LAW))}</header>`), NONE],
  crossReferences: [
    on(
      /study|fees|visas|halls|give/,
      sideMenu("Study", "Fees", "Visas", "Halls", "Give"),
      `<header><nav>${list("Study", a("News") + list("Fees"), a("Maps") + list("Visas"), a("Jobs") + list("Halls"), a("Shop") + list("Give"))}</nav></header>`,
    ),
    "Study, News(Fees), Maps(Visas), Jobs(Halls), Shop(Give)",
  ],
  inFolder: [inStudy(side(ART, LAW)), FOUND],
  inNeighboursFolder: [
    on(
      /^\/docs/,
      side(DOCS, ...["Install", "Run", "Tune"].map((name) => a(name, `/docs/${name}/`)), API),
      `<header><nav>${list(API, DOCS, "News")}</nav></header>`,
    ),
    "API, Docs(Docs→, Install, Run, Tune), News",
  ],
  listsItsPage: [
    on(/study|fees|visas/, side("Study", "Fees", "Visas")),
    "Study(Study→, Fees, Visas), News",
  ],
  inOneSection: [on(/study|fees|visas/, sideMenu("Fees", "Visas")), "Study(Fees, Visas), News"],
};

test.each(SECTION_RULES.map(({ name }) => name))(
  "the rule %s decides whose menu a sidebar is",
  (name) => {
    const [frameOn, menus] = BY_RULE[name];
    expect(menusBy(frameOn)).toBe(menus);
    withoutRule(SECTION_RULES, name);
    expect(menusBy(frameOn)).not.toBe(menus);
  },
);

test("a sidebar's trace says why it is one, and whose", () => {
  expect(learn((path) => pageWith(inStudy(side(ART, LAW))(path))).sidebars).toMatchObject([
    {
      foundOn: "/study/",
      section: "Study",
      labels: ["Art", "Law"],
      trace: [{ feature: "sameLinks" }, { feature: "sameTop" }, { feature: "wholeOnItsPages" }],
      rule: "leads to pages in that section's folder",
    },
  ]);
});
