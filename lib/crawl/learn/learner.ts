import { SiteName } from "@/lib/labels/site-name";
import { parsePlan } from "@/lib/plan/parse";
import type { Plan } from "@/lib/plan/schema";
import type { ReadPage } from "../read/read-page";
import { findFrame } from "./frame";
import type { FoundList, FoundSidebar, ListChoices } from "./found-lists";
import { learnLists } from "./lists";
import { MenuTree, type Origin } from "./menu-tree";
import { Notes, type KeptSite } from "./notes";
import { brokenLinksIn, outcomesOf, type BrokenMenuLink, type Outcomes } from "./outcomes";
import { rowsOf } from "./rows";
import { learnSidebars } from "./sidebars";
import { Site, targetsIn, type CrawlFacts } from "./site";

export type { CrawlFacts, Origin };

export interface LearnedSite extends Outcomes {
  /** The site as it is today. Solved with no changes, it gives back the site's own menus. */
  plan: Plan;
  /** By path, for every row but home's. */
  origins: Record<string, Origin>;
  /** The paths of the pages that no link leads to from home. They are out of the navigation. */
  orphans: string[];
  brokenMenuLinks: BrokenMenuLink[];
  /** The lists of links on the page that the menus were read from, in its order. */
  lists: FoundList[];
  sidebars: FoundSidebar[];
  /** The keys of the chosen lists that this page does not have. */
  missingLists: string[];
  /** No menu was found, and the home page has scripts, which may draw one. */
  needsRendering: boolean;
}

/** Learns a site's menus from its pages. It keeps little of each, and requests nothing. */
export class Learner {
  private readonly notes: Notes;

  constructor(kept?: KeptSite) {
    this.notes = new Notes(kept);
  }

  /** Carries on from what `toJSON` gave. */
  static from(json: unknown): Learner {
    return new Learner(json as KeptSite);
  }

  /** Home comes first. */
  add(page: ReadPage): void {
    this.notes.add(page);
  }

  toJSON(): KeptSite {
    const { site } = this.notes;
    return { ...site, pages: site.pages.map((page) => ({ ...page, links: [...page.links] })) };
  }

  learn(facts: CrawlFacts, choices: ListChoices = {}): LearnedSite {
    const site = new Site(this.notes.site, facts);
    const tree = new MenuTree(site.home);
    const frame = findFrame(site, choices);
    const { page, main, utility, footer, doubt } = frame;
    const foundOn = page.path;
    tree.addAll(tree.home, main, "menu", { source: "main menu", foundOn, unsure: doubt });
    const sidebars = learnSidebars(site, tree, frame);
    // A link home in the footer or the utility strip is nearly always a logo or a copyright line.
    const elsewhere = (items: typeof main): typeof main =>
      items.filter(({ target }) => target !== site.home);
    tree.addAll(tree.home, elsewhere(utility), "utility", { source: "utility strip", foundOn });
    tree.addAll(tree.home, elsewhere(footer), "footer", { source: "footer", foundOn });

    tree.gatherSubMenus();

    const orphans = learnLists(site, tree);
    for (const target of orphans) tree.add(tree.home, { target }, "none", { source: "sitemap" });

    const dates = new Map(
      [...facts.sitemap].map(([address, values]) => [site.targetOf(address), values]),
    );
    const titles = site.pages.flatMap(({ page }) => page?.title ?? []);
    const siteName = new SiteName(titles, site.home.page?.title, facts.home);
    const { pages, origins } = rowsOf(tree, siteName, (target) => dates.get(target));
    const entries = tree.all();
    const settings = { layout: "improve" };
    return {
      plan: parsePlan({ site: new URL(facts.home).origin, home: site.home.path, settings, pages }),
      origins,
      orphans: orphans.flatMap(({ path }) => path ?? []),
      brokenMenuLinks: brokenLinksIn(entries),
      ...outcomesOf(site, entries, facts),
      lists: frame.found,
      sidebars,
      missingLists: Object.keys(choices).filter(
        (key) => !frame.found.some((list) => list.key === key),
      ),
      needsRendering: targetsIn(main).size < 2 && site.home.page?.hasScripts === true,
    };
  }
}
