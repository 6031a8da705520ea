// Each weight and rule that picks the main menu has a small page here whose menus come out otherwise without it.
import { expect, test } from "vitest";
import { WEIGHTS } from "@/lib/crawl/weights";
import { KINSHIP } from "@/lib/crawl/learn/kinship";
import { a, HOME, learn, list, menusOf, pageWith, withoutRule, withoutWeight } from "./support";

const SHORT = list("Study", "News");
const LONG = list("Maps", "Jobs", "Staff");
const LONGER = list("Maps", "Jobs", "Staff", "Shop", "Sport", "Arts");
const box = (name, content) => `<div class="${name}">${content}</div>`;
const nav = (content, name = "") => `<nav class="${name}">${content}</nav>`;
const header = (content) => `<header>${content}</header>`;
const groups = (...names) =>
  names.map((name) => `<h3>${name}</h3>${list(`${name} one`, `${name} two`)}`).join("");
const learned = (frame, choices?) =>
  learn((path) => pageWith(typeof frame === "string" ? frame : frame(path)), {}, choices);

/** The labels of the lists that make the main menu. */
const mainOf = (frame) =>
  learned(frame)
    .lists.flatMap(({ role, labels }) => (role === "main" ? labels : []))
    .join(", ");

const BY_FEATURE = {
  size: box("a", list("Maps", "Jobs")) + box("b", list("Study", "News", "Give")),
  repeats: (path) => box("a", /^\/(?:maps\/)?$/.test(path) ? LONG : list("Maps")) + box("b", SHORT),
  namedMain: nav(LONG) + nav(SHORT, "main-menu"),
  namedMenu: box("a", LONG) + nav(SHORT),
  inHeader: box("a", LONG) + header(SHORT),
  columns:
    nav(list(a("Maps") + list("Jobs", "Staff", "Shop", "Sport"), "Arts")) +
    nav(list(a("Study") + box("a", groups("Art", "Law")), "News")),
  inSidebar: box("sidebar", LONG) + box("b", SHORT),
  forPhones: box("mobile", list("Maps", "Study", "News")) + box("b", SHORT),
  besideDropdowns:
    header(nav(list(a("Study") + list("Art"), a("News") + list("Law"), a("Give"), a("Visit")))) +
    header(nav(list(..."ABCDEFGHIJKL"), "mobile")),
  lone: nav(list("Maps")) + box("b", SHORT),
  late: `${nav(SHORT)}<p>${"Words of the page. ".repeat(90)}</p>${nav(LONG)}`,
  partial: header(
    nav(list("News", "Give")) + box("mobile", list(a("Study") + LONG, "News", "Give")),
  ),
  dropdown: header(nav(LONGER) + box("mobile-nav", list(a("Study") + LONGER, "News", "Give"))),
  namedUtility: box("top-bar", LONG) + box("b", SHORT),
  namedLanguages: box("languages", LONG) + box("b", SHORT),
  inText: `<article>${LONG}</article>${box("b", SHORT)}`,
  namedOther: nav(LONG, "related") + nav(SHORT),
  services: box("a", list("Login", "Privacy", "Maps")) + box("b", SHORT),
  inFooter: `<footer>${LONGER}</footer>${box("b", SHORT)}`,
};

test.each(Object.keys(WEIGHTS.main))(
  "the feature %s decides which list is the main menu",
  (feature) => {
    expect(mainOf(BY_FEATURE[feature])).toMatch(/^Study, News(?:, Give)?(?:, Visit)?$/);
    withoutWeight("main", feature);
    expect(mainOf(BY_FEATURE[feature])).not.toMatch(/^Study/);
  },
);

const MAIN = list("Study", "News", "Give", "Visit");
const FOUR = "Study, News, Give, Visit";

/** A frame, and its main menu and utility strip. */
const BY_RULE = {
  samePages: [header(nav(MAIN) + list(a("Courses", "/study/"), a("Stories", "/news/"))), FOUR],
  forPhones: [header(nav(MAIN) + box("mobile", list("Maps", "Jobs"))), FOUR],
  sameLabels: [header(nav(MAIN) + list(a("Study", "/a/"), a("News", "/b/"))), FOUR],
  namedApart: [
    nav(MAIN + box("top-bar", list("Maps", "Jobs"))),
    `${FOUR}, Maps@utility, Jobs@utility`,
  ],
  leadsAway: [
    box("navbar", nav(MAIN) + list(a("Shop", "https://example.net/"))),
    `${FOUR}, Shop→@utility`,
  ],
  buttons: [header(nav(MAIN + box("cta", list("Apply")))), `${FOUR}, Apply@utility`],
  looseLinks: [header(nav(MAIN + a("Apply"))), `${FOUR}, Apply@utility`],
  sameElement: [header(nav(MAIN + list("Maps"))), `${FOUR}, Maps`],
  inContent: [
    `${nav(MAIN, "main-menu")}<article>${nav(list("Maps", "Jobs"), "main-menu")}</article>`,
    FOUR,
  ],
  services: [
    header(nav(MAIN) + list(a("Account") + list("Login", "Register"))),
    `${FOUR}, Account@utility, Login@utility, Register@utility`,
  ],
  namedMain: [
    nav(MAIN, "main-menu") + nav(list("Maps", "Jobs"), "main-menu"),
    `${FOUR}, Maps, Jobs`,
  ],
  otherHalf: [
    header(nav(list("Study", "News"), "menu-left") + nav(list("Give", "Visit"), "menu-right")),
    FOUR,
  ],
  dropdownBeside: [
    header(nav(MAIN) + list(a("About") + list("Maps", "Jobs"))),
    `${FOUR}, About(Maps, Jobs)`,
  ],
  goesOn: [
    `<div>${groups("Tea")}${list("Maps")}${groups("Art", "Law")}</div>`,
    "Tea(Tea one, Tea two), Art(Art one, Art two), Law(Law one, Law two), Maps@utility",
  ],
  sidebarEverywhere: [
    `${nav(MAIN)}<aside>${nav(list("Maps", "Jobs"))}</aside>`,
    `${FOUR}, Maps, Jobs`,
  ],
};

test.each(KINSHIP.map(({ name }) => name))("the rule %s decides what another list is", (name) => {
  const [frame, menus] = BY_RULE[name];
  const menusNow = () => menusOf(learned(frame).plan).replace(/, [^,]+@list/g, "");
  expect(menusNow()).toBe(menus);
  withoutRule(KINSHIP, name);
  expect(menusNow()).not.toBe(menus);
});

test.each([
  ["navy-theme naval menuiserie", []],
  ["hero-banner card-header", []],
  ["header-top", ["inHeader", "namedUtility"]],
  ["automobile-nav", ["namedMenu"]],
  ["crumble outsidebar footerless", []],
  ["mainnav", ["namedMain", "namedMenu"]],
  ["hauptmenu", ["namedMain", "namedMenu"]],
  ["leftsidebar", ["inSidebar"]],
  ["sitefooter", ["inFooter"]],
])("the names %j are read by whole words", (names, features) => {
  const [{ trace }] = learned(box(names, SHORT) + box("b", SHORT)).lists;
  expect(trace.map(({ feature }) => feature)).toEqual(["size", "repeats", ...features]);
});

test("a planner's choices give lists their roles, by keys that outlast edits", () => {
  const frame = (menu, state) =>
    header(
      nav(menu, `${state} site-links`) +
        box("extras", SHORT) +
        box("extras", list("Give", "Visit")),
    );
  const { lists } = learned(frame(LONGER, "open"));
  expect(lists.map(({ key, role }) => `${key}=${role}`)).toEqual([
    "header/nav.site-links/ul=main",
    "header/div.extras/ul=utility",
    "header/div.extras/ul~2=utility",
  ]);
  const choices = {
    [lists[0].key]: "footer",
    [lists[1].key]: "main",
    [lists[2].key]: "none",
    "nav.old": "none",
  };
  const later = learned(frame(LONG, "is-sticky"), choices);
  expect(menusOf(later.plan)).toBe(
    "Study, News, Give@list, Visit@list, Maps@footer, Jobs@footer, Staff@footer",
  );
  expect(later.missingLists).toEqual(["nav.old"]);
});

test.each([
  [
    "a header that is named for its logo",
    `<header class="logo-left">${a("Study")}${a("News")}</header>`,
  ],
  ["a box in the brand's colour", header(box("bg-brand backdrop-filter", a("Study") + a("News")))],
  ["a box that is named for its logo", box("logo-row", nav(a("Study") + a("News")))],
  [
    "a top bar, beside a longer menu for phones",
    box("top-bar", nav(SHORT)) + box("mobile-nav", list("Study", "News", "Give")),
  ],
  [
    "a bar that also has a hidden email address",
    nav(list("Study", "News", a("Mail", "/cdn-cgi/l/email-protection#00"))),
  ],
])("the main menu is found in %s", (_, frame) => {
  expect(mainOf(frame)).toBe("Study, News");
});

test("a dropdown with long labels is no choice of languages, whatever it is called", () => {
  const courses = a("Courses", "#") + list("Art and design", "Law and order");
  expect(mainOf(header(nav(MAIN) + box("language", list(courses))))).toBe(`${FOUR}, Courses`);
});

test("the home page's menu bar need not repeat, though a strip above it does", () => {
  const frame = (path) => header(nav(LONG, "top-bar") + (path === "/" ? nav(MAIN) : ""));
  expect(mainOf(frame)).toBe(FOUR);
});

test("a bar of links to parts of the home page is its menu, though only one leads to a page", () => {
  const bar = nav(list(a("About", "#about"), "Study", a("Contact", "#contact")));
  expect(mainOf((path) => (path === "/" ? bar : box("sidebar", nav(LONG))))).toBe("Study");
});

test("a bar with one dropdown that leads anywhere is no panel of the menu for phones", () => {
  const bar = list(a("Study", "#") + LONGER, a("News", "#"), a("Give", "#"));
  const phones = list(a("Courses", "#") + LONGER, "News", "Give");
  expect(mainOf(header(nav(bar) + nav(phones, "mobile")))).toBe("Study");
});

test("a menu is found though its pages are missing", () => {
  const broken = new Map(["study", "news"].map((name) => [`${HOME}${name}/`, "404"]));
  const { plan } = learn(() => pageWith(nav(SHORT)), { broken });
  expect(menusOf(plan)).toBe("Study→, News→");
});
