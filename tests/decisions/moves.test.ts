import fc from "fast-check";
import { expect, test } from "vitest";
import { priceDecisions } from "@/lib/analysis/decisions/decision-prices";
import { decisionsFor, dropAt, labelToKeep } from "@/lib/analysis/decisions/drops";
import { MovePrices } from "@/lib/analysis/decisions/move-prices";
import { shownOf } from "@/lib/analysis/decisions/shown";
import { describeDecisions, describePrice } from "@/lib/analysis/decisions/words";
import { navigationOf } from "@/lib/navigation/navigation";
import { listEntries, placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { solve } from "@/lib/solver/solve";
import { bruteForce } from "@/tests/support/brute-force";
import { checkResult } from "@/tests/support/checker";
import { topicsOf } from "@/tests/support/checker-topics";
import { drawn } from "@/tests/support/layouts";
import { between, smallPlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

const PLACES = fc.constantFrom("menu", "menu", "menu", "list", "footer", "utility", "none");
const inSections = (maxPages) =>
  smallPlans({ maxPages, steered: true })
    .filter(({ pages }) => pages.length > 2)
    .map((plan) => parsePlan({ ...plan, settings: { ...plan.settings, layout: "sections" } }));

/** An entry of a layout to move, and one to drop it on. */
function pick(tree, first, second) {
  const entries = listEntries(tree)
    .map(({ entry }) => entry)
    .filter(({ path }) => path);
  return [entries[first % entries.length], entries[second % entries.length]];
}

/** The entry as it stands once it is dropped in a place. */
const dropped = (entry, place, { settings }) => ({
  ...entry,
  place: place === "menu" ? undefined : place,
  clicks: place === "footer" ? settings.footerClicks : undefined,
});

function costOf(plan, tree) {
  const depths = placementsByPath(tree);
  const cost = { cents: 0, clicks: 0, missed: [] };
  for (const page of plan.pages.filter(({ linkless, link }) => !linkless && !link)) {
    const depth = depths.get(page.path)?.depth;
    const limit = page.limit ?? (depth ? plan.settings.defaultLimit : undefined);
    cost.clicks += (depth ?? 0) * Math.max(1, (page.visits ?? 0) - (page.entrances ?? 0));
    if (limit === undefined || depth <= limit) continue;
    cost.cents += Math.round((page.penalty ?? 1) * 100);
    cost.missed.push(page.path);
  }
  return cost;
}

test("the hover price is what the whole layout would cost with that one move, less what it costs", () => {
  fc.assert(
    fc.property(
      inSections(30),
      between(0, 99),
      between(0, 99),
      PLACES,
      (plan, first, second, place) => {
        const { tree } = solve(plan);
        const [entry, to] = pick(tree, first, second);
        const price = new MovePrices(plan, tree).of(entry, { to, place });
        fc.pre(price !== undefined);
        const target =
          place === "none" ? undefined : ["footer", "utility"].includes(place) ? tree : to;
        const copy = (node) => ({
          ...node,
          children: [
            ...node.children.filter((child) => child !== entry).map(copy),
            ...(node === target ? [dropped(entry, place, plan)] : []),
          ],
        });
        const [before, after] = [costOf(plan, tree), costOf(plan, copy(tree))];
        expect([price.penalty, price.clicks]).toEqual([
          (after.cents - before.cents) / 100,
          after.clicks - before.clicks,
        ]);
        expect(price.lost.toSorted()).toEqual(
          after.missed.filter((path) => !before.missed.includes(path)).sort(),
        );
        if (place !== "none")
          expect(price.won.toSorted()).toEqual(
            before.missed.filter((path) => !after.missed.includes(path)).sort(),
          );
      },
    ),
    runs(150),
  );
});

test("so is the price of bringing a page back into the navigation, with all beneath it", () => {
  const entryOf = ({ path, page, children }) => ({
    path,
    column: page?.column,
    place: page?.place === "list" ? "list" : undefined,
    children: children
      .filter(({ page }) => ["menu", "list"].includes(page?.place ?? "menu"))
      .map(entryOf),
  });
  const PLACES_BACK = PLACES.filter((place) => place !== "none");
  fc.assert(
    fc.property(
      inSections(30),
      between(0, 99),
      between(0, 99),
      PLACES_BACK,
      (whole, first, second, place) => {
        const { path } = whole.pages[first % whole.pages.length];
        const plan = {
          ...whole,
          decisions: [{ kind: "move" as const, path, place: "none" as const }],
        };
        const { tree, unlisted } = solve(plan);
        fc.pre(unlisted.includes(path));
        const [, to] = pick(tree, 0, second);
        fc.pre(to.kind !== "link");
        const price = new MovePrices(plan, tree).of({ path } as never, { to, place });

        const entry = entryOf(decidedTreeOf(plan).topics.find((topic) => topic.path === path));
        const target = ["footer", "utility"].includes(place) ? tree : to;
        const copy = (node) => ({
          ...node,
          children: [
            ...node.children.map(copy),
            ...(node === target ? [dropped(entry, place, plan)] : []),
          ],
        });
        const [before, after] = [costOf(plan, tree), costOf(plan, copy(tree))];
        expect([price.penalty, price.clicks, price.won.toSorted(), price.lost.toSorted()]).toEqual([
          (after.cents - before.cents) / 100,
          after.clicks - before.clicks,
          before.missed.filter((one) => !after.missed.includes(one)).sort(),
          after.missed.filter((one) => !before.missed.includes(one)).sort(),
        ]);
      },
    ),
  );
});

test("a dropped entry stays where it was dropped, and the rest is the best layout around it", () => {
  fc.assert(
    fc.property(
      inSections(7),
      between(0, 99),
      between(0, 99),
      PLACES,
      (plan, first, second, place) => {
        const before = solve(plan);
        const [{ path }, to] = pick(before.tree, first, second);
        const result = solve({
          ...plan,
          decisions: [{ kind: "move", path, to: to.path, place }],
          shown: shownOf(before),
        });
        fc.pre(!result.lapsed);

        // The same plan, written without a decision. Its folders have rows, so that none is dropped.
        const folders = topicsOf({
          ...plan,
          pages: plan.pages.map(({ place, ...page }) => page),
        }).topics;
        const rows = [
          ...plan.pages,
          ...folders
            .filter(({ row, parent }) => !row && parent)
            .map(({ path }) => ({ path, linkless: true })),
        ];
        const parent = ["menu", "list"].includes(place) ? { parent: to.path } : {};
        const written = {
          ...plan,
          pages: rows.map((row) =>
            row.path === path ? { ...row, ...parent, place, pinned: true } : row,
          ),
        };
        fc.pre(plan.pages.every((row) => !row.parent));
        expect(checkResult(written, result)).toEqual([]);
        expect(bruteForce(written)).toEqual({
          conflicts: result.conflicts.length,
          penalty: result.penalty,
          promotions: result.promotions,
        });
        if (parent.parent)
          expect(placementsByPath(result.tree).get(path).parent.entry.path).toBe(to.path);
      },
    ),
    runs(100),
  );
});

test("a layout that is still among the best is kept, whatever the order of the pages", () => {
  fc.assert(
    fc.property(inSections(40), (plan) => {
      const pages = plan.pages.map((page) => ({ ...page, penalty: 1 }));
      const before = solve({ ...plan, pages });
      const reversed = { ...plan, pages: pages.toReversed(), shown: shownOf(before) };
      const after = solve(reversed);
      expect(checkResult(reversed, after)).toEqual([]);
      const sorted = ({ changes, missed }) => [
        changes.map((change) => JSON.stringify(change)).sort(),
        missed.toSorted(),
      ];
      expect(sorted(shownOf(after))).toEqual(sorted(shownOf(before)));
    }),
  );
});

const college = (decisions) =>
  parsePlan({
    settings: { promotions: [] },
    pages: [
      { path: "/study/" },
      { path: "/study/fees/", limit: 2, penalty: 9, visits: 100 },
      { path: "/library/" },
      { path: "/library/hours/", title: "Opening hours" },
      { path: "/library/loans/" },
    ],
    decisions,
  });
const sketch = ({ label, children }) =>
  children.length > 0 ? `${label}(${children.map(sketch).join(", ")})` : label;

test("moves and groups are made in order, each with its words and its price", () => {
  const plan = college([
    { kind: "move", path: "/library/hours", to: "/", before: "/study/" },
    {
      kind: "group",
      path: "/_menus/money",
      to: "/library/",
      label: "Money",
      members: ["/library/loans/"],
    },
    { kind: "move", path: "/study/fees/", to: "/_menus/money" },
  ]);
  const { tree } = solve(plan);
  expect(sketch(tree)).toBe(
    "Home(Library opening hours, Study, Library(Money(Loans, Study fees)))",
  );
  expect(describeDecisions(plan).slice(1)).toEqual([
    "“Money” is a heading in the “Library” menu, with 1 entry",
    "“Fees” is in the “Money” menu",
  ]);
  const { each, together } = priceDecisions(plan);
  expect([...each, together].map(describePrice)).toEqual([
    "saves 1 click",
    "adds 1 click",
    "adds 9 to the penalty, adds 101 clicks",
    "adds 9 to the penalty, adds 100 clicks",
  ]);
});

test("a dropped entry keeps the label that the planner saw, until its page is given one", () => {
  const plan = college([]);
  const result = solve(plan);
  const { home, entries } = navigationOf(plan, result);
  const held = entries.get("/library/hours/");
  const drop = dropAt(held, { item: home, side: "into" }, "sections");
  const decisions = decisionsFor([{ path: held.id, label: labelToKeep(held, plan) }], drop);
  const labelWith = (pages) =>
    placementsByPath(solve({ ...plan, pages, decisions }).tree).get(held.id).entry.label;
  expect(labelWith(plan.pages)).toBe("Opening hours");
  expect(labelWith(plan.pages.map((page) => ({ ...page, label: page.path })))).toBe(held.id);
});

test("a decision that cannot hold is named, and the others still hold", () => {
  const { lapsed, unlisted } = solve(
    college([
      { kind: "move", path: "/gone/", to: "/" },
      { kind: "move", path: "/library/", to: "/library/loans/" },
      { kind: "move", path: "/library/", place: "none" },
      { kind: "move", path: "/study/", to: "/library/hours/" },
    ]),
  );
  expect(unlisted).toHaveLength(3);
  expect(lapsed).toEqual([
    { decision: 0, reason: "/gone/ is no longer in the plan." },
    { decision: 1, reason: "/library/loans/ is now beneath it." },
    { decision: 3, reason: "/library/hours/ is out of the navigation." },
  ]);
});

test("a heading that the site has made since is not made a second time", () => {
  const { tree, lapsed } = solve({
    pages: [
      { path: "/_menus/money", linkless: true, menuText: "Money" },
      { path: "/fees", parent: "/_menus/money" },
      { path: "/grants" },
    ],
    decisions: [
      { kind: "group", path: "/_menus/kept/", to: "/", label: "Money", members: ["/fees"] },
      { kind: "move", path: "/grants", to: "/_menus/kept/" },
    ],
  });
  expect([drawn(tree), lapsed]).toEqual(["Home(Money(Fees Grants))", undefined]);
});
