import fc from "fast-check";
import { expect, test } from "vitest";
import { Reading, readPage } from "@/lib/crawl/read/read-page";
import { a, college, crawlQuickly, HOME, list, page, pageWith } from "./support";
import { runs } from "@/tests/support/runs";

const { signal } = new AbortController();
/** Without the elements that hold the lists, which are each page's own. */
const plain = (read) => ({ ...read, blocks: read.blocks.map(({ holder, ...block }) => block) });

test.each([
  ["nested elements", "<div>".repeat(900_000)],
  ["drawings that are never closed", "<b><desc></b>".repeat(300_000)],
  [
    "links",
    `<ul>${Array.from({ length: 80_000 }, (_, index) => `<li><a href="/${index}.pdf">File</a>`).join("")}`,
  ],
])("a page of endless %s is read in part, and that is said", async (_, endless) => {
  const { site } = await college({ "/news/": page(a("Fees")) + endless, "/fees/": page() });
  expect((await crawlQuickly(site)).report).toMatchObject({ pages: 4, cutShort: ["/news/"] });
});

test("reading a long page can be stopped", async () => {
  const stop = new AbortController();
  const reading = new Reading().read("<p>Words</p>".repeat(400_000), HOME, stop.signal);
  stop.abort();
  await expect(reading).rejects.toThrow(/aborted/);
});

test("a dropdown that pages repeat is read once, and comes out as if it were read each time", async () => {
  const entry = fc.constantFrom(
    a("Study") + list("Fees", "Visas", "Halls", "Sport"),
    `<button>About</button><div class="mega"><h3>Visit</h3>${list("Maps", "Parking", "Jobs", "Staff")}</div>`,
    a("Here") + list(a("Up", "../"), a("Down", "down/"), a("Part", "#part"), "Give"),
    a("Now") + list('<span class="current">This</span>', "One", "Two", "Three"),
    `${a("Shop")}<script></script>${list("Tea", "Cups", "Pots", "Jars")}`,
    "News",
  );
  const around = fc.constantFrom(
    "",
    "<header>",
    "<footer>",
    "<!--",
    "<main>",
    '<div class="slider">',
    "<p>Words</p>",
    "<svg>",
    '<base href="https://example.net/">',
  );
  const html = fc
    .tuple(around, fc.array(entry, { maxLength: 5 }))
    .map(([before, entries]) => pageWith(`${before}<nav>${list(...entries)}</nav>`));
  await fc.assert(
    fc.asyncProperty(html, html, async (first, second) => {
      const reading = new Reading();
      await reading.read(first, HOME, signal);
      expect(plain(await reading.read(second, `${HOME}a/b/`, signal))).toEqual(
        plain(readPage(second, `${HOME}a/b/`)),
      );
    }),
    runs(150),
  );

  const reading = new Reading();
  const menu = pageWith(`<nav>${list(a("Study") + list("Fees", "Visas", "Halls"), "News")}</nav>`);
  const [one, other] = [
    await reading.read(menu, HOME, signal),
    await reading.read(menu, `${HOME}a/`, signal),
  ];
  expect(other.blocks[0].items[0]).toBe(one.blocks[0].items[0]);
});
