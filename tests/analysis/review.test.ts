import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { review } from "@/lib/analysis/review/review";
import { importFiles } from "@/lib/import/import-files";
import { listEntries, placementsByPath } from "@/lib/plan/entries";
import { solve } from "@/lib/solver/solve";
import { a, learn, list, pageWith } from "@/tests/crawl/support";
import { improvePlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

const page = (path, menuText, more = {}) => ({ path, menuText, ...more });
const link = (name, target, menuText, more = {}) =>
  page(`/_menus/${name}`, menuText, { link: target, parent: "/", ...more });
const heading = (name, menuText, more = {}) =>
  page(`/_menus/${name}`, menuText, { linkless: true, parent: "/", ...more });
const many = (count, rowAt) => Array.from({ length: count }, (_, index) => rowAt(index));

const SOUND = [
  { path: "/" },
  link("home", "/", "Home"),
  page("/study/", "Study"),
  link("overview", "/study/", "Overview", { parent: "/study/" }),
  page("/study/courses/", "Courses"),
  page("/study/fees/", "Fees"),
  page("/about/", "About"),
  page("/about/history/", "History"),
  page("/about/giving/", "Donate"),
  page("/contact/", "Contact"),
  link("contact", "/contact/", "Contact us", { place: "footer" }),
  link("giving", "/about/giving/", "Donations", { place: "footer" }),
  link("logo", "/", "Example College", { place: "footer" }),
  ...many(40, (n) => ({ path: `/study/courses/c${n}/`, place: "list" })),
];
const planWith = (rows) => ({
  settings: { layout: "improve" as const },
  pages: [...SOUND, ...rows],
});
const findingsOf = (rows, options = {}) => review(planWith(rows), options).findings;
const inlinks = (counts) => ({
  ...Object.fromEntries(SOUND.map(({ path }) => [path, 1])),
  ...counts,
});
const visited = (counts) => ({
  ...planWith([]),
  pages: SOUND.map((row) => ({ ...row, visits: counts[row.path] ?? (row.link ? undefined : 400) })),
});

test("a sound navigation gets no finding, with a crawl's report and with analytics", () => {
  const everywhere = Object.fromEntries(SOUND.map((row) => [row.path, row.place ? 1 : 46]));
  expect(review(visited({}), { crawl: { inlinks: everywhere, orphans: [] } }).findings).toEqual([]);
});

const missing = {
  label: "Jobs",
  address: "https://example.org/jobs/",
  reason: "It was not found.",
};
const CASES = {
  "long-menu": [
    many(20, (n) => page(`/about/p${n}/`, `Office ${n}`)),
    "The “About” menu has 22 entries, which is too many to scan.",
  ],
  "lone-entry": [
    [heading("visit", "Visit"), page("/maps/", "Maps", { parent: "/_menus/visit" })],
    "The “Visit” menu has only one entry, “Maps”.",
  ],
  "same-label": [
    [page("/study/costs/", "Fees", { title: "Living costs" })],
    "2 entries of the “Study” menu read “Fees”, but lead to different places.",
  ],
  "many-labels": [
    [link("fees", "/study/fees", "What it costs", { place: "footer" })],
    "One page is called “Fees” in the “Study” menu and “What it costs” in the footer.",
  ],
  "vague-label": [
    [page("/about/parking/", "Sonstiges")],
    "“Sonstiges” in the “About” menu says nothing of what is behind it.",
  ],
  "broken-link": [
    [link("jobs", "/jobs/", "Jobs"), link("jobs-2", "/jobs/", "Jobs", { place: "footer" })],
    "“Jobs” in the main menu leads to a page that is not there.",
    { brokenMenuLinks: [missing, missing] },
  ],
  "redirected-link": [
    [],
    "“Fees” in the “Study” menu links to an address that has moved.",
    {
      redirectedMenuLinks: [
        { label: "Fees", address: "https://example.org/fees", to: "/study/fees/" },
      ],
    },
  ],
  orphan: [
    ["/alumni/", "/thank-you/", "/tag/fees/"].map((path) => ({ path, place: "none" })),
    "“Alumni” cannot be reached by following links from the home page.",
    { orphans: ["/alumni/", "/thank-you/", "/tag/fees/"] },
  ],
  buried: [
    [{ path: "/study/fees/pay/", place: "list" }],
    "“Pay” is linked from 40 of the site's 54 pages, but is 3 clicks from the home page by the navigation.",
    { inlinks: inlinks({ "/study/fees/pay/": 40 }) },
  ],
};

describe.each(Object.entries(CASES))("%s", (kind, [rows, sentence, crawl = undefined]) => {
  test("is one finding, whose id outlasts other placeholders and another order", () => {
    const findings = findingsOf(rows, { crawl });
    expect(findings).toMatchObject([{ kind, sentence, rank: 1 }]);
    const again = JSON.parse(JSON.stringify(planWith(rows)).replaceAll("/_menus/", "/_menus/new-"));
    again.pages.splice(1, 0, page("/news/", "News"));
    expect(review(again, { crawl }).findings.map(({ id }) => id)).toEqual([findings[0].id]);
  });
});

test.each(["same-label", "many-labels", "vague-label"])("the remedy for %s mends it", (kind) => {
  const [rows] = CASES[kind];
  const { edits } = findingsOf(rows)[0].remedy;
  const mended = rows.map((row) => ({
    ...row,
    menuText: edits.find(({ path }) => path === row.path)?.label ?? row.menuText,
  }));
  expect(findingsOf(mended)).toEqual([]);
});

test.each([
  ["lone-entry", "/maps/", 1],
  ["buried", "/study/fees/pay/", 1],
  ["broken-link", "/_menus/jobs", undefined],
])("the decisions that mend %s hold", (kind, path, depth) => {
  const [rows, , crawl] = CASES[kind];
  const { decisions } = findingsOf(rows, { crawl })[0].remedy;
  const result = solve({ ...planWith(rows), decisions });
  expect([result.lapsed, placementsByPath(result.tree).get(path)?.depth]).toEqual([
    undefined,
    depth,
  ]);
});

test("analytics show what is buried and what is unused, the graver first", () => {
  const { findings } = review(visited({ "/study/courses/c7/": 9000, "/about/history/": 2 }));
  expect(findings.map(({ kind, paths }) => [kind, paths])).toEqual([
    ["buried", ["/study/courses/c7/"]],
    ["unused", ["/about/history/"]],
  ]);
  expect(findings[1].evidence).toBe("It had 2 of the report's 27,402 visits.");
});

test("a page that a report of the busiest pages leaves out is not called unused", () => {
  const plan = visited({});
  plan.pages.find(({ path }) => path === "/about/history/").visits = undefined;
  expect(review(plan).findings).toEqual([]);
});

test("many deep pages that are all as much linked are a template's, and not buried", () => {
  const counts = Object.fromEntries(many(8, (n) => [`/study/courses/c${n}/`, 40]));
  expect(findingsOf([], { crawl: { inlinks: inlinks(counts) } })).toEqual([]);
});

test("columns make a long menu sound, and nothing is said of menus that are a guess", () => {
  const rows = [
    ...many(3, (n) => page(`/about/g${n}/`, `Group ${n}`, { column: true })),
    ...many(24, (n) => page(`/about/g${n % 3}/p${n}/`, `Office ${n}`)),
  ];
  expect(findingsOf(rows)).toEqual([]);
  expect(findingsOf(CASES["long-menu"][0], { isGuess: true })).toEqual([]);
});

const SUBJECTS =
  "Art Biology Chemistry Dance Drama English French Geography German History Italian Latin Law Maths Music Physics Sport Textiles".split(
    " ",
  );

test.each(
  Object.entries({
    "a call to action": [link("visit", "/contact/", "Book a visit", { place: "footer" })],
    "a usual name": [link("touch", "/contact/", "Get in touch", { place: "footer" })],
    "an invitation to the contact page": [link("ask", "/contact/", "Enquire", { place: "footer" })],
    "a button beside columns": [
      page("/study/costs/", "Costs", { column: true }),
      ...["Rent", "Food"].map((name) => page(`/study/costs/${name}/`, name)),
      page("/study/why/", "Learn more"),
    ],
    "an invitation over a panel's own overview": [
      heading("know", "Know more about", { parent: "/study/" }),
      link("all", "/study/", "Study", { parent: "/_menus/know" }),
    ],
    "one page on an inventory's third level": [{ path: "/study/fees/grants/", title: "Grants" }],
    "initials in mixed case": [
      page("/things/", "Internet of Things"),
      link("iot", "/things/", "IoT", { place: "footer" }),
    ],
    "a page in two columns of one panel": [
      ...["Subject", "Career"].map((name) =>
        heading(name, name, { parent: "/study/", column: true }),
      ),
      ...["Law", "Art"].map((name) => page(`/${name}/`, name, { parent: "/_menus/Subject" })),
      link("bar", "/Law/", "Barrister", { parent: "/_menus/Career" }),
      page("/nurse/", "Nurse", { parent: "/_menus/Career" }),
    ],
    "an entry's name in full, over its link": [
      heading("full", "Travel and parking", { parent: "/about/" }),
      page("/travel/", "Travel", { parent: "/_menus/full" }),
    ],
    "a main menu of twelve and Home": many(9, (n) => page(`/p${n}/`, `Office ${n}`)),
    "an entry for each of a page's two topics": [
      page("/bus-and-train/", "Bus", { parent: "/about/" }),
      link("train", "/bus-and-train/", "Train", { parent: "/about/" }),
    ],
    "an overview in the footer": [link("o", "/study/", "Teaching overview", { place: "footer" })],
    "a button under a sentence": [
      heading("ad", "Begin your next chapter with us today", { parent: "/about/" }),
      link("quote", "/study/fees/", "Free estimate", { parent: "/_menus/ad" }),
      page("/tour/", "Tour", { parent: "/_menus/ad" }),
    ],
    "a column of one entry": [
      heading("new", "New", { parent: "/study/", column: true }),
      page("/robotics/", "Robotics", { parent: "/_menus/new" }),
    ],
    "a headline under a page": [
      page("/contact/prize/", "The college's switchboard wins a national prize"),
    ],
    "a link to the next page": [link("next", "/study/", "Next chapter", { place: "footer" })],
    ...Object.fromEntries(
      ["1.", "Get a quote"].map((name) => [
        `“${name}” before a link`,
        [heading("before", name), page("/chat/", "Chat", { parent: "/_menus/before" })],
      ]),
    ),
    "a slogan": [link("motto", "/study/fees/", "Learn, grow, lead", { place: "footer" })],
    "a button in the utility strip": [link("pay", "/study/fees/", "Pay now", { place: "utility" })],
    "a name for a page whose parts have entries": [
      link("part", "/study/fees/#grants", "Grants", { parent: "/study/" }),
      link("whole", "/study/fees/", "Money", { place: "footer" }),
    ],
    "a panel of one column": [
      heading("visit", "Visit"),
      heading("travel", "Travel", { parent: "/_menus/visit", column: true }),
      ...["Bus", "Train"].map((name) => page(`/${name}/`, name, { parent: "/_menus/travel" })),
    ],
    "a long menu whose addresses show its groups": many(20, (n) =>
      page(n % 5 ? `/g${n - (n % 5)}/p${n}/` : `/g${n}/`, `Office ${n}`, { parent: "/about/" }),
    ),
    "a page with one chapter": [
      page("/guide/", "Guide"),
      page("/guide/start/", "First steps"),
      ...["Install", "Run"].map((name) => page(`/guide/start/${name}/`, name)),
    ],
    "an abbreviation": [
      page("/north-campus/", "North Campus"),
      link("nc", "/north-campus/", "NC buildings", { place: "footer" }),
    ],
    "a label that repeats the other's heading": [
      link("more", "/study/courses/", "Study options", { place: "footer" }),
    ],
    "a small group among groups": [
      heading("campuses", "Campuses"),
      ...["North", "South"].map((name) => heading(name, name, { parent: "/_menus/campuses" })),
      ...["Hill", "Lake"].map((name) => page(`/${name}/`, name, { parent: "/_menus/North" })),
      page("/bay/", "Bay", { parent: "/_menus/South" }),
    ],
    "a teaser beside columns": [
      page("/study/costs/", "Costs", { column: true }),
      ...["Rent", "Food"].map((name) => page(`/study/costs/${name}/`, name)),
      link("teaser", "/study/costs/Rent/", "A room of your own", { parent: "/study/" }),
    ],
    "a row of buttons": many(2, (n) => page(`/offer${n}/`, "Learn more", { place: "utility" })),
    "one address with and without tracking": ["", "?utm_source=menu"].map((query, n) =>
      link(`shop${n}`, `https://shop.example.net/${query}`, "Shop"),
    ),
    "a featured headline": [
      heading("feature", "Feature"),
      page("/prize/", "The library wins a national prize", { parent: "/_menus/feature" }),
    ],
    "one word in two columns of a large footer": [
      ...many(50, (n) => page(`/f${n}/`, `Office ${n}`, { place: "footer" })),
      ...["study", "about"].map((folder) => page(`/${folder}/law/`, "Law", { place: "footer" })),
    ],
    "an alphabetical list": [
      heading("subjects", "Subjects"),
      ...SUBJECTS.map((name) => page(`/${name}/`, name, { parent: "/_menus/subjects" })),
    ],
    ...Object.fromEntries(
      ["Log in", "Search", "EN"].map((name) => [
        `the control ${name}`,
        [heading("control", name), page("/join/", "Join", { parent: "/_menus/control" })],
      ]),
    ),
    "a page that a menu features": [page("/study/open-day/", "Open day", { place: "list" })],
  }),
)("%s is no fault", (_, rows) => {
  const crawl = { inlinks: inlinks({ "/study/open-day/": 40 }) };
  expect(findingsOf(rows, { crawl })).toEqual([]);
});

test("of two labels, the one that agrees with the page wins, and never a slogan", () => {
  const remedyFor = (rows) => findingsOf(rows).map(({ remedy }) => remedy?.words);
  const twin = link("twin", "/about/reports/", "Reports", { place: "footer" });
  expect(remedyFor([page("/about/reports/", "By year"), twin])).toEqual([
    "Rename “By year” to “Reports”, if its link is right",
  ]);
  const other = link("other", "/study/", "Degrees", { place: "footer" });
  const pages = [...SOUND.with(2, page("/study/", "Learning", { title: "Degrees" })), other];
  expect(review({ pages }).findings.map(({ kind, remedy }) => [kind, remedy])).toEqual([
    ["many-labels", undefined],
  ]);
  const title = "A greener way to arrive";
  expect(remedyFor([page("/about/cycling/", "Learn more", { title })])).toEqual([
    "Rename “Learn more” to “Cycling”",
  ]);
});

test("a link with another page's label may be meant for it, and is not renamed", () => {
  const rows = [link("slip", "/study/fees/", "Donate", { place: "footer" })];
  expect(findingsOf(rows).map(({ evidence, remedy }) => [evidence, remedy])).toEqual([
    [expect.stringMatching(/label of \/about\/giving\/, so that link may be meant/), undefined],
  ]);
});

test("many labels are named once each, and their menus in the evidence", () => {
  const rows = [
    link("story", "/about/history/", "Our roots", { parent: "/about/" }),
    link("past", "/about/history/", "Heritage", { place: "footer" }),
    link("again", "/about/history/", "Heritage", { parent: "/study/" }),
  ];
  expect(findingsOf(rows.slice(0, 1))[0].sentence).toBe(
    "“History” and “Our roots” in the “About” menu lead to the same page.",
  );
  expect(findingsOf(rows)[0]).toMatchObject({
    sentence: "“History”, “Heritage” and “Our roots” all lead to the same page.",
    evidence: expect.stringContaining("from the “About” menu and the “Study” menu."),
  });
  rows.push(link("old", "/about/history/", "Archive", { place: "footer" }));
  expect(findingsOf(rows)[0].sentence).toBe(
    "“History”, “Heritage” and 2 other labels all lead to the same page.",
  );
});

test.each([
  [
    "Take “Latest” out of the menus",
    [page("/news/", "News"), link("latest", "/news/", "Latest", { parent: "/news/" })],
  ],
  ["Move “Grants” up, to stand after “Fees”", [page("/study/fees/grants/", "Grants")]],
  [
    "Show what is under “Version 2” directly in the “Manual” menu",
    [
      heading("manual", "Manual"),
      heading("v2", "Version 2", { parent: "/_menus/manual" }),
      page("/v2/", "Start", { parent: "/_menus/v2" }),
      page("/v2/setup/", "Setup"),
      page("/v2/usage/", "Usage"),
    ],
  ],
])("a lone entry is mended by: %s", (words, rows) => {
  const [{ remedy }, ...others] = findingsOf(rows);
  expect([remedy.words, others]).toEqual([words, []]);
  const { tree, lapsed } = solve({ ...planWith(rows), decisions: remedy.decisions });
  const lone = listEntries(tree).filter(({ entry }) => entry.children.length === 1);
  expect([lone, lapsed]).toEqual([[], undefined]);
});

describe("in a folder", () => {
  const findingsWith = (targets, more, rows = [], site = "https://example.org", pages = 50) => {
    const brokenMenuLinks = Object.entries(targets).map(([label, address]) => ({
      label,
      address,
      reason: "It was not found (error 404).",
    }));
    const links = brokenMenuLinks.map(({ label, address }) => link(label, address, label, more));
    const plan = { ...planWith([...rows, ...links]), site };
    return review(plan, { crawl: { brokenMenuLinks, isFolder: true, pages } }).findings;
  };

  test("a mistyped link is told from a page that has gone", () => {
    const [mistyped] = findingsWith({ Past: "/about/his-tory/" }, { place: "footer" });
    expect([mistyped.evidence, mistyped.remedy]).toEqual([
      "The folder has no page at /about/his-tory/. The link may be meant for /about/history/.",
      undefined,
    ]);
  });

  test("another site's address that became a path is named, and a proxy's is passed over", () => {
    const targets = {
      Union: "/about/www.example.net/join",
      Mail: "/cdn-cgi/l/email-protection",
      Write: "/office@example.org",
    };
    expect(findingsWith(targets, { place: "footer" }).map(({ evidence }) => evidence)).toEqual([
      expect.stringMatching(/meant for https:\/\/www\.example\.net\/join\.$/),
      expect.stringMatching(/meant for mailto:office@example\.org\.$/),
    ]);
  });

  test("a missing folder at the root of a shared host may be another site", () => {
    const sites = { Library: "/library/", Museum: "/museum/", Press: "/about/press/" };
    expect(findingsWith(sites, { place: "footer" })).toHaveLength(3);
    expect(findingsWith(sites, { place: "footer" }, [], "https://example.github.io")).toMatchObject(
      [{ paths: ["/about/press/"] }],
    );
  });

  test("a branch that the folder wholly lacks may be the server's, and is not dropped", () => {
    const targets = { Manual: "/docs/start/", Press: "/about/press/" };
    expect(findingsWith(targets, { place: "footer" })).toMatchObject([
      {
        evidence: expect.stringMatching(
          /Unless the server has it from elsewhere, mend the link\.$/,
        ),
      },
      { remedy: { words: "Take “Press” out of the menus until its page is there" } },
    ]);
  });

  test("a folder that lacks more pages than it has gets one finding, which doubts the folder", () => {
    const targets = Object.fromEntries(many(12, (n) => [`Course ${n}`, `/gone-${n}/`]));
    expect(
      findingsWith(targets, {}, [], undefined, 10).filter(({ kind }) => kind === "broken-link"),
    ).toMatchObject([
      {
        sentence: expect.stringMatching(/^The menus link to 12 pages that the folder lacks/),
        evidence: expect.stringMatching(/may not be the whole built site/),
      },
    ]);
  });

  test.each(["/+44%201632%20960000", "/about/tel+44%201632%20960000"])(
    "%s is a telephone number",
    (address) => {
      const [{ evidence, remedy }] = findingsWith({ Call: address }, { place: "footer" });
      expect([evidence, remedy]).toEqual([
        expect.stringMatching(/meant for tel:\+441632960000\.$/),
        undefined,
      ]);
    },
  );

  test("a broken Home is meant for the home page", () => {
    const [{ evidence, remedy }] = findingsWith({ Home: "/home.html" }, { place: "footer" });
    expect([evidence, remedy]).toEqual([
      expect.stringMatching(/meant for the home page\.$/),
      undefined,
    ]);
  });

  test("nobody is told to drop the privacy policy", () => {
    const [{ evidence, remedy }] = findingsWith({ Privacy: "/privacy/" }, { place: "footer" });
    expect([evidence, remedy]).toEqual([expect.stringMatching(/restore the page\.$/), undefined]);
  });

  test.each([
    [4, "4 entries of the “Study” menu"],
    [12, "12 other entries of the menus"],
  ])("%i broken links are one finding, and the main menu's stays apart", (count, start) => {
    const targets = Object.fromEntries(many(count, (n) => [`Course ${n}`, `/gone/${n}/`]));
    const findings = findingsWith(targets, { parent: "/study/" }, [
      link("jobs", "/jobs/", "Jobs", { vanished: true }),
    ]);
    expect(findings.map(({ sentence, paths }) => [sentence, paths.length])).toEqual([
      ["“Jobs” in the main menu leads to a page that is not there.", 1],
      [
        `${start}, such as “Course 0”, “Course 1” and “Course 2”, lead to pages that are not there.`,
        count,
      ],
    ]);
  });
});

test("a menu of one entry is no fault in a sidebar, or where an import skipped its other rows", async () => {
  const [rows] = CASES["lone-entry"];
  expect(findingsOf(rows, { crawl: { origins: { "/maps/": { source: "sidebar" } } } })).toEqual([]);

  const table =
    "Level 1,Level 2,URL\nStudy,,/study/\n,Fees,/fees/\n,Rooms,/rooms/\nVisit,,/visit/\n,Maps,/maps/\n,Rooms,/rooms/";
  const {
    plan,
    reports: [{ partialMenus }],
  } = await importFiles([{ name: "menus.csv", bytes: Buffer.from(table) }]);
  expect([review(plan).findings.length, review(plan, { partialMenus }).findings]).toEqual([1, []]);
});

test("an entry that leads nowhere yet still counts in its menu, but a planner's new page does not", () => {
  const kindsWith = (row) =>
    findingsOf([page("/visit/", "Visit"), page("/visit/maps/", "Maps"), row]).map(
      ({ kind }) => kind,
    );
  expect(kindsWith(page("/visit/tours/", "Tours", { planned: true }))).toEqual([]);
  expect(kindsWith({ path: "/visit/tours/", planned: true })).toEqual(["lone-entry"]);
});

test("a heading that promises one page is not made a link to another", () => {
  const remedyUnder = (name) =>
    findingsOf([heading("h", name), page("/jobs/", "Jobs", { parent: "/_menus/h" })]).find(
      ({ kind }) => kind === "lone-entry",
    ).remedy?.words;
  expect(["Careers", "Contact us"].map(remedyUnder)).toEqual([
    "Let “Careers” lead straight to “Jobs”, and drop the menu",
    undefined,
  ]);
});

test("many unused entries of one menu are one finding, with one remedy", () => {
  const quiet = many(4, (n) => page(`/about/q${n}/`, `Office ${n}`, { visits: 1 }));
  const plan = visited({});
  const { findings } = review({ ...plan, pages: [...plan.pages, ...quiet] });
  expect(findings.map(({ evidence, remedy }) => [evidence, remedy.decisions.length])).toEqual([
    ["Their 4 pages had 4 of the report's 19,204 visits.", 4],
  ]);
});

test.each(
  Object.entries({
    "the home page links to it": [{ path: "/study/fees/pay/", place: "list", crawlDepth: 1 }],
    "its own pages give the links": [
      { path: "/study/fees/pay/", place: "list" },
      ...many(35, (n) => ({ path: `/study/fees/pay/${n}/`, parent: "/study/", place: "list" })),
    ],
    "it is in an archive": [
      page("/about/archive/", "Archive"),
      { path: "/study/fees/pay/", parent: "/about/archive/", place: "list" },
    ],
  }),
)("a much linked page is not buried if %s", (_, rows) => {
  expect(findingsOf(rows, { crawl: CASES.buried[2] })).toEqual([]);
});

test("where a report gives zeros, a page with a blank is not called unused", () => {
  const plan = visited({ "/study/courses/c1/": 0 });
  plan.pages.find(({ path }) => path === "/about/history/").visits = undefined;
  expect(review(plan).findings).toEqual([]);
});

test.each([
  ["Alumni and friends of the university", "“Alumni and friends of the university”"],
  [
    "Alumni - Example/title> <meta name='description' content='For those who studied here'>",
    "“Alumni”",
  ],
])("an orphan goes by its title, if that can be quoted whole", (title, name) => {
  const crawl = { orphans: ["/alumni/"] };
  const [{ sentence }] = findingsOf([{ path: "/alumni/", title, place: "none" }], { crawl });
  expect(sentence).toBe(`${name} cannot be reached by following links from the home page.`);
});

test("the steps of a checkout may all lead to the cart", () => {
  const rowsOf = (path, label) => [
    page(path, label, { parent: "/about/" }),
    link("pay", path, "Payment", { parent: "/about/" }),
  ];
  expect(findingsOf(rowsOf("/cart/", "Cart"))).toEqual([]);
  expect(findingsOf(rowsOf("/shop/", "Shop"))).toMatchObject([{ kind: "many-labels" }]);
});

test("a broken link may be meant for the page that differs only in case and ending", () => {
  const broken = { address: "/open-days", label: "Visit", reason: "It was not found." };
  const rows = [page("/Open-Days.html", "Open days", { parent: "/study/" })];
  const [finding] = findingsOf(rows, { crawl: { brokenMenuLinks: [broken] } });
  expect(finding.evidence).toBe(
    "Its address is /open-days. It was not found. The link may be meant for /Open-Days.html.",
  );
});

test("visitors know a page of jobs by all its usual names", () => {
  const rows = [page("/work/", "Join us"), link("work", "/work/", "Careers", { place: "footer" })];
  expect(findingsOf(rows)).toEqual([]);
});

test("a crawl that may have missed menus drawn by scripts calls no page an orphan", () => {
  const orphans = ["/alumni/", "/jobs/"];
  const lost = orphans.map((path) => ({ path, place: "none" }));
  expect(findingsOf(lost, { crawl: { orphans, needsRendering: true } })).toEqual([]);
  const pages = [{ path: "/" }, page("/study/", "Study"), page("/about/", "About"), ...lost];
  expect(review({ ...planWith([]), pages }, { crawl: { orphans } }).findings).toEqual([]);
});

test("a lost folder is one finding, with its own page", () => {
  const orphans = ["", "a/", "b/", "c/"].map((name) => `/alumni/${name}`);
  const findings = findingsOf(
    orphans.map((path) => ({ path, place: "none" })),
    { crawl: { orphans } },
  );
  expect(findings.map(({ paths }) => paths)).toEqual([orphans]);
});

test("a button in a doubtful list, a folder's dropped query and a broken twin add no finding", () => {
  const rows = [
    page("/tour/", "Learn more"),
    link("twin", "/Contact-us/", "Contact"),
    link("more", "/study/courses/", "More", { place: "footer" }),
  ];
  const crawl = {
    isFolder: true,
    origins: { "/tour/": { unsure: "Nothing names this list as a menu." } },
    redirectedMenuLinks: [{ label: "Contact", address: "/contact/?topic=fees", to: "/contact/" }],
    brokenMenuLinks: [{ ...missing, label: "Contact", address: "/Contact-us/" }],
  };
  expect(findingsOf(rows, { crawl }).map(({ kind }) => kind)).toEqual(["broken-link"]);
});

test("a much linked page is not buried if the crawl saw the home page link to it", () => {
  const [rows, , crawl] = CASES.buried;
  const linkedFromHome = ["/study/fees/pay/"];
  expect(findingsOf(rows, { crawl: { ...crawl, linkedFromHome } })).toEqual([]);
});

test("orphans that are scattered over small folders are one finding", () => {
  const orphans = [...many(4, (n) => `/old/p${n}/`), ...many(5, (n) => `/f${n % 3}/lost-${n}/`)];
  const rows = orphans.map((path, n) => ({ path, title: `Report ${n}`, place: "none" }));
  expect(findingsOf(rows, { crawl: { orphans } }).map(({ sentence }) => sentence)).toEqual([
    expect.stringMatching(/^4 pages in \/old\/, such as “Report 0” and “Report 1”, cannot be/),
    expect.stringMatching(/^5 other pages, such as /),
  ]);
});

test.each([
  [301, "/study/costs/", [/Linking there spares/]],
  [301, "/", [/redirects to the home page, so its own page may be gone/]],
  [302, "/study/costs/", []],
  [301, "/fees/overview/", []],
  [301, "/login/?next=fees", []],
])("an entry that is sent by a %i to %s is told so: %s", (status, to, evidence) => {
  const redirectedMenuLinks = [{ label: "Fees", address: "https://example.org/fees", to }];
  const crawl = { redirectedMenuLinks, statuses: { "/fees": status } };
  expect(findingsOf([], { crawl }).map((finding) => finding.evidence)).toEqual(
    evidence.map((words) => expect.stringMatching(words)),
  );
});

test("a button after each product, and a heading's copy for phones, are no namesakes in a crawl", () => {
  const buttons = many(3, (n) => [
    page(`/about/p${n}/`, `Kit ${n}`),
    page(`/about/t${n}/`, "Trial"),
  ]);
  const copies = many(2, (n) => [
    heading(`visit${n}`, "Visit"),
    ...["Bus", "Train"].map((name) => page(`/${name}${n}/`, name, { parent: `/_menus/visit${n}` })),
  ]);
  const rows = [...buttons, ...copies].flat();
  expect(findingsOf(rows).map(({ kind }) => kind)).toEqual(["same-label", "same-label"]);
  expect(findingsOf(rows, { crawl: { origins: {} } })).toEqual([]);
  expect(findingsOf(CASES["same-label"][0], { crawl: { origins: {} } })).toHaveLength(1);
});

test.each([
  [20, []],
  [30, ["The sidebar of “Fees” has 30 entries, which is too many to scan."]],
])("a sidebar of %i entries gets %j", (count, sentences) => {
  const rows = many(count, (n) => page(`/study/fees/p${n}/`, `Office ${n}`));
  const origins = Object.fromEntries(rows.map(({ path }) => [path, { source: "sidebar" }]));
  expect(findingsOf(rows, { crawl: { origins } }).map(({ sentence }) => sentence)).toEqual(
    sentences,
  );
});

test.each([
  [
    "an overlong utility strip",
    many(20, (n) => page(`/u${n}/`, `Office ${n}`, { place: "utility" })),
  ],
  [
    "a menu whose labels repeat",
    many(24, (n) => page(`/about/p${n}/`, n % 8 ? `Office ${n}` : "Intro")),
  ],
])("%s is too long in a plan, but misread in a crawl", (_, rows) => {
  const origins = Object.fromEntries(rows.map(({ path }) => [path, { source: "main menu" }]));
  expect(findingsOf(rows).map(({ kind }) => kind)).toContain("long-menu");
  expect(findingsOf(rows, { crawl: { origins } })).toEqual([]);
});

test("labels whose links differed in a query are not called one page's", () => {
  const redirectedMenuLinks = [
    { label: "What it costs", address: "/study/fees/?a", to: "/study/fees/" },
  ];
  const crawl = { isFolder: true, redirectedMenuLinks };
  expect(findingsOf(CASES["many-labels"][0], { crawl })).toEqual([]);
});

test("no label is renamed away from the words of its page's address", () => {
  const rows = [
    page("/videos/", "Stream", { title: "Stream" }),
    link("v", "/videos/", "Videos", { place: "footer" }),
  ];
  expect(findingsOf(rows).map(({ kind, remedy }) => [kind, remedy])).toEqual([
    ["many-labels", undefined],
  ]);
});

test("a page that a broken entry is meant for is not also buried", () => {
  const [rows, , crawl] = CASES.buried;
  const brokenMenuLinks = [{ ...missing, address: "https://example.org/Study/fees/Pay" }];
  expect(findingsOf(rows, { crawl: { ...crawl, brokenMenuLinks } })).toMatchObject([
    { kind: "broken-link" },
  ]);
});

test("a crawled panel's second link to a page may be a button, but a heading is none", () => {
  const rows = [
    link("more", "/study/fees/", "Read more", { parent: "/study/" }),
    page("/about/costs/", "Costs", { column: true }),
    heading("other", "Other links", { parent: "/about/" }),
    ...["Rent", "Food"].flatMap((name) => [
      page(`/about/costs/${name}/`, name),
      page(`/${name}/`, name, { parent: "/_menus/other" }),
    ]),
  ];
  expect(findingsOf(rows, { crawl: { origins: {} } }).map(({ sentence }) => sentence)).toEqual([
    "“Other links” in the “About” menu says nothing of what is behind it.",
  ]);
});

test("a crawled menu is not lone beside entries that lead nowhere, and is without them", () => {
  const kindsWith = (...others) => {
    const frame = `<nav>${list("Study", "News", a("Visit", "#") + list("Maps", ...others))}</nav>`;
    const { plan, ...crawl } = learn(() => pageWith(frame));
    return review(plan, { crawl }).findings.map(({ kind }) => kind);
  };
  expect([kindsWith(), kindsWith(a("Parking", "#"))]).toEqual([["lone-entry"], []]);
});

test("two bars that a crawl joined are not one long menu", () => {
  const rows = many(12, (n) => page(`/p${n}/`, `Office ${n}`));
  const countWith = (bars) =>
    findingsOf(rows, { crawl: { lists: many(bars, () => ({ role: "main" })) } }).length;
  expect([countWith(1), countWith(2)]).toEqual([1, 0]);
});

test("a page that links reach under another ending is no orphan", () => {
  const rows = [
    { path: "/prize.html", place: "list" },
    { path: "/prize", place: "none" },
  ];
  expect(findingsOf(rows, { crawl: { orphans: ["/prize"] } })).toEqual([]);
});

test("namesakes get no remedy that would leave two of them alike", () => {
  const rows = ["Grants", "Fees", "Fees"].map((title, n) =>
    page(`/study/p${n}/`, "Fees", { title }),
  );
  expect(findingsOf(rows).map(({ kind, remedy }) => [kind, remedy])).toEqual([
    ["same-label", undefined],
  ]);
});

test("labels of pages that only name one canonical are not one page's", () => {
  const countWith = (from) =>
    findingsOf(CASES["many-labels"][0], {
      crawl: { moved: [{ from, to: "/study/fees/", hops: 0 }] },
    }).length;
  expect([countWith("/costs.html"), countWith("/study/fees.html")]).toEqual([0, 1]);
});

test("redirects in several menus are one finding", () => {
  const redirectedMenuLinks = SOUND.slice(4, 9).map(({ path, menuText }) => ({
    label: menuText,
    address: `/old${path}`,
    to: path,
  }));
  expect(findingsOf([], { crawl: { redirectedMenuLinks } })).toMatchObject([
    { sentence: expect.stringMatching(/^5 entries of the menus/) },
  ]);
});

test("a heading over one entry gives that entry its place and its words", () => {
  const [rows] = CASES["lone-entry"];
  const { words, decisions } = findingsOf(rows)[0].remedy;
  expect(words).toBe("Let “Visit” lead straight to “Maps”, and drop the menu");
  const { tree } = solve({ ...planWith(rows), decisions });
  expect(tree.children.filter(({ label }) => label === "Visit")).toMatchObject([
    { path: "/maps/" },
  ]);
});

test("a crawl that stopped early calls no page an orphan", () => {
  const [rows, , crawl] = CASES.orphan;
  expect(findingsOf(rows, { crawl: { ...crawl, stopped: "pages" } })).toEqual([]);
});

test("on any plan, ids are unique and the decisions of each remedy hold", () => {
  fc.assert(
    fc.property(improvePlans({ maxPages: 25, maxChanges: 0 }), ({ pages }) => {
      const plan = { settings: { layout: "improve" as const, makeRoom: "grow" as const }, pages };
      const { findings } = review(plan);
      expect(new Set(findings.map(({ id }) => id)).size).toBe(findings.length);
      for (const { remedy } of findings)
        expect(solve({ ...plan, decisions: remedy?.decisions }).lapsed).toBeUndefined();
    }),
    runs(80),
  );
});
