import { describe, expect, test } from "vitest";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import { bestRemedy } from "@/lib/analysis/conflicts/best-remedy";
import { describeResult, summarise } from "@/lib/analysis/figures/summary";
import { suggest } from "@/lib/import/suggest/suggest";
import { placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { scorePlan, solve } from "@/lib/solver/solve";

const planOf = (pages, settings = {}, decisions = undefined) =>
  parsePlan({
    settings: { layout: "improve", ...settings },
    pages: pages.map((page) => (page.path ? page : { path: page })),
    decisions,
  });
const actionsOf = (plan) => describeChanges(plan, solve(plan)).map(({ action }) => action);
const labelsOf = ({ children }) => children.map(({ label }) => label);
const accept = (kind, path, menu = "/") => [{ kind: "accept", change: { kind, path, menu } }];

test("a menu that grows takes shortcuts up to its width, and the utility strip takes the rest", () => {
  const pages = [
    "/care",
    "/about",
    { path: "/care/wards", visits: 9 },
    { path: "/care/parking", visits: 5 },
  ];
  expect(actionsOf(planOf(pages, { makeRoom: "grow", homeWidth: 3 }))).toEqual([
    "Add “Wards” to the main menu",
    "Add “Parking” to a new strip of links at the top, since the main menu is full",
  ]);
  pages.push({ path: "/staff", place: "utility" });
  expect(actionsOf(planOf(pages, { makeRoom: "grow", homeWidth: 3 }))[1]).toBe(
    "Add “Parking” to the strip of links at the top, since the main menu is full",
  );
});

test("a vague label takes its section's name along, but not from under About", () => {
  const pages = [
    "/about",
    "/library",
    { path: "/about/contact", visits: 9 },
    { path: "/library/hours", visits: 5 },
  ];
  expect(actionsOf(planOf(pages))).toEqual([
    "Add “Contact” to the main menu",
    "Add “Library hours” to the main menu",
  ]);
});

test.each([
  ["Resources", "contact", "Add “Contact” to the main menu"],
  ["Pages", "overview", "Add “Overview” to the main menu"],
  ["Home", "contact", "Add “Contact” to the main menu"],
  ["Library", "contact", "Add “Library contact” to the main menu"],
  ["Services", "overview", "Add “Services overview” to the main menu"],
])("%s lends its name to %s only if that says something", (menuText, name, action) => {
  const pages = [
    { path: "/s", menuText },
    { path: `/s/${name}`, visits: 9 },
  ];
  expect(actionsOf(planOf(pages))).toEqual([action]);
});

test.each([
  ["/fr", "Parking"],
  ["/hospital", "Campus: Parking"],
])("with a namesake in %s, a shortcut reads “%s”", (folder, label) => {
  const pages = ["/campus", { path: "/campus/parking", visits: 9 }, folder, `${folder}/parking`];
  expect(actionsOf(planOf(pages))).toEqual([`Add “${label}” to the main menu`]);
});

test.each([
  ["/jobs/marketing", "“Jobs: Marketing”"],
  ["/blog/marketing", "“Marketing” (/blog/marketing)"],
])("a page at %s that Jobs links to is named %s", (path, label) => {
  const listed = { path, parent: "/jobs", place: "list", visits: 9 };
  const pages = ["/jobs", "/courses", "/courses/marketing", listed];
  expect(actionsOf(planOf(pages))).toEqual([`Add ${label} to the main menu`]);
});

test("a section lends no name that the label has already", () => {
  const entry = { path: "/shops/design", menuText: "Shop design", visits: 9 };
  const pages = ["/shops", entry, "/apps", { path: "/apps/shop", menuText: "Shop design" }];
  expect(actionsOf(planOf(pages))).toEqual(["Add “Shop design” (/shops/design) to the main menu"]);
});

test("a shortcut to a page with its neighbour's title goes by its address", () => {
  const pages = [
    "/care",
    { path: "/care/visiting-times", title: "Wards", visits: 9 },
    { path: "/care/wards", title: "Wards" },
  ];
  expect(actionsOf(planOf(pages))).toEqual(["Add “Visiting times” to the main menu"]);
});

test("a vague label gives way to the page's fuller name, where its section's would be long", () => {
  const pages = [
    { path: "/help", menuText: "Living away from home" },
    { path: "/help/more", menuText: "Resources", title: "Resources for parents", visits: 9 },
  ];
  expect(actionsOf(planOf(pages))).toEqual(["Add “Resources for parents” to the main menu"]);
});

test("an entry with no dropdown is not said to have a menu", () => {
  const pages = [
    { path: "/blog", pinned: true },
    { path: "/blog/older", place: "list", neverPromote: true },
    { path: "/blog/older/parking", place: "list", limit: 2 },
  ];
  expect(actionsOf(planOf(pages))).toEqual([
    "Link to “Parking” from “Blog”, which has no menu yet",
  ]);
});

test("a shortcut that has no room for its section's name is told from its namesake in the sentence", () => {
  const pages = ["undergraduate-courses", "postgraduate-courses"].flatMap((level, index) => [
    `/${level}`,
    { path: `/${level}/mechanical-engineering`, visits: index === 0 ? 9 : 0 },
  ]);
  expect(actionsOf(planOf(pages))).toEqual([
    "Add “Mechanical engineering” (now under “Undergraduate courses”) to the main menu",
  ]);
});

test("the site's own help page takes no name from the page that links to it", () => {
  const help = { path: "/faqs.html", title: "FAQs", parent: "/library", place: "list", visits: 9 };
  expect(actionsOf(planOf(["/library", help]))).toEqual(["Add “FAQs” to the main menu"]);
});

test.each(["/tags/", "/sitemap/"])("%s does not rise for the pages that it links to", (path) => {
  const linked = ["/parking/", "/maps/"].map((own) => ({
    path: own,
    parent: path,
    place: "list",
    limit: 2,
  }));
  const pages = ["/study/", "/news/", { path, place: "footer" }, ...linked];
  const plan = planOf(pages, { footerClicks: 2 });
  expect(solve(plan).changes).toMatchObject([{ path }]);
  const { changes } = solve(suggest(plan).plan);
  expect(changes.map((change) => change.path).sort()).toEqual(["/maps/", "/parking/"]);
});

test("a shortcut takes its page's name where its menu entry is a whole description", () => {
  const menuText = "Everything that you need to know before you drive here";
  const page = { path: "/visit/parking", title: "Parking", menuText, visits: 9 };
  expect(actionsOf(planOf(["/visit", page]))).toEqual(["Add “Parking” to the main menu"]);
  const [chosen] = actionsOf(planOf(["/visit", { ...page, label: menuText }]));
  expect(chosen).toContain(menuText);
});

test.each([
  [[1], "meets its limit of 1 click"],
  [[undefined, 2], "meets the limit of “Maps” beneath it"],
  [[undefined, 2, 2], "meets the limits of “Maps” and “Permits” beneath it"],
  [[1, 2], "meets its limit of 1 click and that of 1 page beneath it"],
  [[1, 2, 2], "meets its limit of 1 click and those of 2 pages beneath it"],
])("with limits of %j, a change says whose it meets", (limits, effect) => {
  const pages = ["/visit/parking", "/visit/parking/maps", "/visit/parking/permits"].map(
    (path, index) => ({ path, limit: limits[index], neverPromote: index > 0 }),
  );
  const plan = planOf(["/visit", ...pages]);
  expect(describeChanges(plan, solve(plan)).map((change) => change.effect)).toEqual([effect]);
});

test("a shortcut does not repeat the name of the menu that it stands in", () => {
  const pages = [
    "/library",
    { path: "/library/information", pinned: true },
    { path: "/library/information/hours", limit: 2 },
  ];
  const notAtHome = {
    kind: "reject",
    change: { kind: "shortcut", path: pages[2].path, menu: "/" },
  };
  expect(actionsOf(planOf(pages, {}, [notAtHome]))).toEqual(["Add “Hours” to the “Library” menu"]);
});

test("where either would do, a section comes into the main menu rather than one of its pages", () => {
  const pages = [
    { path: "/stories", place: "footer" },
    { path: "/stories/harbour", place: "list", limit: 2 },
  ];
  expect(actionsOf(planOf(pages, { footerClicks: 2 }))).toEqual(["Add “Stories” to the main menu"]);
  const chain = [pages[0], { path: "/mill", parent: "/stories", place: "list", limit: 2 }];
  expect(actionsOf(planOf(chain, { footerClicks: 2 }))).toEqual(["Add “Mill” to the main menu"]);
});

test("a page that is in no menu gets a link, and is not said to have a menu", () => {
  const pages = [
    ...["/guide", "/guide/start"].map((path) => ({ path, place: "list", pinned: true })),
    { path: "/guide/start/parking", place: "list", limit: 2 },
  ];
  expect(actionsOf(planOf(pages))).toEqual(["Link to “Parking” from the page at /guide"]);
});

test("a proof speaks of required limits and the click cost only where there are any", () => {
  const proofOf = (page, settings = {}) => {
    const plan = planOf(["/care", { path: "/care/wards", limit: 1, ...page }], settings);
    return describeResult(summarise(solve(plan), plan));
  };
  expect(proofOf({})).toMatch(/would give a lower penalty, or the same with fewer clicks\.$/);
  for (const proof of [proofOf({ required: true }), proofOf({}, { clickCost: 1 })])
    expect(proof).toMatch(/Required limits count first/);
});

test("a tree alone gives the clicks of columns and of the footer", () => {
  const pages = [
    "/study",
    { path: "/study/costs", column: true },
    "/study/costs/fees",
    { path: "/jobs", place: "footer" },
    "/jobs/open",
  ];
  for (const layout of ["improve", "sections"]) {
    const placed = placementsByPath(solve(planOf(pages, { layout, footerClicks: 3 })).tree);
    expect(
      ["/study/costs/fees", "/jobs", "/jobs/open"].map((path) => placed.get(path).depth),
    ).toEqual([2, 3, 4]);
  }
});

test.each([
  [[{ path: "/a", column: true }], {}, /^\/a is a column with no entries/],
  [[{ path: "/", column: true }, "/a"], {}, /^\/ is the home page, so it has no parent/],
  [[], { footerClicks: 0 }, /^settings.footerClicks: .* from 1 to 3. Found 0/],
  [[], { makeRoom: "squeeze" }, /^settings.makeRoom: .*"more" or "grow". Found "squeeze"/],
])("bad input names its cause and place: %j %j", (pages, settings, message) => {
  expect(() => solve(planOf(pages, settings))).toThrow(message);
});

describe("once changes have gone live", () => {
  const more = { path: "/_menus/more", linkless: true, menuText: "More" };
  const tucked = { path: "/jobs", parent: more.path };

  test.each([
    ["in the menu", [{ path: "/study/apply", parent: "/", visits: 9 }]],
    ["in the utility strip", [{ path: "/study/apply", place: "utility", visits: 9 }]],
    [
      "as a link",
      [
        { path: "/study/apply", visits: 9 },
        { path: "/_menus/apply", parent: "/", link: "/study/apply/" },
      ],
    ],
  ])("an accepted shortcut that stands %s is satisfied", (_, rows) => {
    const result = solve(planOf(["/study", ...rows], {}, accept("shortcut", "/study/apply")));
    expect([result.changes, result.lapsed]).toEqual([[], undefined]);
  });

  test.each(["more", "grow"])("so is an accepted tuck, with %s", (makeRoom) => {
    const result = solve(planOf(["/study", more, tucked], { makeRoom }, accept("tuck", "/jobs")));
    expect([result.changes, result.lapsed]).toEqual([[], undefined]);
  });

  test("a menu makes room in the More list that it has", () => {
    const pages = [
      { path: "/study", visits: 5 },
      { path: "/study/apply", visits: 90 },
      "/news",
      more,
      tucked,
    ];
    const { tree, changes } = solve(planOf(pages, { homeWidth: 3 }));
    expect(changes).toHaveLength(2);
    expect(labelsOf(tree)).toEqual(["Study", "Apply", "More"]);
    expect(labelsOf(tree.children[2])).toEqual(["Jobs", "News"]);
  });
});

describe("with only what is worthwhile", () => {
  const settings = { makeRoom: "grow", worthwhile: true };

  test("a small gain is left out, unless it meets a limit, and the proof says so", () => {
    const pages = [
      "/a",
      { path: "/a/busy", visits: 5000 },
      { path: "/a/quiet", visits: 99 },
      { path: "/a/owed", limit: 1 },
    ];
    const result = solve(planOf(pages, settings));
    expect(result.changes.map(({ path }) => path)).toEqual(["/a/busy", "/a/owed"]);
    expect(describeResult(summarise(result))).toMatch(
      /no other 2 changes .* 1 more change would save only 99 clicks, too few to tell from chance/,
    );
  });

  test("a gain is small beside the clicks of the whole site", () => {
    const pages = [
      { path: "/a", visits: 1e6 },
      { path: "/a/b", visits: 4000 },
    ];
    expect(solve(planOf(pages, settings))).toMatchObject({ changes: [], leftOut: { small: 1 } });
  });

  test("visits that began on a page earn it no shortcut", () => {
    const pages = [
      "/a",
      { path: "/a/found", visits: 9000, entrances: 8950 },
      { path: "/a/sought", visits: 500 },
    ];
    const plan = planOf(pages, settings);
    expect(actionsOf(plan)).toEqual(["Add “Sought” to the main menu"]);
    expect(describeResult(summarise(solve(plan), plan))).toMatch(/^1 change saves 500 clicks/);
  });

  test("of shortcuts that read alike, the busier stays and the other gives its slot away", () => {
    const pages = [
      "/a",
      ...Object.entries({ fees: 700, "tuition-fees": 900, maps: 300 }).map(([name, visits]) => ({
        path: `/a/${name}`,
        title: name === "fees" ? "Tuition" : undefined,
        visits,
      })),
    ];
    const plan = planOf(pages, { ...settings, promotions: [2] });
    expect(actionsOf(plan)).toEqual([
      "Add “Tuition fees” to the main menu",
      "Add “Maps” to the main menu",
    ]);
    expect(solve(plan)).toMatchObject(scorePlan(plan));
    expect(describeResult(summarise(solve(plan), plan))).toContain(
      "would save more clicks without repeating a label in a menu.",
    );
  });
});

describe("the setting that buys most", () => {
  const wanted = ["wards", "parking"].map((name) => ({ path: `/care/${name}`, limit: 1 }));
  const pages = [...["/care", "/about"].map((path) => ({ path, pinned: true })), ...wanted];

  test.each([
    [
      { homeWidth: 2 },
      "Two more entries in the main menu would meet both missed limits.",
      { homeWidth: 4 },
    ],
    [
      { homeWidth: 3, layout: "sections" },
      "One more entry in the main menu would meet the missed limit.",
      { homeWidth: 4 },
    ],
    [{ maxChanges: 1 }, "One more change would meet the missed limit.", { maxChanges: 2 }],
    [
      { makeRoom: "grow", promotions: [] },
      "Two more shortcuts in the main menu or the utility strip would meet both missed limits.",
      { promotions: [2] },
    ],
  ])(
    "is named with its least change, which does what it says: %j",
    (settings, sentence, change) => {
      const plan = planOf(pages, settings);
      expect(bestRemedy(plan, solve(plan))).toEqual({ sentence, change, missed: 0, penalty: 0 });
      expect(solve(planOf(pages, { ...settings, ...change })).missed).toEqual([]);
    },
  );

  test("is none where no setting helps", () => {
    const plan = planOf(["/a", { path: "/a/b", limit: 1, pinned: true }]);
    expect(bestRemedy(plan, solve(plan))).toBeUndefined();
  });
});
