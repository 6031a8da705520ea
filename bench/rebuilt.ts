// Matches real sites against rearranged copies on another host: npm run bench:rebuilt -- FOLDER...
// Each folder is a built site. The copy is made from its crawl, so the right pairs are known.
import path from "node:path";
import { crawl } from "@/lib/crawl/crawl";
import { mergeReading } from "@/lib/merge/merge";
import { readingOfCrawl } from "@/lib/merge/reading";
import { isSitePage } from "@/lib/navigation/steps/match-pages";
import type { Page } from "@/lib/plan/schema";
import { slugOf } from "@/lib/plan/titles";
import { ownFolder } from "@/lib/plan/urls";

console.log(
  "| Site | Pages moved | Taken: right, wrong | Asked: right, wrong | Not found |\n| --- | --- | --- | --- | --- |",
);
for (const folder of process.argv.slice(2)) {
  const { plan } = await crawl(folder, { site: "https://www.example.org" });
  const pages = plan.pages.filter((page) => isSitePage(page) && page.path !== plan.home);
  const copies = new Map(
    pages.flatMap((page, index) => rebuilt(page, index).map((copy) => [page.path, copy])),
  );
  const added = pages
    .filter((_, index) => index % 10 === 5)
    .map((page, index) => ({ path: `/new/${index}/`, title: `More ${page.title}` }));
  const reading = readingOfCrawl(
    {
      ...plan,
      site: "https://preview.example.org",
      pages: [{ path: plan.home }, ...copies.values(), ...added],
    },
    { gone: pages.map((page) => page.path) },
  );
  const today = { ...plan, hasMenus: true, pages: plan.pages.map((page, id) => ({ ...page, id })) };
  const { redirects, likelyPairs } = mergeReading(
    { today, plan: today, nextId: today.pages.length, named: new Set() },
    reading,
  );

  const [taken, asked] = [redirects, likelyPairs].map((pairs) => {
    const right = pairs.filter(({ from, to }) => copies.get(from)?.path === to).length;
    return [right, pairs.length - right];
  });
  const cells = [
    path.basename(folder),
    copies.size,
    taken.join(", "),
    asked.join(", "),
    copies.size - taken[0] - asked[0],
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * One page in ten is dropped, and the others go to other folders. Of those, a half get another last step, a
 * third another title and a fifth another heading.
 */
function rebuilt({ path: old, title, heading }: Page, index: number): Page[] {
  if (index % 10 === 9) return [];
  const step = index % 2 === 0 ? `page-${index}` : slugOf(ownFolder(old).replace(/^.*\//, ""));
  return [
    {
      path: `/section-${index}/${step}/`,
      title: index % 3 === 0 ? `Reworded ${index}` : title,
      heading: index % 5 === 0 ? `Rewritten ${index}` : heading,
    },
  ];
}
