import type { Demand } from "@/lib/plan/demands";
import type { Placement } from "@/lib/plan/entries";
import { placeOf } from "@/lib/plan/places";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import type { Topic } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { decidedTreeOf } from "@/lib/rules/decided-tree";

/**
 * Tells an owner, in a sentence, what put a page where it stands. It takes no solve, and names only
 * the entries above the page. What meeting a missed limit would take is for `explain` to say.
 */
export class Placings {
  private readonly layout: Plan["settings"]["layout"];
  private readonly topics: Map<string | undefined, Topic>;
  /** The keys of the entries that a planner has moved, or whose change they have accepted. */
  private readonly decided = new Set<string>();

  constructor(
    plan: Plan,
    { lapsed = [] }: Result,
    private readonly demands: ReadonlyMap<string, Demand>,
  ) {
    this.layout = plan.settings.layout;
    this.topics = new Map(decidedTreeOf(plan).topics.map((topic) => [topic.path, topic]));
    plan.decisions?.forEach((decision, index) => {
      if (lapsed.some((lapse) => lapse.decision === index)) return;
      if (decision.kind === "move") this.decided.add(pageKey(decision.path));
      if (decision.kind === "accept") this.decided.add(pageKey(decision.change.path));
    });
  }

  /** A page that is out of the navigation has no placement. */
  why(path: string, placement: Placement | undefined): string {
    if (!placement) return this.whyUnlisted(path);
    const { entry, parent } = placement;
    if (!parent) return "It is the home page.";
    if (this.isDecided(path)) return "The web team chose this place for it.";
    if (entry.promoted) return this.whyPromoted(placement);
    if (entry.place === "footer" || entry.place === "utility") {
      const place = entry.place === "footer" ? "footer" : "utility strip";
      return `It belongs in the ${place}, which is on every page.`;
    }
    if (this.layout === "free") {
      return "This layout ignores sections, and places pages by their limits and then their visits.";
    }
    return `${this.whyInSection(placement)}${this.movedAbove(parent)}.`;
  }

  private isDecided(path: string | undefined): boolean {
    return path !== undefined && this.decided.has(pageKey(path));
  }

  private whyUnlisted(path: string): string {
    const topic = this.topics.get(path);
    if (this.isDecided(path)) return "The web team took it out of the navigation.";
    if (topic?.page?.vanished) return "It is no longer found on the site.";
    return topic && placeOf(topic) !== "none"
      ? "Its section is out of the navigation, and so it is too."
      : "It is marked as a page that no menu or list links to.";
  }

  private whyPromoted({ entry, depth }: Placement): string {
    const limit = this.demands.get(entry.path ?? "")?.limit;
    const level = this.topics.get(entry.path)?.level ?? 0;
    const isForOwnLimit = limit !== undefined && depth <= limit && level > limit;
    if (this.layout === "improve") {
      const aim = isForOwnLimit ? "meets its limit" : "is among the changes that help most";
      return `It gets a shortcut here, which ${aim}. It also stays where it is today.`;
    }
    const aim = isForOwnLimit ? "to meet its limit" : "so that more limits can be met";
    return `It was lifted out of its section ${aim}.`;
  }

  private whyInSection({ entry, parent }: Placement): string {
    let section = parent;
    while (section?.entry.kind === "menu") section = section.parent;
    const name = section?.parent && `“${section.entry.label}”`;
    const menu = name ? `the menu of ${name}` : "the main menu";
    if (entry.place === "list") return `It is listed on ${name ?? "the home page"}, not in a menu`;
    if (parent && section !== parent) {
      return `There is no room for everything in ${menu}, so it is under “${parent.entry.label}”`;
    }
    const topic = this.topics.get(entry.path);
    if (parent?.entry.column) return `It is in the column ${name}, which takes no click to open`;
    if (topic?.filedUnder) return `The web team put it under ${name}`;
    if (topic?.page?.pinned) return `It is pinned in ${menu}`;
    return name ? `It stays in its section, ${name}` : "It stays at the top level of the site";
  }

  /** A page goes wherever its section goes. */
  private movedAbove(parent: Placement): string {
    for (let above: Placement | undefined = parent; above; above = above.parent) {
      const { path, label, promoted } = above.entry;
      const isDecided = this.isDecided(path);
      if (!isDecided && !promoted) continue;
      const subject = above === parent ? "That section" : `“${label}”`;
      return `. ${subject} was ${isDecided ? "placed by the web team" : "lifted nearer the home page"}`;
    }
    return "";
  }
}
