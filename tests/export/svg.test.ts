import { expect, test } from "vitest";
import { field, named, readSvgTitles, readXml } from "./support/readers";
import { COLLEGE, exported, largeSite, solved } from "./support/sites";

const drawn = async (plan) => readXml(await exported("svg", solved(plan)));
const textsOf = (parent) => named(parent, "text").map(({ text }) => text);
const boxOf = (svg, title) => named(svg, "g").find((box) => field(box, "title") === title);

test.each([
  ["a small site", COLLEGE],
  ["50,000 pages", largeSite(50_000)],
  ["menus 200 wide", { ...largeSite(4_000, 100), settings: { homeWidth: 200, menuWidth: 200 } }],
  ["menus 2 wide", { ...largeSite(500), settings: { homeWidth: 2, menuWidth: 2 } }],
])("%s fits one slide, with readable boxes that do not overlap", async (_name, plan) => {
  const svg = await drawn(plan);
  expect(svg.attributes.viewBox).toBe("0 0 1920 1080");
  const boxes = named(svg, "g").map((box) => {
    const { x, y, width, height } = named(box, "rect")[0].attributes;
    return { left: +x, top: +y, right: +x + +width, bottom: +y + +height };
  });
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  for (const box of boxes) {
    expect(box.left > 0 && box.top > 0 && box.right < 1920 && box.bottom < 1080).toBe(true);
    expect(box.bottom - box.top).toBeGreaterThanOrEqual(30);
    expect(boxes.filter((other) => overlap(box, other))).toEqual([]);
  }
});

test("a site that fits is drawn whole", async () => {
  const pages = ["/", "/a/", "/a/b/", "/a/b/c", "/d"].map((path) => ({ path }));
  expect(readSvgTitles(await exported("svg", solved({ pages })))).toEqual([
    "Home",
    "A",
    "B",
    "C",
    "D",
  ]);
  expect(textsOf(await drawn({ pages }))).toContain("Showing all 5 pages of the main menu.");
});

test("what does not fit is counted", async () => {
  const pages = [{ path: "/news/" }, { path: "/news/all/", menuWidth: 50 }];
  for (let index = 0; index < 30; index++) pages.push({ path: `/news/all/${index}` });
  const svg = await drawn({ pages });
  expect(textsOf(boxOf(svg, "All"))).toEqual(["All", "+30"]);
  expect(textsOf(svg)).toContainEqual(expect.stringContaining("Showing 2 of 32 pages."));
});

test("promoted and missed pages carry a sign as well as a colour", async () => {
  const svg = await drawn(COLLEGE);
  expect(textsOf(boxOf(svg, "Apply"))).toEqual(["↑ Apply"]);
  expect(textsOf(boxOf(svg, "Fees"))).toEqual(["! Fees"]);
});

test("a long title is cut between characters, and characters that XML cannot hold are dropped", async () => {
  const title = "👩‍🎓".repeat(100);
  const svg = await drawn({ pages: [{ path: "/a", title: `\u0001${title}\uffff` }] });
  expect(textsOf(boxOf(svg, title))).toEqual([expect.stringMatching(/^(👩‍🎓)+…$/u)]);
});
