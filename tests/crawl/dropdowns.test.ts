import { expect, test } from "vitest";
import { a, learn, learnFrame, list, pageWith } from "./support";

const STUDY = list("Fees", "Visas");
const ABOUT = list("Team", "Jobs");

test.each([
  ["aria-controls", 'aria-controls="NAME"', 'id="NAME"'],
  ["a target", 'data-bs-target="#NAME"', 'id="NAME" class="mega"'],
  ["a class", 'class="top NAME"', 'id="NAME" class="mega"'],
  ["a shared value", 'data-menu="NAME"', 'data-panel="NAME" class="mega"'],
  ["a script's state", `@mouseenter="open = 'NAME'"`, `x-show="open === 'NAME'" class="mega"`],
  ["aria-labelledby", 'id="NAME" aria-haspopup="true"', 'aria-labelledby="NAME"'],
])("a panel that stands apart goes under the button that it is tied to by %s", (_, from, to) => {
  const button = (label, name) => `<button ${from.replace("NAME", name)}>${label}</button>`;
  const panel = (name, links) => `<div ${to.replace("NAME", name)}>${links}</div>`;
  const bar = `<nav>${list(button("Study", "one"), "News", button("About", "two"))}</nav>`;
  expect(learnFrame(bar + panel("two", ABOUT) + panel("one", STUDY))).toBe(
    "Study(Fees, Visas), News, About(Team, Jobs)",
  );
});

test("a panel that stands apart goes under the button whose label is in its id", () => {
  const bar = `<nav><div><button>Study</button></div><div><button>About</button></div>${a("News")}</nav>`;
  const panels = `<div id="about-menu">${ABOUT}</div><div id="menuStudy">${STUDY}</div>`;
  expect(learnFrame(bar + panels)).toBe("Study(Fees, Visas), About(Team, Jobs), News");
});

test("a button with a dropdown in place takes no other", () => {
  const entry = (label, links) => `<button>${label}</button>${links}`;
  const bar = `<nav>${list(entry("Study", STUDY), entry("About", ABOUT), "News")}</nav>`;
  const panels = `<div id="study-menu">${list("Visas")}</div><div id="about-menu">${list("Jobs")}</div>`;
  expect(learnFrame(bar + panels)).toBe("Study(Fees, Visas), About(Team, Jobs), News");
});

test("a panel that stands apart has columns though nothing is named, and another may be empty", () => {
  const button = (label) => `<button aria-controls="${label}">${label}</button>`;
  const columns = `<div><p>Help</p>${a("Fees")}${a("Visas")}</div><div><p>Us</p>${a("Team")}${a("Jobs")}</div>`;
  const panels = `<div id="Study">${columns}</div><div id="Shop"><p>Soon</p></div>`;
  expect(learnFrame(`<nav>${button("Study")}${button("Shop")}${a("News")}</nav>${panels}`)).toBe(
    "Study(Help(Fees, Visas), Us(Team, Jobs)), News",
  );
});

test("an entry is no panel of its copy, whose class is its id", () => {
  const menu = (name) =>
    `<nav><ul><li ${name("one")}>${a("Study")}${STUDY}</li><li ${name("two")}>${a("About")}${ABOUT}</li><li>${a("News")}</li></ul></nav>`;
  const first = menu((id) => `id="${id}" class="has-children"`);
  const { lists } = learn(() => pageWith(first + menu((id) => `class="${id}"`)));
  expect(lists.map(({ links }) => links)).toEqual([7, 7]);
});

test("the button that opens the whole menu heads nothing", () => {
  const bar = `<header><button aria-controls="all">Valikko</button>${a("Give")}</header>`;
  expect(learnFrame(`${bar}<nav id="all">${list("Study", "News")}</nav>`)).toBe(
    "Study, News, Give@utility",
  );
});

test("a link to a part of the page does not take that part's links", () => {
  const bar = `<nav>${list(a("Study", "#one"), a("About", "#two"), "News", "Give")}</nav>`;
  const parts = `<section id="one">${STUDY}</section><section id="two">${ABOUT}</section>`;
  expect(learnFrame(bar + parts)).toMatch(/^News, Give, Fees@list/);
});

test("a dropdown's title that repeats its link adds no level", () => {
  const panel = `<div class="sub"><div class="title">${a("All about studying", "/study/")}</div>${STUDY}</div>`;
  expect(learnFrame(`<nav>${list(a("Study") + panel, "News")}</nav>`)).toBe(
    "Study(Fees, Visas), News",
  );
});

test("a heading keeps a list that goes on in the next column", () => {
  const columns = `<div><h3>Courses</h3>${list("Art", "Law")}${list("Music", "Nursing")}</div><div><h3>Help</h3>${STUDY}</div>`;
  expect(learnFrame(`<nav>${list(`${a("Study")}<div>${columns}</div>`, "News")}</nav>`)).toBe(
    "Study(Courses(Art, Law, Music, Nursing), Help(Fees, Visas)), News",
  );
});

test.each([
  [
    "a box with no name, among other entries",
    `<div>${a("Study")}<div>${a("Fees")}${a("Visas")}</div></div>`,
  ],
  [
    "a panel under one title",
    `<details><summary class="mega-summary">Study</summary><div class="panel"><h3>Join us</h3>${STUDY}</div></details>`,
  ],
  [
    "a panel with a button that closes it",
    `<div class="item"><button>Study</button><div><button>Fermer</button>${STUDY}</div></div>`,
  ],
  [
    "a panel with a link back",
    `<div class="item">${a("Study")}${list(a("Zurück", "/"), "Fees", "Visas")}</div>`,
  ],
  [
    "an entry that is styled as a subtitle",
    `<div class="item"><span class="sub-title">Study</span>${STUDY}</div>`,
  ],
  [
    "cards whose lines only styles part, and a count",
    `<div class="item">${a('<span class="total">2</span>Study', "/study/")}${list(a("<span>Fees</span><strong>What a year costs</strong>", "/fees/"), "Visas")}</div>`,
  ],
])("a dropdown is learned from %s", (_, entry) => {
  expect(learnFrame(`<nav>${entry}${a("News")}${a("Give")}</nav>`)).toBe(
    "Study(Fees, Visas), News, Give",
  );
});

test("a toggle beside a link of the same name adds no level", () => {
  const fees = `<label>Fees</label>${a("Fees")}`;
  expect(learnFrame(`<nav>${list(a("Study") + list(fees, "Visas"), "News")}</nav>`)).toBe(
    "Study(Fees, Visas), News",
  );
});

test.each(["#", "/courses/"])(
  "a column's first link, to %s, heads it if it looks like a heading",
  (to) => {
    const column = `<div><div class="h5">${a("Courses", to)}</div><div>${a("Art")}</div><div>${a("Law")}</div></div>`;
    const panel = `<div>${column}<div><h3>Help</h3>${STUDY}</div></div>`;
    expect(learnFrame(`<nav>${list(a("Study") + panel, "News")}</nav>`)).toBe(
      "Study(Courses(Art, Law), Help(Fees, Visas)), News",
    );
  },
);

const rowsOf = (frame, pick) => learn(() => pageWith(frame)).plan.pages.filter(pick);

test.each([
  ["titles", `<div><h3>Help</h3>${STUDY}</div><div><h3>Us</h3>${ABOUT}</div>`, ["Help", "Us"]],
  [
    "links in a mega-menu",
    `<div class="mega-menu">${list(a("Help") + STUDY, a("Us") + ABOUT)}</div>`,
    ["Help", "Us"],
  ],
  ["links that open a further list", list(a("Help") + STUDY, a("Us") + ABOUT), []],
  ["buttons", `<div class="mega-menu">${list(`<button>Help</button>${STUDY}`, "Maps")}</div>`, []],
])("of a dropdown's %s, the columns are %j", (_, panel, columns) => {
  const frame = `<div class="col-md-9"><nav>${list(a("Study") + panel, "News")}</nav></div>`;
  expect(rowsOf(frame, ({ column }) => column).map(({ menuText }) => menuText)).toEqual(columns);
});

test("a page that is in the header twice has its own entry nearest to home, and the other opens its sub-menu", () => {
  const menu = list(
    a("Study") + list(a("Fees") + list("Grants", "Loans"), "Visas"),
    "Fees",
    "News",
  );
  expect(
    rowsOf(`<nav>${menu}</nav>`, ({ menuText }) => /Fees|Grants/.test(menuText)),
  ).toMatchObject([
    { link: "/fees/", opens: true, parent: "/study/" },
    { path: "/fees/", parent: "/" },
    { path: "/grants/", parent: "/fees/" },
  ]);
});

test("a dropdown keeps its links to the parts of a page, and a label its last character", () => {
  const about = a("About") + list(a("Team", "/about/#team"), a("Vec&lt;T&gt; &gt;", "/vec/"));
  const start = `<a href="#">Start</a>${list(a("Prices", "#prices"), "Maps")}`;
  expect(learnFrame(`<nav>${list(about, start)}</nav>`)).toBe(
    "About(Team→, Vec<T>), Start(Prices→, Maps)",
  );
});

test("a panel may come before its button, and a button may be a link to a script of any name", () => {
  const panel = (id, links) => links.replace("<ul>", `<ul id="${id}" class="dropdown-content">`);
  const button = (label, id) => `<a href="js:;" data-activates="${id}">${label}</a>`;
  const bar = `<nav>${list(button("Study", "one"), "News", button("About", "two"))}</nav>`;
  expect(learnFrame(panel("one", STUDY) + panel("two", ABOUT) + bar)).toBe(
    "Study(Fees, Visas), News, About(Team, Jobs)",
  );
});

test("the only dropdown that leads anywhere is still an entry of its bar", () => {
  const study = a("Study", "#") + list(a("Help") + STUDY, a("Us") + ABOUT);
  expect(learnFrame(`<nav>${list(study, a("News", "#"), a("Give", "#"))}</nav>`)).toBe(
    "Study(Help(Fees, Visas), Us(Team, Jobs))",
  );
});

test("a panel that stands apart under its button's label is that button's", () => {
  const panels = list(a("Study", "#") + STUDY, a("About", "#") + ABOUT);
  expect(learnFrame(`<nav>${list("Study", "News", "About")}${panels}</nav>`)).toBe(
    "Study(Fees, Visas), News, About(Team, Jobs)",
  );
});

test("a list that is named as a menu need not repeat, if none that is named does", () => {
  const menu = `<div class="menu">${list("Study", "News", "Give")}</div>`;
  const { lists } = learn((path) =>
    pageWith(`${path === "/" ? menu : ""}<footer>${ABOUT}</footer>`),
  );
  expect(lists.find(({ role }) => role === "main").labels).toEqual(["Study", "News", "Give"]);
});

test("a dropdown stays in the menu though its labels are long", () => {
  const label = "Fees ".repeat(15).trim();
  const study = a("Study", "#") + list(a(label, "/fees/"));
  expect(learnFrame(`<nav>${list(study, "News", "Give")}</nav>`)).toBe(
    `Study(${label}), News, Give`,
  );
});

test("a main menu in a box that is named as a panel keeps its buttons' dropdowns", () => {
  const columns = `<div><b>Subject</b>${a("Art")}${a("Law")}</div><div><b>Level</b>${a("Degrees")}${a("Diplomas")}</div>`;
  const entry = `<div class="mega-wrap"><button class="mega-trigger">Study</button><div class="mega-menu">${columns}</div></div>`;
  const bar = `<nav aria-label="Primary">${a("About")}${entry}${a("Jobs")}${a("News")}</nav>`;
  expect(learnFrame(`<header><div class="nav-panel">${bar}</div></header>`)).toBe(
    "About, Study(Subject(Art, Law), Level(Degrees, Diplomas)), Jobs, News",
  );
});

test("a sentence in a span after a link's own words describes it", () => {
  const link = a("Fees <span>What a year here costs</span>", "/fees/");
  expect(learnFrame(`<nav>${list(a("Study") + list(link, "Halls"), "News")}</nav>`)).toBe(
    "Study(Fees, Halls), News",
  );
});
