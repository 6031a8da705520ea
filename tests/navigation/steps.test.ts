import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { crawl } from "@/lib/crawl/crawl";
import { navigationOf } from "@/lib/navigation/navigation";
import { progressOf } from "@/lib/navigation/steps/progress";
import { inThePast } from "@/lib/navigation/steps/sentences";
import { stepsBetween } from "@/lib/navigation/steps/steps";
import { workListOf } from "@/lib/navigation/steps/work-list";
import { standingNavigation } from "@/lib/navigation/today";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { edited, edits, sites } from "../support/made-up-sites";
import { carryOut, seenOf, siteOf } from "./checker";
import { runs } from "@/tests/support/runs";

const RUNS = runs(150);
const standing = (pages) => standingNavigation(parsePlan({ pages }));

function expectStepsToLead(from, to) {
  const steps = stepsBetween(from, to);
  const site = siteOf(from);
  for (const edit of steps.flatMap((step) => step.edits)) carryOut(site, edit);
  expect(seenOf(site)).toEqual(seenOf(siteOf(to)));
  expect(new Set(steps.map(({ id }) => id)).size).toBe(steps.length);
  for (const { sentence } of steps) expect(sentence).not.toMatch(/_menus|undefined/);
  return steps;
}

describe("seeded sites", () => {
  test("have no steps to themselves", () => {
    fc.assert(
      fc.property(sites, (site) => stepsBetween(standing(site), standing(site)).length === 0),
      RUNS,
    );
  });

  test("become an edited copy, or any other site, when the steps are carried out in order", () => {
    fc.assert(
      fc.property(sites, edits, sites, (site, wanted, other) => {
        expectStepsToLead(standing(site), standing(edited(site, wanted)));
        expectStepsToLead(standing(site), standing(other));
      }),
      RUNS,
    );
  });

  test("become a plan in which any pages are merged and retired", () => {
    const fates = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat())), { maxLength: 5 });
    fc.assert(
      fc.property(sites, fates, (site, wanted) => {
        const plan = site.map((page) => ({ ...page }));
        const pages = plan.filter(({ path, link, linkless }) => path !== "/" && !link && !linkless);
        const leaving = wanted
          .slice(0, pages.length / 2)
          .map(([at]) => pages.splice(at % pages.length, 1)[0]);
        leaving.forEach((page, index) => {
          const into = wanted[index][1];
          Object.assign(
            page,
            into === null ? { retired: true } : { mergeInto: pages[into % pages.length].path },
          );
        });
        expectStepsToLead(standing(site), standing(plan));
      }),
      RUNS,
    );
  });

  test.each(["sections", "improve", "free"])("become a result of the layout %s", (layout) => {
    fc.assert(
      fc.property(sites, (site) => {
        const plan = parsePlan({
          settings: { layout, homeWidth: 3, menuWidth: 2, defaultLimit: 1 },
          pages: site,
        });
        expectStepsToLead(standing(site), navigationOf(plan, solve(plan)));
      }),
      runs(50),
    );
  });
});

/** Eight sections of a heading and five pages, each with one beneath it. */
const SECTIONS = Array.from({ length: 8 }, (_, n) => [
  { path: `/_menus/s${n}`, title: `Section ${n}`, linkless: true, parent: "/" },
  ...[..."abcde"].flatMap((letter) => [
    { path: `/${letter}${n}/`, menuText: `${letter} ${n}`, parent: `/_menus/s${n}` },
    { path: `/${letter}${n}/child`, menuText: `Child of ${letter} ${n}` },
  ]),
]);
const set = (index, values) => (rows) => rows.with(index, { ...rows[index], ...values });
const ONE_EDIT = {
  move: [
    set(1, { parent: "/" }),
    set(3, { place: "footer" }),
    (rows) => set(5, { parent: "/", menuText: `${rows[5].menuText}, renamed` })(rows),
    set(0, { place: "utility" }),
  ],
  rename: [
    set(2, { menuText: "Renamed" }),
    (rows) =>
      rows.map((one, index) =>
        index === 0
          ? { ...one, path: `${one.path}-2`, title: `${one.title}, renamed` }
          : one.parent
            ? { ...one, parent: `${one.parent}-2` }
            : one,
      ),
  ],
  reorder: [(rows) => [rows[0], ...rows.slice(1).toReversed()]],
  add: [
    (rows) => [
      ...rows,
      { path: `${rows[0].path}-link`, link: rows[2].path, title: "Shortcut", parent: rows[0].path },
    ],
    (rows) => [
      ...rows.map((one, index) =>
        index === 1 || index === 3 ? { ...one, parent: `${rows[0].path}-more` } : one,
      ),
      { path: `${rows[0].path}-more`, title: "More", linkless: true, parent: rows[0].path },
    ],
  ],
  remove: [
    set(1, { place: "none" }),
    set(2, { place: "list" }),
    (rows) => rows.slice(1).map((one) => (one.parent ? { ...one, parent: "/" } : one)),
  ],
  create: [(rows) => [...rows, { path: `${rows[1].path}new`, title: "New page", planned: true }]],
  retire: [
    (rows) => rows.toSpliced(2, 1),
    (rows) => rows.toSpliced(1, 2),
    set(2, { retired: true }),
    set(1, { retired: true }),
  ],
  merge: [
    [2, 4],
    [1, 3],
    [1, 2],
    [2, 1],
  ].map(
    ([from, into]) =>
      (rows) =>
        set(from, { mergeInto: rows[into].path })(rows),
  ),
  readdress: [(rows) => set(1, { newPath: `/new${rows[1].path}` })(rows)],
};

/** The site once it has carried out its pages' fates. */
function launched(rows) {
  const addressOf = (path) => rows.find((row) => row.path === path)?.newPath ?? path;
  return rows
    .flatMap(({ newPath, mergeInto, retired, ...row }) => {
      if (mergeInto || retired) return [];
      const filed = row.parent ?? rows.find(({ path }) => `${path}child` === row.path)?.path;
      const above = rows.find(({ path }) => path === filed);
      const isHandedOn = above?.mergeInto && above.mergeInto !== row.path;
      const parent = isHandedOn
        ? above.mergeInto
        : above?.retired || above?.mergeInto
          ? above.parent
          : filed;
      return { ...row, path: newPath ?? row.path, parent: addressOf(parent), isHandedOn };
    })
    .sort((a, b) => Number(!!a.isHandedOn) - Number(!!b.isHandedOn))
    .map(({ isHandedOn, ...row }) => row);
}

test("k separate edits give k steps, each of its kind", () => {
  const all = Object.entries(ONE_EDIT).flatMap(([kind, some]) =>
    some.map((edit) => ({ kind, edit })),
  );
  const before = standing(SECTIONS.flat());
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...all), { maxLength: SECTIONS.length, size: "max" }),
      (chosen) => {
        const after = SECTIONS.flatMap((rows, index) => chosen[index]?.edit(rows) ?? rows);
        const kinds = (some) => some.map(({ kind }) => kind).sort();
        expect(kinds(expectStepsToLead(before, standing(after)))).toEqual(kinds(chosen));
      },
    ),
    runs(100),
  );
});

describe("a step's sentence", () => {
  const SITE = [
    { path: "/study/", title: "Study" },
    { path: "/study/fees/", title: "Fees" },
    { path: "/study/contact/", title: "Contact" },
    { path: "/news/", title: "News" },
    { path: "/news/contact/", title: "Contact" },
    { path: "/news/prizes/", title: "Prizes", place: "list" },
  ];
  const said = (pages, options?) =>
    stepsBetween(standing(SITE), standing(pages), options).map(({ sentence }) => sentence);

  test.each([
    [
      set(4, { place: "footer", label: "Press" }),
      "Move “Contact” from the “News” menu to the footer, and rename it to “Press”.",
    ],
    [set(2, { label: "Ask us" }), "Rename “Contact” in the “Study” menu to “Ask us”."],
    [
      (rows) => rows.toSpliced(1, 1),
      "Retire the page “Fees” (/study/fees/), and remove it from the “Study” menu.",
    ],
    [
      (rows) => [...rows, { path: "/study/x/", title: "Grants", planned: true }],
      "Create the page “Grants”, and add it to the “Study” menu, after “Contact”.",
    ],
    [
      (rows) => [...rows.slice(3), ...rows.slice(0, 3)],
      "Put the main menu in this order: “News”, “Study”.",
    ],
    [
      set(5, { parent: "/study/", formerParent: "/news/" }),
      "Move “Prizes” from the list on “News” to the list on “Study”.",
    ],
    [
      set(0, { linkless: true }),
      "Retire the page “Study” (/study/), and make its entry in the main menu a heading with no link.",
    ],
    [
      set(0, { mergeInto: "/study/fees/" }),
      "Merge the page “Study” (/study/) into “Fees” (/study/fees/), remove “Study” from the main menu, put “Fees” in its place, and move “Contact” under “Fees”.",
    ],
    [set(0, { newPath: "/learn/" }), "Change the address of “Study” from /study/ to /learn/."],
    [
      (rows) => [
        ...rows,
        { path: "/study/x/", title: "Grants", planned: true, newPath: "/grants/" },
      ],
      "Create the page “Grants” at /grants/, and add it to the “Study” menu, after “Contact”.",
    ],
  ])("says one edit %#", (edit, sentence) => expect(said(edit(SITE))).toEqual([sentence]));

  test("is not given for a guess at which page links to a listed one", () => {
    expect(said(set(5, { parent: "/study/" })(SITE))).toEqual([]);
  });

  test("says that a page which redirects has a new address, and that only", () => {
    const redirects = [{ from: "/study/fees/", to: "/study/costs/" }];
    expect(said(set(1, { path: "/study/costs/" })(SITE), { redirects })).toEqual([
      "Change the address of “Fees” from /study/fees/ to /study/costs/.",
    ]);
  });

  test("can be told as something that has happened, with its labels as they are", () => {
    expect(
      inThePast({
        sentence: "Move “Stop, move on” from the footer to the main menu, and rename it to “Go”.",
      }),
    ).toBe("Moved “Stop, move on” from the footer to the main menu, and renamed it to “Go”.");
  });
});

test("a check finds done exactly the edits that were made, and drift in exactly those that nobody asked for", () => {
  const all = Object.values(ONE_EDIT).flat();
  const fate = fc.record({
    edit: fc.constantFrom(...all),
    isPlanned: fc.boolean(),
    isLive: fc.boolean(),
  });
  const today = standing(SECTIONS.flat());
  fc.assert(
    fc.property(fc.array(fate, { maxLength: SECTIONS.length, size: "max" }), (fates) => {
      const [planned, live] = ["isPlanned", "isLive"].map((flag) =>
        standing(
          SECTIONS.flatMap((rows, index) => {
            const after = fates[index]?.[flag] ? fates[index].edit(rows) : rows;
            return flag === "isLive" ? launched(after) : after;
          }),
        ),
      );
      const redirects = SECTIONS.flatMap((rows, index) =>
        (fates[index]?.isLive ? fates[index].edit(rows) : []).flatMap(
          ({ path, newPath, mergeInto }) =>
            newPath || mergeInto ? { from: path, to: newPath ?? mergeInto } : [],
        ),
      );
      const count = (planned, live) =>
        fates.filter((one) => one.isPlanned === planned && one.isLive === live).length;
      const { work, drift, unforeseen } = progressOf({ today, planned, live }, { redirects });
      expect([
        work.filter(({ done }) => done).length,
        work.filter(({ done }) => !done).length,
        drift.length,
        unforeseen,
      ]).toEqual([count(true, true), count(true, false), count(false, true), []]);
    }),
    runs(100),
  );
});

describeWithReferenceData("real sites", () => {
  const folder = referencePath("sites");
  test.each(
    existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".tar.gz")) : [],
  )("%s has no steps to itself, and one for each shortcut advised", async (name) => {
    const copy = mkdtempSync(`${tmpdir()}/clickplan-site-`);
    onTestFinished(() => rmSync(copy, { recursive: true }));
    execFileSync("tar", ["-xzf", `${folder}/${name}`, "-C", copy]);
    const { plan } = await crawl(`${copy}/${name.replace(".tar.gz", "")}`);
    const stepsUnder = (settings) => {
      const pages = plan.pages.map((page, index) => ({ ...page, visits: (index * 7919) % 1000 }));
      const planned = parsePlan({
        ...plan,
        pages,
        settings: { layout: "improve", makeRoom: "grow", footerClicks: 2, ...settings },
      });
      const result = solve(planned);
      return { steps: workListOf(navigationOf(planned, result)), changes: result.changes };
    };

    expect(stepsUnder({ maxChanges: 0 }).steps).toEqual([]);
    const { steps, changes } = stepsUnder({ maxChanges: 10 });
    expect(changes.length).toBeGreaterThan(0);
    expect(steps.map(({ kind, paths }) => `${kind} ${paths}`).sort()).toEqual(
      changes.map(({ path }) => `add ${path}`).sort(),
    );
  });
});
