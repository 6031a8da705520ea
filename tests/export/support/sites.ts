import { exportResult } from "@/lib/export/export-result";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";

export const SITE = "https://www.example.org";

export function solved(input) {
  const plan = parsePlan(input);
  return { plan, result: solve(plan) };
}

/** The main file of an export, as bytes. */
export async function exported(format, source) {
  const { files } = await exportResult(format, source);
  return Buffer.from(files[0].content);
}

/** Titles that some format gives a meaning of its own. */
export const AWKWARD_TITLES = [
  "Fees & funding",
  'The "big" day',
  "Tom's <b>bold</b> idea",
  "</a><script>alert(1)</script>",
  "Hours: 9:00",
  "=SUM(A1:A9)",
  "'=quoted",
  "-1",
  "@home",
  "No",
  "null",
  "1:30",
  "2025-01-01",
  "1.10",
  "<<",
  "=",
  "# not a comment",
  "a, b; c",
  "&amp; &copy &#65;",
  "]]>",
  "C:\\new\\table",
  "{{ .Title }}",
  "_x0041_",
  "__proto__",
  "constructor",
  "Café 👩‍🎓",
  "القبول والتسجيل",
  "שלום (עולם)",
  "入学案内",
];

/** A small site whose layout has a promotion, generated menus, a heading and a planned page. */
export const COLLEGE = {
  site: SITE,
  settings: { homeWidth: 5, menuWidth: 4, promotions: [1] },
  pages: [
    { path: "/", title: "Example College" },
    { path: "/study/", title: "Study", owner: "Admissions" },
    { path: "/study/apply/", title: "Apply", limit: 1, penalty: 50 },
    { path: "/study/fees/", title: "Fees", limit: 1, penalty: 2.5 },
    { path: "/study/online/", title: "Online", planned: true },
    { path: "/about/contact.html", title: "Contact" },
    { path: "/about/Map.html?campus=1&zoom=2", title: "Contact" },
    { path: "/odd/", title: "Odd names" },
    ...AWKWARD_TITLES.map((title, index) => ({ path: `/odd/${index}/`, title, label: title })),
  ],
};

/** Sections of `perSection` pages each, with no limits. */
export function largeSite(pages, perSection = 50) {
  const pathOf = (index) => `/s${Math.floor(index / perSection)}/p${index}`;
  return { site: SITE, pages: Array.from({ length: pages }, (_, i) => ({ path: pathOf(i) })) };
}

/** One page more than a sitemap holds. Its menus stay as they are, which is quick. */
export const OVERFULL = { ...largeSite(50_001), settings: { layout: "improve", maxChanges: 0 } };
