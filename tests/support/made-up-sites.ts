import fc from "fast-check";

const row = fc.record({
  kind: fc.constantFrom("page", "page", "page", "page", "heading", "link"),
  above: fc.nat(),
  target: fc.nat(),
  place: fc.constantFrom(...Array(7).fill(undefined), "list", "list", "footer", "utility", "none"),
  word: fc.nat(30),
});

/** A small site as a crawl gives it: each row names its parent and its words, and follows that parent. */
export const sites = fc.array(row, { minLength: 1, maxLength: 14, size: "max" }).map((rows) => {
  const pages = [{ path: "/", title: "Home" }];
  for (const [index, { kind, above, target, place, word }] of rows.entries()) {
    const holders =
      place === "footer" || place === "utility" ? [pages[0]] : pages.filter(({ link }) => !link);
    const real = pages.filter(({ link, linkless }) => !link && !linkless);
    const menuText = `Word ${word}`;
    pages.push({
      path: kind === "page" ? `/page-${index}/` : `/_menus/${kind}-${index}`,
      title: menuText,
      menuText,
      parent: holders[above % holders.length].path,
      ...(place && (kind === "page" || place === "footer" || place === "utility") && { place }),
      ...(kind === "heading" && { linkless: true }),
      ...(kind === "link" && { link: real[target % real.length].path }),
    });
  }
  return pages;
});

export const edits = fc.array(
  fc.record({
    kind: fc.constantFrom("move", "rename", "swap", "add", "link", "delete", "place", "heading"),
    first: fc.nat(),
    second: fc.nat(),
  }),
  { maxLength: 5, size: "max" },
);

const isWithin = (pages, page, top) =>
  page === top ||
  (page.parent !== undefined &&
    isWithin(
      pages,
      pages.find(({ path }) => path === page.parent),
      top,
    ));

/** The site after some edits, each of which leaves a tree. New rows are marked with `mark`. */
export function edited(site, wanted, mark = "new") {
  let pages = site.map((page) => ({ ...page }));
  for (const [index, { kind, first, second }] of wanted.entries()) {
    if (pages.length < 2) break;
    const page = pages[1 + (first % (pages.length - 1))];
    const holders = pages.filter(({ link }) => !link);
    const holder = holders[second % holders.length];
    const words = { title: `${mark} ${index}`, menuText: `${mark} ${index}` };
    const made = { ...words, path: `/_menus/${mark}-${index}`, parent: holder.path };

    if (kind === "move" && !isWithin(pages, holder, page))
      Object.assign(page, { parent: holder.path, place: undefined });
    if (kind === "rename") page.menuText = words.menuText;
    if (kind === "swap") pages = [...pages.filter((other) => other !== page), page];
    if (kind === "add") pages.push({ ...made, path: `/${mark}-${index}/` });
    if (kind === "link") pages.push({ ...made, link: "https://shop.example.net/" });
    if (kind === "delete") pages = pages.filter((other, _, all) => !isWithin(all, other, page));
    if (kind === "place" && !page.linkless && !page.link)
      page.place = ["list", "none", undefined][second % 3];
    if (kind === "heading" && !page.place) {
      pages.push({ ...made, parent: page.parent, linkless: true });
      page.parent = made.path;
    }
  }
  return pages;
}
