// Each weight and rule of nesting has a small page here whose lists come out otherwise without it.
import { expect, test } from "vitest";
import { readPage } from "@/lib/crawl/read/read-page";
import { SUB_MENU_RULES } from "@/lib/crawl/read/sub-menu";
import { WEIGHTS } from "@/lib/crawl/weights";
import { a, HOME, learn, learnFrame, list, pageWith, withoutRule, withoutWeight } from "./support";

const sketch = (items) =>
  items
    .map(({ label, children }) => label + (children.length ? `(${sketch(children)})` : ""))
    .join(", ");
/** A page's lists, parted by bars. */
const listsOf = (html) =>
  readPage(pageWith(html), HOME)
    .blocks.map(({ items }) => sketch(items))
    .join(" | ");

const [FEES, VISAS, STUDY, NEWS] = ["Fees", "Visas", "Study", "News"].map((label) => a(label));
const LIST = list("Fees", "Visas");
const HEADED = "Study(Fees, Visas)";
const TEXT = `<p>${"What you need to know. ".repeat(3)}</p>`;
const dropdown = (panel) =>
  `<nav>${list(`${STUDY}<div class="sub-menu"><div>${panel}</div><div>${a("Maps")}</div></div>`)}</nav>`;
const PICTURE = a('<img alt="Crest">', "/");
const COLUMN = "Study(Help(Fees, Visas), Maps)";

const PAGES = {
  heading: {
    title: [`<div>${NEWS}<h2>Study</h2>${LIST}</div>`, `News, ${HEADED}`],
    plainFirst: [`<div>Study${LIST}</div>`, HEADED],
    plainInMenu: [`<nav>${NEWS}Study${LIST}</nav>`, `News, ${HEADED}`],
    plainInDropdown: [dropdown(`<p>Help</p>${FEES}${VISAS}`), COLUMN],
    columnLink: [dropdown(`<a class="colhead" href="/help/">Help</a>${FEES}${VISAS}`), COLUMN],
    inTurns: [
      dropdown(a("Help") + LIST + a("Live") + list("Halls")),
      "Study(Help(Fees, Visas), Live(Halls), Maps)",
    ],
    deadLead: [dropdown(list('<a class="bold" href="#">Help</a>', "Fees", "Visas")), COLUMN],
    boxedLink: [`<nav>${list(`${STUDY}<div>${FEES}</div>`, "News")}</nav>`, "Study(Fees), News"],
    beforeSubMenu: [`<div>${STUDY}<div class="sub-menu">${LIST}</div></div>`, HEADED],
    inList: [`<ul><li>${STUDY}</li>${LIST}</ul>`, HEADED],
    outside: [`<p>Open today</p><header>${LIST}</header>`, "Fees, Visas"],
    farAbove: [`${NEWS}<div class="mega-menu">${LIST}</div>`, "News | Fees, Visas"],
    idleToggle: [`<div><div><button>Study</button></div>${FEES}${VISAS}</div>`, "Fees, Visas"],
    ownEntry: [
      `<nav><a class="cta" href="#">Apply</a><div class="item"><div class="flyout">${LIST}</div></div>${NEWS}</nav>`,
      "Fees, Visas | News",
    ],
    likeNext: [list(a("<b>Study</b>", "#"), a("<b>Fees</b>", "/fees/")), "Fees"],
    teaser: [dropdown(`<h3>Not sure?</h3>${TEXT}${FEES}`), "Study(Fees, Maps)"],
    inBar: [`<nav><button>Study</button>${FEES}${VISAS}</nav>`, "Fees, Visas"],
    siteName: [`<header><h1>${a("College", "/")}</h1>${LIST}</header>`, "College | Fees, Visas"],
    number: [`<nav>${list(`<i>1.</i>${FEES}`, `<i>2.</i>${VISAS}`)}</nav>`, "Fees, Visas"],
    emblem: [`<div>${PICTURE}<div class="sub-menu">${LIST}</div></div>`, "Crest | Fees, Visas"],
    otherMenu: [
      `<header><div>${NEWS}</div><nav class="mega-menu">${LIST}</nav></header>`,
      "News | Fees, Visas",
    ],
  },
  entry: {
    namedEntry: [`<div class="item">${STUDY}${LIST}</div>`, HEADED],
    pairInRow: [
      `<nav><div>${STUDY}${LIST}</div>${NEWS}${a("Give")}</nav>`,
      `${HEADED}, News, Give`,
    ],
    severalLinks: [`<div class="item">${STUDY}${NEWS}${LIST}</div>`, "Study, News | Fees, Visas"],
    severalTitles: [
      `<div class="item"><h2>Study</h2>${LIST}<h2>Live</h2>${list("Halls")}</div>`,
      `${HEADED}, Live(Halls)`,
    ],
    emblem: [`<div class="col">${PICTURE}${LIST}</div>`, "Crest | Fees, Visas"],
    otherMenu: [
      `<header class="col"><div>${NEWS}</div><nav>${LIST}</nav></header>`,
      "News | Fees, Visas",
    ],
  },
  row: {
    oneEntry: [`<div>${FEES}${VISAS}</div>`, "Fees, Visas"],
    listEach: [`<nav>${list("Fees")}${list("Visas")}</nav>`, "Fees, Visas"],
    listItem: [`<nav>${list("News", FEES + VISAS)}</nav>`, "News, Fees, Visas"],
    otherPart: [`<div>${NEWS}<nav><h2>Study</h2>${LIST}</nav></div>`, `News | ${HEADED}`],
  },
};

test.each(
  Object.keys(PAGES).flatMap((question) =>
    Object.keys(WEIGHTS[question]).map((name) => [name, question]),
  ),
)("the feature %s decides what makes one %s", (name, question) => {
  const [html, lists] = PAGES[question][name];
  expect(listsOf(html)).toBe(lists);
  withoutWeight(question, name);
  expect(listsOf(html)).not.toBe(lists);
});

const ledBy = (label, links) => `<div>${a(label).replace("<a", '<a class="big"')}${links}</div>`;

const BY_RULE = {
  wayOut: list(STUDY + list("Back", "Fees", "Visas")),
  forPhones: list(`${STUDY}<div class="mobile-sub">${LIST}</div>${LIST}`),
  contents: list(STUDY + list(a("Amounts", "/study/#amounts"), "Fees", "Visas")),
  runsOn: [
    list(STUDY + list("<b>Help</b>", "Fees") + list("Visas", "<b>Live</b>", "Halls")),
    "Study(Help(Fees, Visas), Live(Halls))",
  ],
  leadingLinks: [
    `<nav>${list(`${STUDY}<div>${ledBy("Help", FEES + VISAS)}${ledBy("Live", a("Halls"))}</div>`)}</nav>`,
    "Study(Help(Fees, Visas), Live(Halls))",
  ],
  namedAgain: list(STUDY + list(a("All about studying", "/study/") + LIST)),
  oneTitle: list(`${STUDY}<div class="panel"><h3>Join us</h3>${LIST}</div>`),
};

test.each(SUB_MENU_RULES.map(({ name }) => name))("the rule %s mends a sub-menu", (name) => {
  const [html, lists = HEADED] = [BY_RULE[name]].flat();
  expect(listsOf(html)).toBe(lists);
  withoutRule(SUB_MENU_RULES, name);
  expect(listsOf(html)).not.toBe(lists);
});

test.each([
  ["descriptions", `<h3>Help</h3>${FEES}${TEXT}${VISAS}${TEXT}`],
  ["a rule after each link", `<h3>Help</h3>${FEES}<hr>${VISAS}<hr>`],
  ["numbers", `<h3>Help</h3>${a("<i>01</i><p>Fees</p>", "/fees/")}${VISAS}`],
  [
    "a subtitle in a link",
    `<h3>Help</h3>${a('<span class="title">Fees</span> <span>by year</span>', "/fees/")}${VISAS}`,
  ],
  [
    "a sentence in a link",
    `<h3>Help</h3>${a("<span>Fees</span> <span>What a year costs</span>", "/fees/")}${VISAS}`,
  ],
  ["a link beside its title", `<div><h3>Help</h3>${FEES}</div>${list("Visas")}`],
  [
    "a date over a link's heading",
    `<h3>Help</h3>${a("<p>May</p><h4>Fees</h4>", "/fees/")}${VISAS}`,
  ],
  ["a description before its list", `<h3>Help</h3>${TEXT}${LIST}`],
  ["a description in its title's box", `<div><h3>Help</h3>${TEXT}</div>${LIST}`],
  ["a rule under its title", `<h3>Help</h3><hr>${FEES}${VISAS}`],
  ["a title that is styled as a subtitle", `<span class="mega-subtitle">Help</span>${LIST}`],
  ["a link after its list", `<h3>Help</h3>${list("Fees")}${VISAS}`],
  ["a title that is a link in its list", list(`<h4>${a("Help")}</h4>`, "Fees", "Visas")],
  ["a copy for phones", `<h3>Help</h3>${LIST}<div class="d-lg-none">${NEWS}</div>`],
  ["a teaser's words", `<div class="promo"><a href="#">New</a></div><a href="#">Help</a>${LIST}`],
])("a column keeps its links in spite of %s", (_, panel) => {
  expect(listsOf(dropdown(panel))).toBe(COLUMN);
});

test.each([
  ["a link that is not closed before it", list(`<a href="/study/">Study${LIST}</a>`), HEADED],
  [
    "a box around its link and its list",
    `<nav>${list(`<div>${STUDY}${LIST}</div>`)}</nav>`,
    HEADED,
  ],
  ["styles alone", `<div>${STUDY}<div class="absolute top-full">${LIST}</div></div>`, HEADED],
  [
    "a box that floats after its link",
    `<nav><div>${STUDY}<div class="absolute">${FEES}${VISAS}</div></div></nav>`,
    HEADED,
  ],
  [
    "a button in a form around the page",
    `<form>${list(`<button>Study</button>${LIST}`)}</form>`,
    HEADED,
  ],
  [
    "a label that has its words twice, to roll over",
    list(a("<span>Study</span><span>Study</span>", "#") + LIST),
    HEADED,
  ],
  [
    "one title over two columns",
    dropdown(`<div><h3>Help</h3>${list("Fees", "Visas", "Halls")}</div>${list("Art", "Law")}`),
    "Study(Fees, Visas, Halls, Art, Law, Maps)",
  ],
  ["a word that may also name a menu", list(`<span>Mobile</span>${LIST}`), "Mobile(Fees, Visas)"],
  [
    "one title and a link to an overview",
    dropdown(`<h3>Help</h3>${list("Fees", "Visas", "Halls")}`),
    "Study(Fees, Visas, Halls, Maps)",
  ],
])("a dropdown is learned from %s", (_, html, lists) => {
  expect(listsOf(html)).toBe(lists);
});

test("a panel that stands apart may have numbered tabs, whose panels stand apart too", () => {
  const tab = (name) => `<div data-tab="${name}"><span>01</span><span>${name}</span></div>`;
  const pane = (name, links) => `<div data-pane="${name}">${links}</div>`;
  const tabs = `<div>${tab("Help")}${tab("Live")}</div>${pane("Help", LIST)}${pane("Live", list("Halls"))}`;
  const bar = `<nav><button aria-controls="one">Study</button>${NEWS}${a("Give")}</nav>`;
  expect(learnFrame(`${bar}<div id="one" class="mega-menu">${tabs}</div>`)).toBe(
    "Study(Help(Fees, Visas), Live(Halls)), News, Give",
  );
});

test("a dropdown's links are entries, though each has a logo", () => {
  const links = ["Fees", "Visas"]
    .map((label) => a(label).replace(">", '><img class="logo">'))
    .join("");
  expect(
    listsOf(
      `<nav><div class="dropdown">${STUDY}<div class="mega"><div>${links}</div></div></div></nav>`,
    ),
  ).toBe(HEADED);
});

const [HELP, LIVE] = [
  `<div><h3>Help</h3>${LIST}</div>`,
  `<div><h3>Live</h3>${list("Halls")}</div>`,
];

test.each([
  [
    "a link over each list",
    `<div><div>${a("Help")}${LIST}</div><div>${a("Live")}${list("Halls")}</div></div>`,
  ],
  [
    "linked titles in one box",
    `<div class="col"><h3>${a("Help")}</h3>${LIST}<h3>${a("Live")}</h3>${list("Halls")}</div>`,
  ],
  [
    "linked titles among links",
    `<h3>${a("Help")}</h3>${FEES}${VISAS}<h3>${a("Live")}</h3>${a("Halls")}`,
  ],
  ["titles after an introduction", `<div><h3>Join us</h3>${TEXT}</div><div>${HELP}${LIVE}</div>`],
  [
    "buttons and as many panes, with a teaser after each row",
    `<div><button>Help</button><button>Live</button>${TEXT}</div><div>${LIST}${list("Halls")}</div>${TEXT}`,
  ],
  [
    "tabs whose values end their panes' ids",
    `<div><p data-tab="b">Help</p><p data-tab="a">Live</p></div><div id="x-a">${list("Halls")}</div><div id="x-b">${LIST}</div>`,
  ],
])("a dropdown's groups are learned from %s", (_, panel) => {
  expect(listsOf(dropdown(panel))).toBe("Study(Help(Fees, Visas), Live(Halls), Maps)");
});

test("a title over links to nowhere heads no other links", () => {
  const empty = `<div><h3>Help</h3>${list(a("Grants", "#"))}</div>`;
  expect(listsOf(dropdown(`${empty}${FEES}${VISAS}`))).toBe("Study(Fees, Visas, Maps)");
});

test("a column that is named as its dropdown stays one, beside others", () => {
  const columns = `<div><h3>Study</h3>${LIST}</div><div><h3>Live</h3>${list("Halls")}</div>`;
  expect(listsOf(list(STUDY + columns))).toBe(`Study(${HEADED}, Live(Halls))`);
});

test("buttons that share an id each keep their own dropdown", () => {
  const entry = (label, links) =>
    `<a id="open" href="#">${label}</a><div class="dropdown-menu" aria-labelledby="open">${links}</div>`;
  expect(
    learnFrame(
      `<nav>${list("News", entry("Study", LIST), entry("Live", list("Halls", "Sport")))}</nav>`,
    ),
  ).toBe(`News, ${HEADED}, Live(Halls, Sport)`);
});

test.each([
  `<span onclick="show('mega-study')">Study</span>`,
  '<div data-menu="study">Study</div>',
])("a bar's one dropdown may stand apart from %s", (opener) => {
  const panel = `<div class="mega" id="mega-study">${LIST}</div>`;
  expect(learnFrame(`<nav>${opener}${NEWS}${a("Give")}</nav>${panel}`)).toBe(
    `${HEADED}, News, Give`,
  );
});

test("a list's trace says why its entries head others", () => {
  const [{ nesting }] = learn(() => pageWith(`<nav>${BY_RULE.wayOut}</nav>`)).lists;
  expect(nesting).toEqual([
    { label: "Study", says: "starts an element that is named as one entry" },
    { label: "Study", says: "has a link such as “Back”, which is left out" },
  ]);
});

test.each([
  ["the first tab", ' class="active"', ""],
  ["the first pane", "", ' class="pane active"'],
])("tabs take the panes that follow them in order, if %s is marked as open", (_, tab, pane) => {
  const tabs = `<div><p${tab}>Help</p><p>Live</p></div>`;
  const panes = `<div><div${pane}>${LIST}</div><div>${list("Halls", "Sport")}</div></div>`;
  expect(listsOf(`<nav>${list(`${STUDY}<div>${tabs}${panes}</div>`)}</nav>`)).toBe(
    "Study(Help(Fees, Visas), Live(Halls, Sport))",
  );
});

test("a list beside as many columns is no row of tabs", () => {
  const panel = `<div>${list("Help", "Live")}<div>${LIST}${list("Halls", "Sport")}</div></div>`;
  expect(listsOf(`<nav>${list(STUDY + panel)}</nav>`)).toBe(
    "Study(Help, Live, Fees, Visas, Halls, Sport)",
  );
});

test("a teaser's title with a short line and one link adds no level", () => {
  expect(listsOf(dropdown(`<h3>Not sure?</h3><p>Ask us.</p>${FEES}`))).toBe("Study(Fees, Maps)");
});

test.each([
  ["boxes in a menu bar", (entry) => `<nav><div>${entry}</div>${NEWS}${a("Give")}</nav>`],
  [
    "a button's box in the header",
    (entry) =>
      `<header><div><div>${entry.replace(STUDY, "<button>Study</button>")}</div>${NEWS}${a("Give")}</div></header>`,
  ],
  ["a list in the header", (entry) => `<header>${list(entry, "News", "Give")}</header>`],
])("a dropdown has columns though nothing is named, in %s", (_, barWith) => {
  const columns = `<div><p>Help</p>${FEES}${VISAS}</div><div><p>Live</p>${a("Halls")}${a("Sport")}</div>`;
  expect(listsOf(barWith(`${STUDY}<div>${columns}</div>`))).toBe(
    "Study(Help(Fees, Visas), Live(Halls, Sport)), News, Give",
  );
});

test.each([
  ["a spare end of an item", `<ul><li>${FEES}</li></li><li>${VISAS}</li></ul>`],
  ["an end of what began outside it", `<ul><li>${FEES}</span></li><li>${VISAS}</li></ul>`],
  ["an item that leaves a box open", `<ul><li><div>${FEES}<li>${VISAS}</ul>`],
])("a dropdown is read as a browser would, in spite of %s", (_, panel) => {
  expect(listsOf(`<nav><ul><li><span>${STUDY}${panel}</span></li><li>${NEWS}</ul></nav>`)).toBe(
    `${HEADED}, News`,
  );
});
