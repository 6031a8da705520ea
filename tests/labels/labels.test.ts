import fc from "fast-check";
import { expect, test } from "vitest";
import { listEntries } from "@/lib/plan/entries";
import { solve } from "@/lib/solver/solve";
import { checkResult } from "@/tests/support/checker";
import { runs } from "@/tests/support/runs";

function labelsOf(pages, more = {}) {
  const { tree } = solve({ settings: { homeWidth: 50 }, pages, ...more });
  const byPath = new Map(listEntries(tree).map(({ entry }) => [entry.path, entry.label]));
  return pages.map(({ path }) => byPath.get(path));
}
const titled = (titles) => titles.map((title, index) => ({ path: `/${index + 1}`, title }));

test("a label is the planner's, the site's menu text, the heading, the title or the slug", () => {
  const sources = [
    { label: "Mine" },
    { menuText: "Theirs" },
    { heading: "Heading" },
    { title: "Title" },
    {},
  ];
  const labels = sources.map(
    (_, first) => labelsOf([Object.assign({ path: "/the-slug" }, ...sources.slice(first))])[0],
  );
  expect(labels).toEqual(["Mine", "Theirs", "Heading", "Title", "The slug"]);
});

test.each([
  ["a suffix", ["Fees | Example University", "Visas | Example University"], ["Fees", "Visas"]],
  ["a prefix", ["Example Library: Loans", "Example Library: Rooms"], ["Loans", "Rooms"]],
  [
    "a name and a tagline",
    ["Fees - Example - Learn for life", "Visas - Example - Learn for life"],
    ["Fees", "Visas"],
  ],
  ["breadcrumbs", ["Fees » Study » Example", "Labs » Research » Example"], ["Fees", "Labs"]],
  [
    "a suffix that most have, and that varies",
    [
      "Fees | Example College",
      "Visas – Example College",
      "Loans | Example College Library",
      "Maps | EXAMPLE COLL",
      "Jobs",
    ],
    ["Fees", "Visas", "Loans", "Maps", "Jobs"],
  ],
  ["a Japanese suffix", ["入試情報｜例示大学", "学生生活｜例示大学"], ["入試情報", "学生生活"]],
  ["a Japanese prefix in brackets", ["【例示商店】送料", "【例示商店】返品"], ["送料", "返品"]],
  ["a Cyrillic suffix", ["Приём — Университет", "Наука — Университет"], ["Приём", "Наука"]],
  ["an Arabic suffix", ["القبول | جامعة المثال", "البحث | جامعة المثال"], ["القبول", "البحث"]],
  [
    "nothing that titles do not share",
    ["Pay - online", "Part-time study"],
    ["Pay - online", "Part-time study"],
  ],
])("titles lose %s", (_, titles, labels) => {
  expect(labelsOf(titled(titles))).toEqual(labels);
});

test("a heading or a title from a template gives way to the page's own words", () => {
  const posts = titled(["Open days", "New labs", "Summer school"]);
  expect(labelsOf(posts.map((post) => ({ ...post, heading: "Our blog" })))).toEqual([
    "Open days",
    "New labs",
    "Summer school",
  ]);
  const heading = "Where to park when you visit the campus";
  const pages = [{ path: "/" }, { path: "/1", heading }].map((page) => ({
    ...page,
    title: "Example",
  }));
  expect(labelsOf(pages)[1]).toBe(heading);
});

test("a name that several pages share stays where the address says it too", () => {
  const pages = ["arts", "law", "music"].map((school) => ({
    path: `/${school}/contact`,
    title: "Contact",
    heading: `Talk ${school} with us`,
  }));
  const schools = ["/arts", "/law", "/music"].map((path) => ({ path }));
  expect(labelsOf([...pages, ...schools])[0]).toBe("Contact");
});

test("a label from an address gets back the title's ampersand", () => {
  const title = "Courses and degrees for careers in Art & Design";
  expect(labelsOf([{ path: "/art-design", title }])).toEqual(["Art & Design"]);
});

test.each([
  ["/evening-courses-for-adults-in-exampletown-centre", "Evening courses for working adults"],
  ["/aim-higher", "Aim higher"],
])("at %s, a headline is cut to the half that its address speaks of", (path, label) => {
  const title = "Aim higher: Evening courses for working adults";
  expect(labelsOf([{ path, title }])).toEqual([label]);
});

test("a heading is a slogan if the title has a word of the address and it has none", () => {
  const page = {
    path: "/request-a-tour",
    title: "Book a tour",
    heading: "Your future starts here",
  };
  expect(labelsOf([page])).toEqual(["Book a tour"]);
});

test("a title that is its page's file name is read as an address is", () => {
  expect(labelsOf([{ path: "/privacy-policy.html", title: "privacy-policy" }])).toEqual([
    "Privacy policy",
  ]);
});

test("a title that is only the site's own is passed over, as is a name with no separator", () => {
  const tagline = "Example - the college by the sea since 1890";
  expect(
    labelsOf(["/", "/events", "/get-started"].map((path) => ({ path, title: tagline }))),
  ).toEqual(["Home", "Events", "Get started"]);
  const pages = [
    { path: "/", title: "Example College" },
    ...titled(["Fees", "Sport", "Jobs"].map((name) => `${name} at Example College`)),
  ];
  expect(labelsOf(pages).slice(1)).toEqual(["Fees", "Sport", "Jobs"]);
});

test.each([
  ["/1", "Parking: permits, prices and where to find a space", "Parking"],
  ["/vpn", "Working safely from anywhere with the campus VPN", "VPN"],
  ["/get-help", "Find out how to get help with your account", "Get help"],
  ["/pruefungen", "Alles über Prüfungen, Fristen und Anmeldungen", "Prüfungen"],
  [
    "/2",
    "Travel grants and bursaries for students in their final year",
    "Travel grants and bursaries for students",
  ],
  [
    "/3",
    "Can I bring my bicycle into the hall of residence?",
    "Can I bring my bicycle into the hall of residence?",
  ],
  ["/stud", "Services for students with children", "Services for students with children"],
  ["/2024-03-01-csv-export", undefined, "CSV export"],
  ["/sra", undefined, "SRA"],
  ["/sri-lanka-spa-and-gym", undefined, "Sri lanka spa and gym"],
  ["/4", "Changelog ¶", "Changelog"],
])("%s, titled %j, is labelled %j", (path, title, label) => {
  expect(labelsOf([{ path, title }])).toEqual([label]);
});

test("an address's words are spelled as the site's titles always spell them", () => {
  const titles = titled(["Apply to UCAS", "Using GitHub", "Apply NOW", "Book now", "OPEN DAYS"]);
  const untitled = ["/ucas-dates", "/github", "/join-now", "/open-lectures"].map((path) => ({
    path,
  }));
  expect(labelsOf([...untitled, ...titles]).slice(0, 4)).toEqual([
    "UCAS dates",
    "GitHub",
    "Join now",
    "Open lectures",
  ]);
});

test("a long title that several pages share is still the label of those whose address says it", () => {
  const title = "Bildungs- und Sozialwissenschaften";
  const pages = ["a", "b", "c"].flatMap((name) => [
    { path: `/${name}/bildungs-und-sozialwissenschaften`, title },
    { path: `/${name}/` },
  ]);
  expect(labelsOf(pages)[0]).toBe(title);
});

test("neighbours with one title are told apart by their addresses", () => {
  const pages = [
    { path: "/autumn-fair", title: "Event" },
    { path: "/spring-fair", title: "Event" },
    { path: "/2023/survey" },
    { path: "/2024/survey" },
  ];
  expect(labelsOf(pages)).toEqual(["Autumn fair", "Spring fair", "Survey (2023)", "Survey (2024)"]);
});

test("a promoted entry carries its context where it needs it, unless a planner has named it", () => {
  const pages = [
    { path: "/library/" },
    { path: "/library/hours/", title: "Opening hours", limit: 1 },
    { path: "/library/renew/", title: "Renew a loan", limit: 1 },
    { path: "/library/contact/", label: "Contact", limit: 1 },
  ];
  expect(labelsOf(pages).slice(1)).toEqual(["Library opening hours", "Renew a loan", "Contact"]);
});

test("context comes from a section that has no namesake, and a copy out of the menus is none", () => {
  const pages = [
    ...["law", "art"].flatMap((school) =>
      ["", "courses/", "courses/options/"].map((rest) => ({ path: `/${school}/${rest}` })),
    ),
    { path: "/law/clinic/", limit: 1 },
    { path: "/art/clinic/", place: "none" },
  ].map((page) => (page.path === "/law/courses/options/" ? { ...page, limit: 1 } : page));
  expect(labelsOf(pages)).toEqual(expect.arrayContaining(["Law: Options", "Clinic"]));
});

test("whatever the words, every entry has a label, and no menu has two alike", () => {
  const words = fc.option(
    fc.oneof(
      fc.constantFrom("Overview", "overview", "Overview (2)", "More", "A | B", " ", "|", "2024"),
      fc.string({ unit: "grapheme", maxLength: 60 }).filter((text) => !text.includes("\0")),
    ),
    { nil: undefined },
  );
  const rows = fc.array(
    fc.record({ title: words, heading: words, menuText: words, limit: fc.constantFrom(1, 2, 9) }),
    { maxLength: 40, size: "max" },
  );
  fc.assert(
    fc.property(rows, fc.constantFrom("clicks", "names"), (rows, grouping) => {
      const pages = rows.map((row, index) => ({ path: `/s${index % 3}/${index}`, ...row }));
      const plan = { settings: { menuWidth: 3, grouping }, pages };
      expect(checkResult(plan, solve(plan))).toEqual([]);
    }),
    runs(150),
  );
});

test("headings of one name in numbered folders keep that name", () => {
  const pages = ["0", "2"].flatMap((number) =>
    ["a", "b"].map((name) => ({ path: `/${number}/maps/${name}` })),
  );
  expect(solve({ pages }).tree.children.map(({ label }) => label)).toEqual([
    "Maps (0)",
    "Maps (2)",
  ]);
});

test("links and headings of one name are told apart by where they lead, not by their placeholders", () => {
  const twice = (name, more) => [
    { path: `/_menus/${name}`, menuText: name, ...more[0] },
    { path: `/_menus/${name}~2`, menuText: name, ...more[1] },
  ];
  const pages = [
    ...twice("Blog", [{ link: "https://a.example.net/" }, { link: "https://b.example.net/" }]),
    ...twice("Apply", [{ link: "/grants" }, { link: "/jobs" }]),
    ...twice("Help", [{ linkless: true }, { linkless: true }]),
    { path: "/grants", parent: "/_menus/Help" },
    { path: "/jobs", parent: "/_menus/Help~2" },
  ];
  expect(labelsOf(pages.map((page) => ({ parent: "/", ...page }))).slice(0, 6)).toEqual([
    "Blog",
    "Blog (b.example.net)",
    "Apply",
    "Apply (Jobs)",
    "Help",
    "Help (2)",
  ]);
});

test.each([
  ["a slogan", { path: "/careers/", heading: "Make a difference", title: "Careers" }, "Careers"],
  [
    "a slogan, by a joined address",
    { path: "/whoweare/", heading: "Built to last", title: "Who we are" },
    "Who we are",
  ],
  ["a sentence", { path: "/jobs/", heading: "Work for good.", title: "Careers" }, "Careers"],
  ["both languages", { path: "/p1/", heading: "History沿革", title: "沿革" }, "沿革"],
  ["its folder", { path: "/gallery/a1/", title: "Gallery - Summer" }, "Summer"],
  ["its own link", { path: "/p2/", heading: "User guide#" }, "User guide"],
  ["search words", { path: "/services/", title: "Dental services in Exampletown" }, "Services"],
])("a label does without %s", (_, page, label) => {
  expect(labelsOf([page, { path: "/gallery/" }])[0]).toBe(label);
});

test("a heading is kept where the title is a file's name, and C# keeps its sign", () => {
  const pages = [
    { path: "/how_to_park", heading: "Parking", title: "how_to_park" },
    { path: "/p3", heading: "Visual C#" },
  ];
  expect(labelsOf(pages)).toEqual(["Parking", "Visual C#"]);
});

test("the site's name goes from the start of labels, but not from a sentence", () => {
  const titles = ["Acme Mailing Lists", "Acme™ Security", "Acme releases", "Acme wins a prize"];
  const pages = [{ path: "/", title: "Welcome to Acme" }, ...titled(titles)];
  expect(labelsOf(pages, { site: "https://acme.example.org" }).slice(1)).toEqual([
    "Mailing Lists",
    "Security",
    "Releases",
    "Acme wins a prize",
  ]);
});

test("the site's name as every page's heading names none of them", () => {
  const pages = ["history", "board", "hall"].map((name) => ({
    path: `/${name}/`,
    heading: "Our club",
  }));
  const home = { path: "/", title: "Welcome to our club" };
  expect(labelsOf([home, ...pages]).slice(1)).toEqual(["History", "Board", "Hall"]);
});

test("the site's name goes though the home page's title has more words", () => {
  const titles = [
    "Drama at the Hill Road School",
    "Welcome to Hill Road School",
    "Art - Hill Road School",
    "Hill Road School Trips",
  ];
  const pages = [{ path: "/", title: "Hill Road School in Exampletown" }, ...titled(titles)];
  expect(labelsOf(pages).slice(1)).toEqual(["Drama", "Welcome", "Art", "Trips"]);
});
