import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { qualityOf } from "@/bench/menus/quality";
import { importFiles } from "@/lib/import/import-files";
import { suggest } from "@/lib/import/suggest/suggest";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";

const SECTIONS = ["/", "/study/", "/research/", "/about/", "/contact/"];
const suggestFor = (rows, others = SECTIONS, options = {}) =>
  suggest(
    parsePlan({ pages: [...others, ...rows].map((row) => (row.path ? row : { path: row })) }),
    options,
  );
/** For menus that make room with a More list. */
const suggestWithMore = (rows) =>
  suggest(
    parsePlan({
      settings: { makeRoom: "more", worthwhile: false },
      pages: [{ path: "/" }, ...rows],
    }),
  );
const placeOf = (path, rows) =>
  suggestFor(rows).plan.pages.find((page) => page.path === path).place;
const many = (count, pathAt) => Array.from({ length: count }, (_, index) => pathAt(index));
const mainMenuOf = ({ plan }) =>
  solve(plan).tree.children.flatMap(({ label, place }) => (place ? [] : label));

test.each([
  [
    "footer",
    [
      "/privacy-policy/",
      "/about/accessibility/",
      "/impressum.html",
      "/mentions-legales/",
      "/aviso-legal/",
      "/algemene-voorwaarden/",
      "/polityka-prywatnosci/",
      "/プライバシーポリシー/",
      "/利用規約/",
    ],
  ],
  [
    "none",
    [
      "/tag/fees/",
      "/study/page/2/",
      "/study/?page=3",
      "/study/?sort=name",
      "/search/",
      "/suche/",
      "/warenkorb/",
      "/panier/",
      "/contact/thank-you/",
      "/danke/",
      "/カート/",
      "/404.html",
    ],
  ],
  ["utility", ["/login/", "/mon-compte/"]],
  [
    undefined,
    [
      "/research/privacy/",
      "/privacy-research-group/",
      "/study/library/search/",
      "/?p=12",
      "/it/",
      "/term-dates/",
    ],
  ],
])("the place %s is suggested for %j", (place, paths) => {
  expect(paths.map((path) => [path, placeOf(path, [path])])).toEqual(
    paths.map((path) => [path, place]),
  );
});

test("a page is known by its title where its address says nothing", () => {
  expect(placeOf("/p7/", [{ path: "/p7/", title: "Datenschutzerklärung" }])).toBe("footer");
});

test.each([
  ["/news/", "3 posts listed on News.", many(3, (n) => `/news/rowers-win-title-${n}/`)],
  ["/actualites/", "12 posts listed on Actualites.", many(12, (n) => `/actualites/a${n}/`)],
  ["/produkte/", "11 products listed on Produkte.", many(11, (n) => `/produkte/stuhl-${n}/`)],
  ["/staff/", "12 people listed on Staff.", many(12, (n) => `/staff/profile-${n}/`)],
  [
    "/courses/",
    "30 pages, too many for a menu, listed on Courses.",
    many(30, (n) => `/courses/c${n}/`),
  ],
])("%s gets the line %j", (section, reason, paths) => {
  const { suggestions } = suggestFor([section, ...paths]);
  expect(suggestions.filter(({ place }) => place === "list")).toMatchObject([
    { reason, count: paths.length },
  ]);
});

test("dated posts are listed on their blog, not in menus of years and months", () => {
  const { plan } = suggestFor([
    "/blog/",
    ...many(6, (n) => `/blog/202${n % 2}/0${1 + (n % 3)}/post-${n}/`),
  ]);
  const blog = solve(plan).tree.children.at(-1);
  expect(blog.children.map(({ kind, place }) => [kind, place])).toEqual(
    Array(6).fill(["page", "list"]),
  );
});

test("hundreds of pages under home leave a main menu of the pages that visitors expect", () => {
  const posts = many(300, (n) => `/ten-tips-for-your-garden-${n}/`);
  const expected = ["/services/", "/pricing/", "/about/", "/contact/"];
  expect(mainMenuOf(suggestFor([...posts, ...expected], ["/"]))).toEqual([
    "Services",
    "Pricing",
    "About",
    "Contact",
  ]);
  expect(mainMenuOf(suggestFor(posts, ["/"]))).toHaveLength(4);
});

test("a translated copy is a language switch, and keeps its own legal pages", () => {
  const suggested = suggestFor(["/fr/", "/fr/etudes/", "/fr/cookies/"]);
  expect(mainMenuOf(suggested)).toEqual(["Study", "Research", "About", "Contact"]);
  expect(solve(suggested.plan).tree.children.filter(({ place }) => place)).toMatchObject([
    { label: "Français", place: "utility" },
  ]);
});

test("where every page is in a language's folder, the fullest language gives the main menu", () => {
  const paths = [...SECTIONS.map((path) => `/de${path}`), "/en/", "/en/study/"];
  expect(mainMenuOf(suggestFor(paths, ["/"]))).toEqual(["Study", "Research", "About", "Contact"]);
});

test("pages in an order that nobody chose stand where visitors expect them", () => {
  const paths = ["/contact/", "/about/", "/blog/", "/pricing/", "/hosting/", "/features/"];
  const rows = [...paths, "/hosting/faq/", "/hosting/servers/", "/hosting/overview/"];
  const suggested = suggestFor(rows, ["/"], { reorder: true });
  expect(mainMenuOf(suggested).join()).toBe("Features,Hosting,Pricing,Blog,About,Contact");
  expect(solve(suggested.plan).tree.children[1].children.map(({ label }) => label)).toEqual([
    "Overview",
    "Servers",
    "FAQ",
  ]);
  expect(mainMenuOf(suggestFor(rows, ["/"])).join()).toBe(
    "Contact,About,Blog,Pricing,Hosting,Features",
  );
});

test("improving a full main menu does not tuck Pricing, About or Contact away", () => {
  const menu = ["Tours", "Hire", "Maps", "Jobs", "Pricing", "About us", "Contact"].map(
    (menuText, index) => ({ path: `/${index}/`, menuText, visits: 7 - index }),
  );
  const { plan } = suggestWithMore([...menu, { path: "/0/coast/", menuText: "Coast", visits: 20 }]);
  expect(mainMenuOf({ plan }).join()).toBe("Tours,Hire,Pricing,About us,Contact,Coast,More");
});

test("no pin takes a place that a limit needs", () => {
  const pinsWith = (count) =>
    suggestFor(many(count, (n) => ({ path: `/p${n}/`, limit: 1 }))).plan.pages.filter(
      ({ pinned }) => pinned,
    ).length;
  expect([4, 5, 6].map(pinsWith)).toEqual([2, 1, 0]);
});

test("a folder that is alone in its menu gives its place to its pages", () => {
  const posts = many(12, (n) => `/news/story-${n}/`);
  const { plan } = suggestFor(["/news/", ...posts, "/news/by/arts/", "/news/by/sport/"]);
  const menu = solve(plan)
    .tree.children.at(-1)
    .children.filter(({ place }) => !place);
  expect(menu.map(({ label }) => label)).toEqual(["Arts", "Sport"]);
});

test("a heading's twenty entries are one dropdown in the alphabet's order, not ranges", () => {
  const letters = [..."tsrqponmlkjihgfedcba"];
  const { plan } = suggestFor(
    letters.map((name) => `/uses/${name}/`),
    SECTIONS,
    { reorder: true },
  );
  const uses = solve(plan).tree.children.find(({ label }) => label === "Uses");
  expect(uses.children.map(({ label }) => label).join("")).toBe("ABCDEFGHIJKLMNOPQRST");
});

test("questions and headlines are listed on their section's page", () => {
  const titles = [
    "Can I bring my bicycle into the hall?",
    "Who do I tell that I am leaving early?",
    "Fees",
  ];
  const rows = titles.map((title, index) => ({ path: `/study/${index}/`, title }));
  expect(placeOf("/study/0/", rows)).toBe("list");
  expect(placeOf("/study/0/", [rows[0], rows[2]])).toBeUndefined();
  const title = "Could the college do more to help those who work at night time?";
  expect(placeOf("/study/0/", [{ ...rows[0], title }, rows[2]])).toBe("list");
});

test("of too many sections the leading ones stay in the menu, but no chance few of a long run", () => {
  const sectionOf = (name, size) => [
    `/study/${name}/`,
    ...many(size, (n) => `/study/${name}/p${n}/`),
  ];
  const small = many(16, (n) => sectionOf(`s${n}`, 4)).flat();
  const rows = [...small, ...sectionOf("arts", 200)];
  expect(["arts", "s15"].map((name) => placeOf(`/study/${name}/`, rows))).toEqual([
    undefined,
    "list",
  ]);
  expect(
    placeOf("/study/arts/", [...many(200, (n) => `/study/c${n}/`), ...sectionOf("arts", 4)]),
  ).toBe("list");
});

test("what a planner has set stays, and so does a listing by its own width", () => {
  const rows = [
    { path: "/privacy/", place: "menu" },
    { path: "/terms/", pinned: true },
    { path: "/search/", limit: 1 },
    { path: "/news/", menuWidth: 40 },
    ...many(30, (n) => `/news/n${n}/`),
  ];
  expect(suggestFor(rows, ["/", "/study/"]).suggestions).toEqual([]);
});

test("a plan starts with improve only where the site's own menus are known", () => {
  expect(suggestFor([]).plan.settings).toMatchObject({
    layout: "sections",
    stretch: 2,
    grouping: "names",
    makeRoom: "grow",
    footerClicks: 2,
    worthwhile: true,
  });
  expect(suggestFor([{ path: "/fees/", menuText: "Fees" }]).plan.settings.layout).toBe("improve");
});

test("a main menu of seven takes a shortcut itself, unless the plan says how wide it may grow", () => {
  const pages = [
    ...many(7, (n) => ({ path: `/s${n}/`, menuText: `Section ${n}` })),
    { path: "/s0/fees/", menuText: "Fees", limit: 1 },
  ];
  const placeWith = (settings) =>
    solve(suggest(parsePlan({ settings, pages })).plan).tree.children.find(
      ({ promoted }) => promoted,
    ).place;
  expect([{}, { homeWidth: 6 }, { makeRoom: "grow" }].map(placeWith)).toEqual([
    undefined,
    "utility",
    "utility",
  ]);
});

describeWithReferenceData("the real sites of the corpus", () => {
  const folder = referencePath("corpus", "sites");
  test.each(readdirSync(folder))(
    "%s gets a main menu that one More list can complete, good labels and predictable menus",
    async (name) => {
      const imported = await importFiles([{ name, bytes: readFileSync(`${folder}/${name}`) }]);
      const { plan } = suggest(imported.plan, { reorder: !imported.hasOrder });
      const quality = qualityOf(plan, solve(plan).tree);
      // The solver folds any main menu to its width, so count the entries that it is given.
      const given = {
        ...plan,
        settings: { ...plan.settings, layout: "improve" as const, maxChanges: 0 },
      };
      const { mainMenu } = qualityOf(plan, solve(given).tree);
      expect(mainMenu).toBeGreaterThanOrEqual(4);
      expect(mainMenu).toBeLessThanOrEqual(plan.settings.homeWidth - 1 + plan.settings.menuWidth);
      expect(quality.inMenus.poor).toBeLessThanOrEqual(0.03 * quality.inMenus.labels);
      expect(quality.predictable).toBeGreaterThanOrEqual(0.95 * quality.generated);
    },
  );
});

test("a shop's policies and its sign-in leave no heading behind in the main menu", () => {
  const policies = ["privacy-policy", "refund-policy", "shipping-policy"];
  const rows = [
    ...policies.map((name) => `/policies/${name}`),
    "/account/login",
    "/account/orders",
  ];
  const suggested = suggestFor(rows);
  expect(mainMenuOf(suggested)).toEqual(["Study", "Research", "About", "Contact"]);
  expect(placeOf("/policies/refund-policy", rows)).toBe("footer");
  expect(placeOf("/account/login", rows)).toBe("utility");
  expect(solve(suggested.plan).unlisted ?? []).toEqual([]);
});

test("a long Japanese title that mentions privacy is no legal page", () => {
  const title = "大学での研究と学生のプライバシーについて考える公開講座のご案内";
  expect(placeOf("/lecture/", [{ path: "/lecture/", title }])).toBeUndefined();
});

test("a folder that holds the whole site gives its pages to the main menu", () => {
  const names = ["camps", "retreats", "events", "donate", "staff"];
  const rows = ["/", "/gallery/", ...names.flatMap((name) => many(4, (n) => `/cms/${name}/p${n}`))];
  expect(mainMenuOf(suggestFor(rows, []))).toEqual(
    expect.arrayContaining(["Camps", "Retreats", "Events", "Donate", "Staff", "Gallery"]),
  );
});

test("Contact stays in a main menu that large sections would fill", () => {
  const sections = many(12, (index) =>
    many(9, (page) => `/topic-${index}/page${"x".repeat(page)}`),
  );
  const rows = [...sections.flat(), ...many(9, (index) => `/note-${index}`)];
  expect(placeOf("/contact/", rows)).toBeUndefined();
});

test("a link home is not moved under More to make room", () => {
  const rows = [
    { path: "/_menus/home", link: "/", menuText: "Home" },
    ...many(6, (n) => ({ path: `/s${n}/`, menuText: `Topic ${n}`, visits: 5 })),
    { path: "/s0/apply/", menuText: "Apply", visits: 900 },
  ];
  expect(mainMenuOf(suggestWithMore(rows))).toEqual(expect.arrayContaining(["Home", "Apply"]));
});

test("what nobody looks for in a menu gets no shortcut, unless it has a limit", () => {
  const unsought = [
    "/study/portal/sign-in/",
    "/study/portal/sign-in/code/",
    "/study/portal/forgot-password/",
    "/study/apply/step-2/",
    "/study/apply/form/submitted/",
    "/study/anmeldung/schritt-3/",
    "/about/2024/05/a-new-library/",
    "/data/budget-2024/",
    "/data/budget-2025/",
    "/data/budget-2025/tables/",
    "/privacy/",
  ];
  const sought = [
    "/study/apply/",
    "/study/portal/",
    "/study/entry-2025/",
    "/research/sign-language/",
  ];
  const rows = [...unsought, ...sought].map((path) => ({ path, visits: 900 }));
  const { pages } = suggestFor([...rows, { path: "/research/login/", limit: 1 }]).plan;
  expect(pages.flatMap(({ path, neverPromote }) => (neverPromote ? path : []))).toEqual(unsought);
});

test("a page deep in a section is small print by its title, and not by its address alone", () => {
  const rows = [
    { path: "/study/law/copyright/", title: "A course for publishers", visits: 9 },
    { path: "/study/law/terms/", title: "Terms of use", visits: 9 },
  ];
  const barred = suggestFor(rows).plan.pages.filter(({ neverPromote }) => neverPromote);
  expect(barred.map(({ path }) => path)).toEqual(["/study/law/terms/"]);
});

test.each([
  [many(3, (n) => `/study/kinds/k${n}/`), /^3 pages moved up a level, out of \/study\/kinds\/,/],
  [many(5, (n) => `/pages/p${n}/`), /^5 pages in \/pages\/ moved up to stand under home/],
  [many(20, (n) => `/shops/s${n}/`), /^Shown as one wide menu, .*Shops \(20 entries\)/],
])("a suggestion says in plain words what it does: %#", (rows, reason) => {
  expect(suggestFor(rows).suggestions).toContainEqual(
    expect.objectContaining({ reason: expect.stringMatching(reason) }),
  );
});
