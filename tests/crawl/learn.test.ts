import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { knownSites, scoreSite } from "@/bench/crawl/known-sites";
import { readPage } from "@/lib/crawl/read/read-page";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { a, HOME, learn, learnFrame, list, menusOf, pageWith } from "./support";
import { runs } from "@/tests/support/runs";

test.each([
  ["nested lists", `<nav>${list(a("Study") + list("Fees", "Visas"), "News")}</nav>`],
  ["no nav", `<div id="x">${list(a("Study") + list("Fees", "Visas"), "News")}</div>`],
  [
    "no lists",
    `<div class="bar"><div class="dropdown">${a("Study")}<div class="dropdown-menu">${a("Fees")}${a("Visas")}</div></div>${a("News")}</div>`,
  ],
  [
    "a list beside its entry",
    `<nav><ul><li>${a("Study")}</li>${list("Fees", "Visas")}<li>${a("News")}</li></ul></nav>`,
  ],
  [
    "a button that opens it",
    `<nav>${list(`${a("Study")}<button>Show submenu</button>${list("Fees", "Visas")}`, "News")}</nav>`,
  ],
  [
    "descriptions, icons and hidden words",
    `<nav>${list(a("Study") + list('<a href="/fees/"><div>Fees</div><p>What a year costs</p></a>', '<a href="/visas/"><i class="material-icons">flight</i>Visas <span class="sr-only">(current)</span>›</a>'), "News")}</nav>`,
  ],
  [
    "a copy for phones, a skip link, a logo and social icons",
    `<a href="#main">Skip to content</a><div class="mobile-menu">${list("Study", "Fees", "Visas", "News")}</div><header><a class="logo" href="/">Example</a><nav>${list(a("Study") + list("Fees", "Visas"), "News")}</nav><div class="social">${a("Posts", "https://social.example.net/us")}</div></header>`,
  ],
  [
    "halves around a logo",
    `<header><nav>${list(a("Study") + list("Fees", "Visas"))}<a href="/"><img class="logo" alt="Example"></a>${list("News")}</nav></header>`,
  ],
  [
    "beside a search box",
    `<nav><div><form role="search"><label>Find</label><input><button>Go</button></form></div>${list(a("Study") + list("Fees", "Visas"), "News")}</nav>`,
  ],
  [
    "a header that shares a style with the footer",
    `<header class="header-footer-group"><nav>${list(a("Study") + list("Fees", "Visas"), "News")}</nav></header>`,
  ],
  [
    "a wrapper that is named for the footer",
    `<div class="sticky-footer"><header><nav>${list(a("Study") + list("Fees", "Visas"), "News")}</nav></header></div>`,
  ],
  [
    "beneath an announcement",
    `<h6>Closed on Monday</h6><nav class="navbar">${list(a("Study") + list("Fees", "Visas"), "News")}</nav>`,
  ],
  [
    "a hidden name",
    `<nav><h2>Main menu</h2>${list(a("Study") + list("Fees", "Visas"), "News")}</nav>`,
  ],
])("a main menu is learned from %s", (_, frame) => {
  expect(learnFrame(frame)).toBe("Study(Fees, Visas), News");
});

test("a shop's header is not taken for its menu for phones, nor its cart's pop-up for a menu", () => {
  const header = `<header class="header header--mobile-center header--has-menu"><nav>${list("Tea", "Cups")}</nav><div class="header__icons">${a("Basket")}</div></header>`;
  const popUp = `<div class="cart-notification">${list("Cart", "Checkout")}</div>`;
  expect(learnFrame(`<div class="header-wrapper">${header}${popUp}</div>`)).toBe(
    "Tea, Cups, Cart@list, Checkout@list, Basket@utility",
  );
});

test("the footer leaves out a page's own links, and those that go on with a sentence", () => {
  const note = `<p>All names on this site belong to their owners, and are ${a("used with consent", "/marks/")}.</p>`;
  const { plan } = learn((path) =>
    pageWith(
      `<nav>${list("Study", "News")}</nav><footer>${list("Privacy", "Terms", a("Edit", `https://code.example.net${path}`))}${note}</footer>`,
    ),
  );
  expect(menusOf(plan)).toBe("Study, News, Marks@list, Privacy@footer, Terms@footer");
});

test("a mega-menu's columns are headings, however they are marked", () => {
  const columns = `<div class="mega"><div><h3>Courses</h3>${list("Art", "Law")}</div><div><h3>Help</h3>${a("Fees")}${a("Visas")}</div></div>`;
  const flat = `<div class="dropdown-menu">${a("Team")}<h6 class="dropdown-header">Visit</h6>${a("Maps")}${a("Parking")}<hr>${a("Jobs")}</div>`;
  expect(
    learnFrame(
      `<nav>${list(`<button>Study</button>${columns}`, `<a href="#">About</a>${flat}`)}</nav>`,
    ),
  ).toBe("Study(Courses(Art, Law), Help(Fees, Visas)), About(Team, Visit(Maps, Parking), Jobs)");
});

test("the utility strip, the footer, outside links and pages listed twice each have their place", () => {
  const frame = `<header><div class="top-bar">${list("Staff", "Alumni")}</div><nav>${list(a("About") + list("Contact", "History"), a("Shop", "https://shop.example.com/"), "News")}</nav></header>`;
  const { plan, origins } = learn(() =>
    pageWith(frame).replace(
      "</main>",
      `</main><footer><h4>Legal</h4>${list("Privacy", "Contact")}</footer>`,
    ),
  );
  expect(menusOf(plan)).toBe(
    "About(Contact, History), Shop→, News, Staff@utility, Alumni@utility, Privacy@footer, Contact→@footer",
  );
  expect(origins["/privacy/"]).toEqual({ source: "footer", foundOn: "/" });
});

test("a section's sidebar is its menu, even if it opens one branch at a time; a table of contents is not", () => {
  const { plan } = learn((path) => {
    const branch =
      a("Apply", "/study/apply/") +
      (path.startsWith("/study/apply/")
        ? list(a("Dates", "/study/apply/dates/"), a("Forms", "/study/apply/forms/"))
        : "");
    const sidebar = path.startsWith("/study/")
      ? `<aside>${list(branch, a("Fees", "/study/fees/"), a("Visas", "/study/visas/"))}</aside>`
      : "";
    return pageWith(
      `<nav>${list("Study", "News")}</nav>${sidebar}`,
      `<nav>${list(a("One", "#one"), a("Two", "#two"))}</nav>`,
    );
  });
  expect(menusOf(plan)).toBe("Study(Apply(Dates, Forms), Fees, Visas), News");
});

test("a page in no menu is listed on the page that its breadcrumbs or its address name, if that links to it", () => {
  const contents = {
    "/": a("Latest", "/news/orchard/") + a("Featured", "/report/"),
    "/news/": a("Orchard", "/news/orchard/") + a("Older", "/news/page/2/"),
    "/news/page/2/": a("Rowing", "/news/rowing/"),
    "/study/": a("Report"),
    "/report/": `<ol class="breadcrumb"><li>${a("Home", "/")}<li>${a("Study")}</ol>`,
  };
  const sitemap = new Map([[`${HOME}forgotten/`, { lastmod: "2026-01-05" }]]);
  const broken = new Map([[`${HOME}gone/`, "It was not found."]]);
  const learned = learn(
    (path) => pageWith(`<nav>${list("Study", "News", "Gone")}</nav>`, contents[path]),
    { sitemap, broken },
  );
  expect(menusOf(learned.plan)).toBe(
    "Study(Report@list), News(Orchard@list, 2@list, Rowing@list), Gone→",
  );
  expect(learned.origins["/report/"].source).toBe("breadcrumbs");
  expect(learned.orphans).toEqual(["/forgotten/"]);
  expect(learned.plan.pages.at(-1)).toMatchObject({ place: "none", lastmod: "2026-01-05" });
  expect(learned.brokenMenuLinks).toEqual([
    { address: `${HOME}gone/`, label: "Gone", reason: "It was not found." },
  ]);
});

test("a label stays text, and a script's address is no link", () => {
  const frame = `<nav>${list(a("&lt;b&gt;Fees &amp; more", "/fees/"), a("Run", "javascript:alert(1)"), a("Data", "data:text/html,x"), "News")}</nav>`;
  expect(learnFrame(frame)).toBe("<b>Fees & more, News");
});

test("any soup of tags gives a plan that solves, with every page that home links to and no link of its own making", () => {
  const tags = [
    "<nav>",
    "</nav>",
    "<ul>",
    "</ul>",
    "<li>",
    "</li>",
    "<div class=dropdown>",
    "</div>",
    "<footer>",
    "<aside>",
    "<h3>",
    "</h3>",
    "</a>",
    "<main>",
    "Words",
    "<hr>",
    "<svg>",
    "</svg>",
    "<a>",
    "<a href='http://['>",
  ];
  const piece = fc.oneof(
    fc.constantFrom(...tags),
    fc.constantFrom("A", "B", "C", "D E").map((label) => a(label)),
    fc.constant(a("Up", "/")),
    fc.constant(a("Part", "/a/#part")),
  );
  fc.assert(
    fc.property(
      fc.array(fc.array(piece, { maxLength: 60, size: "max" }), { minLength: 2, maxLength: 2 }),
      ([frame, rest]) => {
        const htmlOf = (path) => frame.join("") + (path === "/" ? "" : rest.join(""));
        const { plan } = learn(htmlOf);
        expect(() => menusOf(plan)).not.toThrow();
        const written = `${frame.join("")}${rest.join("")}`;
        const targets = plan.pages
          .slice(1)
          .flatMap(({ path, link, linkless }) => (linkless ? [] : (link ?? path)));
        // A link to a part of a page may be the only one to that page.
        for (const target of targets)
          expect(written).toMatch(new RegExp(`href="${target}(?:#part)?"`));
        for (const link of readPage(htmlOf("/"), HOME).links)
          expect(plan.pages.map(({ path }) => new URL(path, HOME).href)).toContain(link);
      },
    ),
    runs(120),
  );
});

describeWithReferenceData("real sites with known menus", () => {
  test.each(knownSites(referencePath("sites")))("$name has its menus learned", async (site) => {
    const folder = mkdtempSync(`${tmpdir()}/clickplan-site-`);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { f1, labels } = await scoreSite(site, folder);
    expect(f1).toBeGreaterThanOrEqual(0.9);
    expect(labels).toBeGreaterThanOrEqual(0.95);
  });
});
