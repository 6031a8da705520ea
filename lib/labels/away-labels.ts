import { groupBy } from "@/lib/plan/group-by";
import type { Topic } from "@/lib/plan/topic-tree";
import { ownFolder, pageKey } from "@/lib/plan/urls";
import { saysNoMore, sharesWord } from "./alike";
import { inContext, isVague } from "./context";
import type { SiteName } from "./site-name";
import { isReadable } from "./slug";
import { labelsFrom } from "./sources";
import { languageOfFolder } from "./tell-language";
import { compact, LONG, SHORT } from "./text";
import { ABOUT_US, HOME_TITLE, MAIN } from "./vocabulary";

/** The labels of entries that stand away from their own sections, as shortcuts and promotions do. */
export class AwayLabels {
  /** The pages that a visitor can meet, by their labels. */
  private byLabel: Map<string, Topic[]> | undefined;

  constructor(
    private readonly topics: Topic[],
    private readonly siteName: SiteName,
    /** A topic's label in its own section. */
    private readonly labelOf: (topic: Topic) => string,
  ) {}

  /** A label that is vague, or that another page has too, takes its section's name with it to `host`'s menu. */
  of(topic: Topic, host: string | undefined): string {
    const label = this.labelOf(topic);
    if (topic.page?.label?.trim()) return label;
    const name = this.betterNameOf(topic);
    if (name) return name;
    const withContext = this.withContext(topic, host);
    if (withContext.length > LONG) return label;
    // "Contact", from under "About us" or "Resources", is the whole site's.
    const section = sectionOf(topic);
    const top = section?.level === 1 ? this.labelOf(section) : undefined;
    if (top !== undefined && HOME_TITLE.test(top)) return label;
    const isSiteOwn =
      top !== undefined &&
      (ABOUT_US.has(compact(top)) || (isVague(top) && MAIN.has(compact(label))));
    if (isVague(label) && !isSiteOwn) return withContext;
    const tellsApart = section && !isListedAway(topic) && !sharesWord(label, this.labelOf(section));
    return tellsApart && this.hasNamesake(topic) ? withContext : label;
  }

  /** With the name of the nearest section that says something. A section lends none within its own menu. */
  withContext(topic: Topic, host?: string): string {
    const saysLittle = (above: Topic): boolean =>
      (isVague(this.labelOf(above)) || this.hasNamesake(above)) && !isListedAway(above);
    let section = sectionOf(topic);
    while (section?.parent?.parent && saysLittle(section)) section = section.parent;
    const label = this.labelOf(topic);
    if (!section?.parent || section.path === host) return label;
    const name = this.labelOf(section);
    return HOME_TITLE.test(name) ? label : inContext(label, name);
  }

  /**
   * Another of a page's own names, where its entry is a whole description, or where its title was
   * copied from the page beside it.
   */
  private betterNameOf(topic: Topic): string | undefined {
    const { path, page, parent } = topic;
    if (!page || page.link !== undefined) return undefined;
    const label = this.labelOf(topic);
    const isPoor = page.menuText ? label.length > LONG : this.hasNamesake(topic, parent);
    if (!isPoor) return undefined;
    return labelsFrom(path, page, this.siteName).find(
      (name) =>
        name.length <= SHORT && isReadable(name) && !isVague(name) && !saysNoMore(label, name),
    );
  }

  /** A page and its translation may have one label, but no visitor meets both. */
  private hasNamesake(topic: Topic, within?: Topic): boolean {
    this.byLabel ??= groupBy(this.topics, (other) =>
      other.page?.link !== undefined || other.page?.place === "none"
        ? undefined
        : this.labelOf(other),
    );
    const language = languageOfFolder(topic.path);
    return (this.byLabel.get(this.labelOf(topic)) ?? []).some(
      (other) =>
        other !== topic &&
        (!within || other.parent === within) &&
        languageOfFolder(other.path) === language,
    );
  }
}

function sectionOf({ filedUnder, parent }: Topic): Topic | undefined {
  return filedUnder ?? parent;
}

/** A crawl lists a page on whichever page links to it. Outside that page's folder, it may be on another topic. */
function isListedAway({ path, page }: Topic): boolean {
  return (
    page?.place === "list" &&
    page.parent !== undefined &&
    !pageKey(path).startsWith(`${ownFolder(page.parent)}/`)
  );
}
