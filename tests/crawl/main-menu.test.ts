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
