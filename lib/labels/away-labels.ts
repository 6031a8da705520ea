import { groupBy } from "@/lib/plan/group-by";
import { isListedAway } from "@/lib/plan/places";
import type { Topic } from "@/lib/plan/topic-tree";
import { folderAbove } from "@/lib/plan/urls";
import { saysNoMore, sharesWord } from "./alike";
import { inContext, isVague } from "./context";
import type { SiteName } from "./site-name";
import { isReadable } from "./slug";
import { labelsFrom } from "./sources";
import { languageOfFolder } from "./tell-language";
import { compact, LONG, SHORT } from "./text";
import { ABOUT_US, EMPTY_LABELS, HELP, HOME_TITLE, MAIN } from "./vocabulary";

/** The labels of entries that stand away from their own sections, as shortcuts and promotions do. */
export class AwayLabels {
  /** The pages that a visitor can meet, by their labels in lower case. */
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
    // A dropdown has room for a page's description, which a shortcut has not.
    if (topic.page?.menuText && label.length > LONG)
      return this.ownNameOf({ ...topic, page: { ...topic.page, heading: label } }, LONG) ?? label;
    // A title may have been copied from the page beside it.
    if (!topic.page?.menuText && this.hasNamesake(topic, topic.parent)) {
      const own = this.ownNameOf(topic, SHORT, (name) => !saysNoMore(label, name));
      if (own) return own;
    }

    const section = this.lenderOf(topic, host);
    if (!section || !this.needsContext(topic, section)) return label;
    const withContext = inContext(label, this.labelOf(section));
    const fuller =
      withContext.length > SHORT &&
      this.ownNameOf(topic, SHORT, (name) => !saysNoMore(name, label) && saysNoMore(label, name));
    return fuller || (withContext.length > LONG ? label : withContext);
  }

  /** With its section's name, if that says anything. */
  withContext(topic: Topic): string {
    const [label, section] = [this.labelOf(topic), this.lenderOf(topic)];
    return section ? inContext(label, this.labelOf(section)) : label;
  }

  /** The nearest section whose name says something. It lends none within its own menu. */
  private lenderOf(topic: Topic, host?: string): Topic | undefined {
    const saysLittle = (above: Topic): boolean =>
      (isVague(this.labelOf(above)) || this.hasNamesake(above)) && !isListedAway(above.page);
    let section = sectionOf(topic);
    while (section?.parent?.parent && saysLittle(section)) section = section.parent;
    if (!section?.parent || section.path === host) return undefined;
    const name = this.labelOf(section);
    return HOME_TITLE.test(name) || EMPTY_LABELS.has(compact(name)) ? undefined : section;
  }

  private needsContext(topic: Topic, section: Topic): boolean {
    const [label, name] = [this.labelOf(topic), this.labelOf(section)];
    // "Contact" is the whole site's, from under "About us" or "Resources", or at /contact.html.
    const isUsual = MAIN.has(compact(label)) || HELP.has(compact(label));
    const isSiteOwn =
      (isUsual && folderAbove(topic.path) === "/") ||
      (sectionOf(topic)?.level === 1 &&
        (ABOUT_US.has(compact(name)) || (isVague(name) && isUsual)));
    if (isVague(label) && !isSiteOwn) return true;
    return this.hasNamesake(topic) && !isListedAway(topic.page) && !sharesWord(label, name);
  }

  /** The best of the names that a page's heading, title and address give, among those that suit. */
  private ownNameOf(
    { path, page }: Topic,
    longest: number,
    suits: (name: string) => boolean = () => true,
  ): string | undefined {
    if (!page || page.link !== undefined) return undefined;
    return labelsFrom(path, page, this.siteName).find(
      (name) => name.length <= longest && isReadable(name) && !isVague(name) && suits(name),
    );
  }

  /** A page and its translation may have one label, but no visitor meets both. */
  hasNamesake(topic: Topic, within?: Topic): boolean {
    this.byLabel ??= groupBy(this.topics, (other) =>
      other.page?.link !== undefined || other.page?.place === "none"
        ? undefined
        : this.labelOf(other).toLowerCase(),
    );
    const language = languageOfFolder(topic.path);
    return (this.byLabel.get(this.labelOf(topic).toLowerCase()) ?? []).some(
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
