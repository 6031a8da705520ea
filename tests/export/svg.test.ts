import { expect, test } from "vitest";
import { markChanges } from "@/lib/export/map/changes";
import { drawPicture } from "@/lib/export/map/picture";
import { estimate } from "@/lib/export/map/text";
import { write } from "@/lib/export/svg";
import { listOpen } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { field, named, readSvgTitles, readXml } from "./support/readers";
import { COLLEGE, exported, largeSite, solved } from "./support/sites";

const drawn = async (plan) => readXml(await exported("svg", solved(plan)));
const textsOf = (parent) => named(parent, "text").map(({ text }) => text);
const boxOf = (svg, title) => named(svg, "g").find((box) => field(box, "title") === title);

test.each([
  ["a small site", COLLEGE],
  ["menus 200 wide", { ...largeSite(600, 100), settings: { homeWidth: 200, menuWidth: 200 } }],
  ["menus 2 wide", { ...largeSite(500), settings: { homeWidth: 2, menuWidth: 2 } }],
])("%s is drawn whole, on the sheet, and with no card over another", async (_name, plan) => {
  const source = solved(plan);
  const file = await exported("svg", source);
  const { home } = navigationOf(source.plan, source.result);
  expect(readSvgTitles(file).sort()).toEqual(
    listOpen(home)
      .map(({ label }) => label)
      .sort(),
  );

  const svg = readXml(file);
  const boxes = named(svg, "g").flatMap((card) =>
    named(card, "rect").map(({ attributes: { x, y, width, height } }) => ({
      left: +x,
      top: +y,
      right: +x + +width,
      bottom: +y + +height,
    })),
  );
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const { width, height } = svg.attributes;
  expect(
    boxes.filter(
      ({ left, top, right, bottom }) => left < 0 || top < 0 || right > +width || bottom > +height,
    ),
  ).toEqual([]);
  expect(boxes.filter((box) => boxes.some((other) => overlap(box, other)))).toEqual([]);
});

test("what is too much for one sheet is counted, and a note says so", async () => {
  const { content, notes } = write(solved(largeSite(8_000)));
  expect(notes).toEqual([expect.stringMatching(/^Entries below level \d are counted/)]);
  expect(content).toMatch(/\d\spages</);
});

test("promoted and missed pages say so in words", async () => {
  const svg = await drawn(COLLEGE);
  expect(textsOf(boxOf(svg, "Apply")).join(" ")).toContain("Promoted");
  expect(textsOf(boxOf(svg, "Fees")).join(" ")).toContain("Misses its limit");
});

test.each([
  "👩‍🎓".repeat(30),
  "W".repeat(90),
  "大学の入学案内".repeat(9),
  "<b>Приём & حول</b>".repeat(5),
])("a long label is broken between its letters, and loses none: %s", async (label) => {
  const card = boxOf(
    await drawn({ pages: [{ path: "/a", label: `\u0001${label}\uffff` }] }),
    label,
  );
  const lines = textsOf(card).filter((line) => line !== "Renamed");
  expect(lines.join("").replaceAll(" ", "")).toBe(label.replaceAll(" ", ""));
  for (const line of lines)
    expect(estimate(line) * 13).toBeLessThan(+named(card, "rect")[0].attributes.width);
});

test("Today and the plan together keep a trace of each entry where it goes from", () => {
  const { plan, result } = solved({
    pages: ["/", "/a/", "/a/x", "/a/y", "/b/", "/c"].map((path) => ({
      path,
      place: path === "/c" ? "footer" : undefined,
    })),
    decisions: [
      { kind: "move", path: "/a/x", to: "/b/" },
      { kind: "move", path: "/c", place: "none" },
    ],
  });
  const { both } = markChanges(navigationOf(plan, result));
  const changed = listOpen(both.navigation.home).filter(({ id }) => both.changes.has(id));
  expect(
    changed.map(({ id, label, parent }) => `${label} ${both.changes.get(id)} in ${parent.label}`),
  ).toEqual([
    "X left in A",
    "X moved in B",
    "C removed in Not in the navigation",
    "C removed in Footer",
  ]);
  const sheets = drawPicture({
    title: "Site",
    subtitle: "Both",
    maps: [both],
    colourBy: "change",
    extent: "all",
    bySection: true,
  });
  expect(sheets.map(({ title }) => title)).toEqual(["Site", "Site: A", "Site: B"]);
});
