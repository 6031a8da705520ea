import { expect, test } from "vitest";
import { a, learnFrame, list } from "./support";

const STUDY = list("Fees", "Visas");
const ABOUT = list("Team", "Jobs");

test.each([
  ["aria-controls", 'aria-controls="NAME"', 'id="NAME"'],
  ["a target", 'data-bs-target="#NAME"', 'id="NAME" class="mega"'],
  ["a class", 'class="top NAME"', 'id="NAME" class="mega"'],
  ["a shared value", 'data-menu="NAME"', 'data-panel="NAME" class="mega"'],
  ["aria-labelledby", 'id="NAME" aria-haspopup="true"', 'aria-labelledby="NAME"'],
])("a panel that stands apart goes under the button that it is tied to by %s", (_, from, to) => {
  const button = (label, name) => `<button ${from.replace("NAME", name)}>${label}</button>`;
  const panel = (name, links) => `<div ${to.replace("NAME", name)}>${links}</div>`;
  const bar = `<nav>${list(button("Study", "one"), "News", button("About", "two"))}</nav>`;
  expect(learnFrame(bar + panel("two", ABOUT) + panel("one", STUDY))).toBe(
    "Study(Fees, Visas), News, About(Team, Jobs)",
  );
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
  const columns = `<div><h3>Courses</h3>${list("Art", "Law")}${list("Music", "Nursing")}</div>`;
  expect(learnFrame(`<nav>${list(`${a("Study")}<div>${columns}</div>`, "News")}</nav>`)).toBe(
    "Study(Courses(Art, Law, Music, Nursing)), News",
  );
});
