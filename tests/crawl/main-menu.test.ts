import { expect, test } from "vitest";
import { a, learn, learnFrame, list, menusOf, pageWith } from "./support";

const MENU = list(a("Study") + list("Fees", "Visas"), "News");
const LEARNED = "Study(Fees, Visas), News";

test.each(['id="__next"', 'class="slider-layout"', 'class="page cookies-accepted"'])(
  "a wrapper of the whole page hides no menu with %s",
  (name) => {
    const page = pageWith(`<div ${name}><nav>${MENU}</nav>`).replace("</main>", "</main></div>");
    expect(menusOf(learn(() => page).plan)).toBe(LEARNED);
  },
);

test("a button in the header does not head the menu after it", () => {
  const header = `<header><div class="button-header">${a("Give")}</div><nav>${MENU}</nav></header>`;
  expect(learnFrame(header)).toBe(`${LEARNED}, Give@utility`);
});

test("a heading over the whole menu is left out, even beside a link home", () => {
  const menu = `<nav>${a("Home", "/")}<div><h2>Our group</h2>${MENU}</div></nav>`;
  expect(learnFrame(menu)).toBe(`Home→, ${LEARNED}`);
});

test.each([
  ["a search button", '<button class="open-search">Find</button>'],
  ["words beside social icons", '<div class="socials"><span>Follow us</span></div>'],
  ["a greeting", "<span>Welcome</span>"],
])("%s does not head the menu after it", (_, before) => {
  const header = `<header class="navbar"><div>${before}<nav>${MENU}</nav></div>${list("Give")}</header>`;
  expect(learnFrame(header)).toBe(`${LEARNED}, Give`);
});

test("a longer row of links that serve the site is the utility strip", () => {
  const services = list("Login", "Sitemap", "Imprint", "RSS feed", "Contact");
  expect(learnFrame(`<header><nav>${services}</nav></header><nav>${MENU}</nav>`)).toBe(
    `${LEARNED}, Login@utility, Sitemap@utility, Imprint@utility, RSS feed@utility, Contact@utility`,
  );
});

test.each([
  '<li class="active"><a>Start</a></li>',
  '<li class="item current"><a href="#">Start</a></li>',
  '<li><span aria-current="page">Start</span></li>',
  '<li><a href="">Start</a></li>',
])("the entry of the page itself counts without its link: %s", (entry) => {
  const menuOn = (path) => MENU.replace("<ul>", `<ul>${path === "/" ? entry : ""}`);
  const { plan } = learn((path) => pageWith(`<nav>${menuOn(path)}</nav>`));
  expect(menusOf(plan)).toBe(`Start→, ${LEARNED}`);
});

test("a home page's own contents are not its menu, even if they are longer", () => {
  const contents = `<h2>Contents at a glance</h2>${list("Study", "Fees", "Visas", "News")}<h2>Also</h2>${list("Maps")}`;
  const { plan } = learn((path) =>
    pageWith(`<nav class="sidebar">${list("Study", "News")}</nav>`, path === "/" ? contents : ""),
  );
  expect(menusOf(plan)).toBe("Study, News, Fees@list, Visas@list, Maps@list");
});

test("a home page with a few buttons takes the menu of the pages behind it", () => {
  const { plan } = learn((path) =>
    path === "/" ? pageWith("", a("Study") + a("News")) : pageWith(`<nav>${MENU}</nav>`),
  );
  expect(menusOf(plan)).toBe(LEARNED);
});

test("a drawer's other links do not join the menu that it copies", () => {
  const drawer = `<div class="sidebar-menus">${list("Posts", "Topics")}<hr><div>${MENU}</div></div>`;
  expect(learnFrame(`${drawer}<header><nav>${MENU}</nav></header>`)).toBe(
    `${LEARNED}, Posts@list, Topics@list`,
  );
});

test("an announcement is no entry of the utility strip, nor a copyright line of the footer", () => {
  const notice = a("The library is closed on Monday. Please plan ahead!", "https://example.net/");
  const footer = list("Privacy", a("© Example College", "https://example.com/"));
  expect(learnFrame(`<header>${notice}<nav>${MENU}</nav></header><footer>${footer}</footer>`)).toBe(
    `${LEARNED}, Privacy@footer`,
  );
});

test("a header that shares a name with the footer still has the main menu", () => {
  expect(learnFrame(`<header class="head-and-foot"><nav>${MENU}</nav></header>`)).toBe(LEARNED);
});

test("a page that is all in <main> has its menu and its footer", () => {
  const words = `<p>${"Words of the page. ".repeat(9)}</p>`;
  const page = `<main><nav><div>${a("<h1>College</h1>", "/")}${MENU}</div></nav>${a("Give")}${words}<div>${list("Privacy", "Terms")}</div></main>`;
  expect(menusOf(learn(() => page).plan)).toBe(
    `${LEARNED}, Give@list, Privacy@footer, Terms@footer`,
  );
});

test("a list that is named for its dropdowns is not one itself", () => {
  const menu = list("News", a("Study") + list("Fees", "Visas"));
  expect(learnFrame(menu.replace("<ul>", '<ul class="nav-dropdown">'))).toBe(
    "News, Study(Fees, Visas)",
  );
});

test("a link's short label for phones is left out", () => {
  const news = a('<span class="d-md-none">N</span> <span>News</span>', "/news/");
  expect(learnFrame(`<nav>${list(a("Study") + list("Fees", "Visas"), news)}</nav>`)).toBe(LEARNED);
});

test("a switch between languages is in the utility strip, but the subject English is not", () => {
  const languages = `<a href="#">EN</a>${list(a("Deutsch", "/de/"), a("Français", "/fr/"))}`;
  const menu = list("Study", a("English", "/english/"), a("IT", "/it/"), languages);
  expect(learnFrame(`<nav>${menu}</nav>`)).toBe(
    "Study, English, IT, Deutsch@utility, Français@utility",
  );
});

test("headings and links have their own words as titles", () => {
  const menu = list(`<button>R&amp;D</button>${list("Labs", a("CERN", "https://example.net/"))}`);
  const { plan } = learn(() => pageWith(`<nav>${menu}${list("News")}</nav>`));
  const titles = plan.pages.flatMap(({ link, linkless, title }) => (link || linkless ? title : []));
  expect(titles).toEqual(["R&D", "CERN"]);
});

test.each([
  ["a skip link", `<div class="navigation"><a href="#after">Skip navigation</a>${MENU}</div>`],
  ["counts in its items' names", `<nav>${MENU.replaceAll("<li>", '<li class="total-2">')}</nav>`],
  [
    "the footer's style on its links",
    `<header>${MENU.replaceAll("<a ", '<a class="footer-link" ')}</header>`,
  ],
  ["a header that is named for a slider", `<header class="slider"><nav>${MENU}</nav></header>`],
  [
    "the name of a drawer, with no other form of it",
    `<div class="sidebar-offcanvas">${MENU}</div>`,
  ],
])("a main menu is learned in spite of %s", (_, frame) => {
  expect(learnFrame(frame)).toBe(LEARNED);
});

test("one link in the header does not outweigh a sidebar on every page", () => {
  const header = `<header><nav>${list("Blog")}</nav></header>`;
  expect(learnFrame(`${header}<div class="sidebar-offcanvas">${MENU}</div>`)).toBe(
    `${LEARNED}, Blog@utility`,
  );
});

test("links that show and hide the menu, and a More that repeats it, are no entries", () => {
  const toggles = ["Show", "Hide"].map(
    (word) => `<a class="menu-toggle" href="#${word.toLowerCase()}-menu">${word} the links</a>`,
  );
  const labels = ["Study", "News", "Give"];
  const menu = list(...labels, `<a href="#">More</a>${list(...labels)}`);
  expect(learnFrame(`<nav>${toggles.join("")}${menu}${list("Maps")}</nav>`)).toBe(
    "Study, News, Give, Maps",
  );
});

test("captions in a box that is named as an item each head their own list", () => {
  const groups = `<h2>Learn</h2>${list("Art", "Law")}<h2>Live</h2>${list("Halls", "Sport")}`;
  expect(learnFrame(`<nav><div class="toc-item">${groups}</div></nav>`)).toBe(
    "Learn(Art, Law), Live(Halls, Sport)",
  );
});

test("a second menu with the same words is a copy, wherever it leads", () => {
  const other = list(a("Study", "/index.php/study"), a("News", "/index.php/news"));
  const frame = `<header><nav>${MENU}</nav></header><nav class="main-menu sidebar">${other}</nav>`;
  expect(learnFrame(frame)).toMatch(/^Study\(Fees, Visas\), News, [^,]+@list, [^,]+@list$/);
});

test("a form's button does not head the menu after it", () => {
  expect(learnFrame(`<nav><form><input><button>Donate</button></form>${MENU}</nav>`)).toBe(LEARNED);
});

test("a menu that only the home page has in its HTML beats a link that every page has", () => {
  const menu = `<nav>${list("Study", "News", "Give")}</nav>`;
  const { plan } = learn((path) =>
    pageWith(
      `${path === "/" ? menu : ""}<div>${list("Maps")}</div>`,
      path === "/study/" ? list("Art", "Law", "Music") : "",
    ),
  );
  expect(menusOf(plan)).toMatch(/^Study\(.*\), News, Give/);
});

test("a home page's buttons are no menu, where scripts draw the real one", () => {
  const { plan, needsRendering } = learn((path) =>
    pageWith("<script></script>", path === "/" ? a("Study") + a("News") : ""),
  );
  expect([menusOf(plan), needsRendering]).toEqual(["Study@list, News@list", true]);
});

test("a header's second row is no sidebar, though it is named as a sub-navigation", () => {
  const row = `<header><div class="sub-nav">${list("Maps", "Jobs")}</div></header>`;
  expect(learnFrame(`${row}<nav class="main-menu">${MENU}</nav>`)).toBe(
    `${LEARNED}, Maps@utility, Jobs@utility`,
  );
});
