import { menuVisitsOf } from "@/lib/plan/demands";
import type { Entry } from "@/lib/plan/result";
import { isSiteWide } from "@/lib/plan/places";
import { titleFromPath } from "@/lib/plan/titles";
import { titleOf, type Topic, type TopicTree } from "@/lib/plan/topic-tree";
import { decodeEscapes, isWebAddress, pageKey, PLACEHOLDERS, splitPath } from "@/lib/plan/urls";
import { AwayLabels } from "./away-labels";
import { inContext, isVague } from "./context";
import type { Language } from "./languages";
import { SiteName } from "./site-name";
import { isPlain, labelFromPath } from "./slug";
import { chosenLabel, labelsFrom } from "./sources";
import { languageOfFolder, languageOfSite } from "./tell-language";
import { LONG, SEPARATOR, SHORT } from "./text";

/** An entry, and the page or section whose words it takes. */
interface Labelled {
  entry: Entry;
  topic: Topic;
}

/** The words that a site's menus use for its pages. */
export class Labels {
  private readonly positions = new Map<string, number>();
  private readonly topics: Topic[];
  private readonly siteName: SiteName;
  private readonly away: AwayLabels;
  /** By position. */
  private readonly known: (string | undefined)[];
  private readonly titles: (string | undefined)[];
  private byKey: Map<string, Topic> | undefined;
  private language: Language | undefined;

  constructor(
    { root, topics }: TopicTree,
    private readonly site: string | undefined,
  ) {
    this.topics = topics;
    this.known = new Array<string | undefined>(topics.length);
    this.titles = new Array<string | undefined>(topics.length);
    const titles: string[] = [];
    topics.forEach(({ path, page }, position) => {
      this.positions.set(path, position);
      // The words of headings and links are menu text, which never has the site's name in it.
      if (path.startsWith(PLACEHOLDERS)) return;
      if (page?.title) titles.push(page.title.trim());
      if (page?.heading && page.heading !== page.title) titles.push(page.heading.trim());
    });
    this.siteName = new SiteName(titles, root.page?.title?.trim(), site);
    this.away = new AwayLabels(topics, this.siteName, (topic) => this.of(topic));
  }

  /** Its place in the site's own order. */
  positionOf(path: string): number {
    return this.positions.get(path) ?? this.topics.length;
  }

  topicAt(path: string): Topic | undefined {
    return this.topics.at(this.positionOf(path));
  }

  /** The language of a section's menu: that of its translation's folder, or else the site's. */
  languageAt(path: string): Language {
    return languageOfFolder(path) ?? (this.language ??= languageOfSite(this.topics[0], this.site));
  }

  /** A topic's label in its own section. */
  of(topic: Topic): string {
    const position = this.positionOf(topic.path);
    return (this.known[position] ??= this.choose(topic));
  }

  /**
   * Writes the title and label of the entries that one section lists, so that no two neighbours are
   * alike, and returns their positions. An entry whose page the plan no longer has keeps its words.
   */
  write(entries: Entry[], section: string | undefined): number[] {
    const keys = new Set<string>();
    const positions = entries.map((entry) => {
      const position = this.positionOf(entry.path ?? (entry.kind === "link" ? entry.link : ""));
      const topic = this.topics.at(position);
      if (!topic) return position;
      const title = (this.titles[position] ??= titleOf(topic));
      const label = (this.known[position] ??= this.choose(topic, title));
      entry.label =
        entry.promoted || isMovedUp(topic) ? this.awayFromSection(topic, section) : label;
      entry.title = entry.kind === "link" && !topic.page?.title ? entry.label : title;
      keys.add(keyOf(entry, entry.label));
      return position;
    });
    if (keys.size < entries.length) this.settleClashes(entries, positions, keys);
    return positions;
  }

  /** The visits that came through the site to the page at a position. */
  visitsAt(position: number): number {
    return menuVisitsOf(this.topics.at(position)?.page ?? {});
  }

  /** In the site's own order, so that the outcome does not depend on how the menus are arranged. */
  private settleClashes(entries: Entry[], positions: number[], taken: Set<string>): void {
    const byLabel = new Map<string, Labelled[]>();
    for (const index of [...entries.keys()].sort((a, b) => positions[a] - positions[b])) {
      const [entry, topic] = [entries[index], this.topics.at(positions[index])];
      const alike = byLabel.get(keyOf(entry, entry.label)) ?? [];
      if (topic) alike.push({ entry, topic });
      byLabel.set(keyOf(entry, entry.label), alike);
    }
    for (const alike of byLabel.values()) if (alike.length > 1) this.tellApart(alike, taken);
  }

  /** As `of`, but worked out afresh, for a page that may have been edited. */
  choose(topic: Topic, title = titleOf(topic)): string {
    const { page, path, parent } = topic;
    const chosen = chosenLabel(page);
    if (chosen) return chosen;
    if (!parent) {
      return title.length <= SHORT && !SEPARATOR.test(title) ? title : "Home";
    }
    if (page?.link !== undefined && !page.title) return this.ofLink(page.link);
    const isUntitled = !page?.title && !page?.heading;
    const label =
      isUntitled && isPlain(title)
        ? this.siteName.respell(title)
        : labelsFrom(path, page, this.siteName)[0];
    if (isUntitled && path.indexOf("/", parent.path.length + 1) > 0 && isVague(label)) {
      const folder = droppedFolderOf(topic);
      if (folder && !isVague(folder))
        return topic.children.length > 0 ? folder : inContext(label, folder);
    }
    return label;
  }

  private ofLink(link: string): string {
    if (isWebAddress(link)) return new URL(link).hostname.replace(/^www\./, "");
    this.byKey ??= new Map(this.topics.map((topic) => [pageKey(topic.path), topic]));
    const target = this.byKey.get(pageKey(link));
    return target && target.page?.link === undefined ? this.of(target) : labelFromPath(link);
  }

  /** A topic's label in the menu of `host`, which is not its own section. */
  awayFromSection(topic: Topic, host: string | undefined): string {
    return this.away.of(topic, host);
  }

  /** Whether another page that a visitor can meet has its label. */
  hasNamesake(topic: Topic): boolean {
    return this.away.hasNamesake(topic);
  }

  /** Tries one way after another, and gives each entry the first label that is its alone. */
  private tellApart(alike: Labelled[], taken: Set<string>): void {
    const { label } = alike[0].entry;
    const stayers = alike.filter(({ entry }) => !entry.promoted);
    const keeper =
      alike.find(({ topic }) => topic.page?.label) ??
      (stayers.length === 1 ? stayers[0] : alike.find(({ topic }) => topic.page?.menuText));
    const sourcesOf = (topic: Topic): string[] =>
      targetPathOf(topic) === topic.path ? labelsFrom(topic.path, topic.page, this.siteName) : [];
    const remarked = (remark: string | undefined): string | undefined =>
      remark && remark.toLowerCase() !== label.toLowerCase() ? `${label} (${remark})` : undefined;
    const ways: ((topic: Topic) => string | undefined)[] = [
      // A year names a folder, but a small number does not.
      (topic) => (topic.page ? undefined : droppedFolderOf(topic)?.replace(/^\d{1,3}$/, "")),
      (topic) =>
        sourcesOf(topic).find(
          (other) =>
            other.length <= LONG &&
            /\p{L}{2}/u.test(other) &&
            other.toLowerCase() !== label.toLowerCase(),
        ),
      (topic) =>
        alike.some((other) => other.topic.parent !== topic.parent)
          ? this.away.withContext(topic)
          : undefined,
      ({ page }) => remarked(page?.link && this.ofLink(page.link)),
      ...differencesOf(alike.map(({ topic }) => targetPathOf(topic))).map(
        (differenceIn) => (topic: Topic) => remarked(differenceIn(targetPathOf(topic))),
      ),
      // A long label is better than a numbered one.
      (topic) => sourcesOf(topic).find((other) => other.length > label.length),
    ];
    if (alike.some(({ entry }) => entry.promoted))
      ways.unshift((topic) => this.away.withContext(topic));

    let waiting = alike.filter((labelled) => labelled !== keeper);
    for (const way of ways) {
      const offers = waiting.map(({ topic }) => way(topic) || label);
      const keys = offers.map((offer, index) => keyOf(waiting[index].entry, offer));
      const counts = new Map<string, number>();
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
      waiting = waiting.filter(({ entry }, index) => {
        if (taken.has(keys[index]) || counts.get(keys[index]) !== 1) return true;
        taken.add(keys[index]);
        entry.label = offers[index];
        return false;
      });
    }

    let number = 1;
    waiting.sort((a, b) => b.topic.children.length - a.topic.children.length);
    for (const { entry } of keeper ? waiting : waiting.slice(1)) {
      do entry.label = `${label} (${++number})`;
      while (taken.has(keyOf(entry, entry.label)));
      taken.add(keyOf(entry, entry.label));
    }
  }
}

/** The path on this site that it leads to, or "". A link's own is a placeholder, as some headings' is. */
function targetPathOf({ path, page }: Topic): string {
  if (page?.link !== undefined) return isWebAddress(page.link) ? "" : page.link;
  return path.startsWith(PLACEHOLDERS) ? "" : path;
}

/** The folder that gave its place to a topic, as the only entry in it: "Fees" for /fees/overview/. */
function droppedFolderOf({ path, parent, filedUnder, page }: Topic): string | undefined {
  const [key, above] = [
    pageKey(splitPath(path).pathname),
    pageKey((filedUnder ?? parent)?.path ?? ""),
  ];
  const end = key.indexOf("/", above.length + 1);
  const isDropped = !page?.parent && key.startsWith(`${above}/`) && end > 0;
  return isDropped ? labelFromPath(key.slice(0, end)) : undefined;
}

/** Whether a decision has taken it out of its section. Under a heading in that section it is still there. */
function isMovedUp({ filedUnder, parent }: Topic): boolean {
  return filedUnder !== undefined && filedUnder !== parent && filedUnder !== parent?.parent;
}

/** The footer and the utility strip are menus of their own. */
function keyOf({ place }: Entry, label: string): string {
  return isSiteWide(place) ? `${place}\n${label.toLowerCase()}` : label.toLowerCase();
}

/** Ways to read off a path what sets it apart: the first folder that differs, or else its query. */
function differencesOf(paths: string[]): ((path: string) => string | undefined)[] {
  const stepsOf = (path: string): string[] => pageKey(splitPath(path).pathname).split("/");
  const [first, ...others] = paths.map(stepsOf);
  const level = first.findIndex((step, index) => others.some((steps) => steps[index] !== step));
  const brief = (text: string): string | undefined => (text.length <= SHORT / 2 ? text : undefined);
  return [
    (path) => {
      const steps = stepsOf(path);
      const isFolder = level > 0 && level < steps.length - 1;
      return isFolder ? brief(titleFromPath(steps.slice(0, level + 1).join("/"))) : undefined;
    },
    (path) => brief(decodeEscapes(splitPath(path).query)),
  ];
}
