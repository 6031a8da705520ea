import fc from "fast-check";

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });
// Unlike fc.integer, this does not favour the ends of its range.
export const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Ties, decimals that floating point cannot add, and sums that differ by 0.01 in a million. */
const penalties = fc.constantFrom(
  fc.constant(undefined),
  between(0, 3),
  between(1, 30),
  between(0, 40).map((cents) => cents / 100),
  fc.constantFrom(1_000_000, 999_999.99, 500_000, 499_999.99, 0.01),
);

const rowOf = (penalty, requiredOneIn) =>
  fc.record({
    above: between(0, 999),
    spelling: fc.constantFrom("", "", "/", ".html", "/index.html"),
    role: fc.constantFrom(...Array(9).fill("page"), "unlisted", "linkless"),
    parent: sometimes(between(0, 999), 8),
    limit: fc.constantFrom(undefined, 1, 1, 2, 2, 2, 3, 3, 4),
    penalty,
    required: sometimes(fc.constant(true), requiredOneIn),
    menuWidth: sometimes(between(2, 4), 6),
    visits: sometimes(fc.oneof(between(0, 5), between(0, 1000)), 2),
  });

const settings = fc.record({
  layout: fc.constantFrom("sections", "sections", "sections", "sections", "free"),
  homeWidth: fc.constantFrom(2, 2, 3, 4),
  menuWidth: fc.constantFrom(2, 2, 3),
  promotions: fc.array(between(0, 2), { maxLength: 4 }).map((caps) => caps.sort().reverse()),
  defaultLimit: sometimes(between(1, 4), 8),
});

function pagesOf(rows, reach) {
  const folders = [""];
  const pages = [{ path: "/" }];
  for (const [index, { above, spelling, role, parent, ...fields }] of rows.entries()) {
    // A short reach makes deep chains, and a long one bushes.
    const folder = `${folders.at(-1 - (above % Math.min(reach, folders.length)))}/p${index}`;
    if (folder.split("/").length <= 8) folders.push(folder);
    if (role === "unlisted") continue;
    pages.push({
      path: folder + spelling,
      ...fields,
      linkless: role === "linkless" || undefined,
      parent: parent === undefined ? undefined : pages[parent % pages.length].path,
    });
  }
  return pages;
}

const steering = fc.record({
  place: sometimes(fc.constantFrom("list", "list", "list", "footer", "utility", "none"), 4),
  pinned: sometimes(fc.constant(true), 6),
  neverPromote: sometimes(fc.constant(true), 8),
  link: sometimes(fc.constantFrom("https://shop.example.com/", "/"), 8),
  column: sometimes(fc.constant(true), 4),
  entrances: sometimes(between(0, 300), 6),
});

/** Only a page with nothing beneath it can be a link, and only one with entries a column. */
function steer(pages, choices) {
  const stem = (path) => path.replace(/(\/|\.html|\/index\.html)$/, "");
  return pages.map((page, index) => {
    const { link, column, ...choice } = choices[index];
    const isLeaf = !pages.some(
      (other) =>
        other !== page &&
        (other.parent === page.path || other.path.startsWith(`${stem(page.path)}/`)),
    );
    const hasEntry = pages.some((other) =>
      other.parent
        ? other.parent === page.path
        : stem(other.path).replace(/\/p\d+$/, "") === stem(page.path),
    );
    return {
      ...page,
      ...choice,
      ...(isLeaf && page.path !== "/" && !page.linkless && { link }),
      ...(hasEntry && page.path !== "/" && { column }),
    };
  });
}

/** Plans that are crowded enough that limits are missed. `steered` adds places, pins, links, columns and their settings. */
export function smallPlans({ maxPages = 8, requiredOneIn = 6, steered = false } = {}) {
  const plans = plainPlans(maxPages, requiredOneIn);
  if (!steered) return plans;
  const choices = fc.array(steering, { minLength: maxPages + 1, maxLength: maxPages + 1 });
  return fc
    .tuple(plans, choices, fc.constantFrom(0, 0, 1, 2), between(1, 3))
    .map(([{ settings, pages }, choices, stretch, footerClicks]) =>
      JSON.parse(
        JSON.stringify({
          settings: { ...settings, stretch, footerClicks },
          pages: steer(pages, choices),
        }),
      ),
    );
}

export function improvePlans({ maxPages, maxChanges }) {
  const plans = fc.oneof(smallPlans({ maxPages }), smallPlans({ maxPages, steered: true }));
  return fc
    .tuple(
      plans,
      between(0, maxChanges),
      between(0, maxChanges),
      fc.constantFrom(0, 0.01, 2, 50),
      fc.constantFrom("more", "more", "grow"),
    )
    .map(([{ settings, pages }, one, other, clickCost, makeRoom]) => ({
      settings: {
        ...settings,
        layout: "improve",
        maxChanges: Math.max(one, other),
        clickCost,
        makeRoom,
      },
      pages,
    }));
}

function plainPlans(maxPages, requiredOneIn) {
  return fc
    .tuple(penalties, between(0, maxPages), between(0, maxPages))
    .chain(([penalty, ...sizes]) => {
      const size = Math.max(...sizes);
      const rows = fc.array(rowOf(penalty, requiredOneIn), { minLength: size, maxLength: size });
      return fc.tuple(rows, fc.constantFrom(2, 4, 999, 999), settings, between(0, 9));
    })
    .map(([rows, reach, settings, homeless]) => {
      const pages = pagesOf(rows, reach).slice(homeless === 0 ? 1 : 0);
      // As a file would hold it: without the fields that are undefined.
      return JSON.parse(JSON.stringify({ settings, pages }));
    });
}
