import { Labels } from "@/lib/labels/labels";
import { compact, fold, wordsOf } from "@/lib/labels/text";
import type { Place } from "@/lib/plan/values";
import type { Page, Plan } from "@/lib/plan/schema";
import { buildTopicTree, isPage, listTopics, type Topic } from "@/lib/plan/topic-tree";
import { decodeEscapes, pageKey, splitPath } from "@/lib/plan/urls";

/** The fields that a suggestion gives one page or folder. None of them had a value before. */
export type SuggestedEdit = Pick<
  Page,
  "path" | "place" | "parent" | "label" | "pinned" | "neverPromote" | "menuWidth"
>;

export interface Suggestion {
  /** The same each time that this plan is surveyed. */
  id: string;
  place: Place;
  /** One sentence, with the count in it. */
  reason: string;
  /** How many pages it affects. */
  count: number;
  edits: SuggestedEdit[];
}

/** A plan's topic tree, and the suggestions that have been made for it so far. */
export class Survey {
  readonly home: Topic;
  readonly topics: Topic[];
  readonly suggestions: Suggestion[] = [];
  /** The language folder that holds the site itself, or else home. */
  top: Topic;
  private readonly labels: Labels;
  private readonly places = new Map<Topic, Place>();
  private readonly parents = new Map<Topic, string>();

  constructor(readonly plan: Plan) {
    const tree = buildTopicTree(plan);
    this.home = this.top = tree.root;
    this.topics = tree.topics;
    this.labels = new Labels(tree, plan.site);
  }

  labelOf(topic: Topic): string {
    return topic.parent ? this.labels.of(topic) : "the home page";
  }

  /** The last step of its address, without an ending. */
  slugOf({ path }: Topic): string {
    const key = pageKey(splitPath(path).pathname);
    return decodeEscapes(key.slice(key.lastIndexOf("/") + 1)).replace(/\.[a-z]{3,4}$/i, "");
  }

  /** Whether its address or its label is one of these words. */
  isCalled(topic: Topic, words: Set<string>): boolean {
    const hasWords = topic.page?.menuText ?? topic.page?.title ?? topic.page?.heading;
    return (
      words.has(compact(this.slugOf(topic))) ||
      (!!hasWords && words.has(compact(this.labelOf(topic))))
    );
  }

  /** The words of its address, and those of its label. */
  wordingsOf(topic: Topic): string[][] {
    return [this.slugOf(topic), this.labelOf(topic)].map((text) => wordsOf(fold(text)));
  }

  /** Steps from the top of the site. Infinity for a page of a translation. */
  levelOf(topic: Topic): number {
    let level = 0;
    for (let step: Topic | undefined = topic; step; step = step.parent, level++) {
      if (step === this.top || step === this.home) return level;
      if (this.places.get(step) === "utility") break;
    }
    return Infinity;
  }

  placeOf(topic: Topic): Place {
    return this.places.get(topic) ?? topic.page?.place ?? "menu";
  }

  /** The entries of the main menu, with those that suggestions have filed there. */
  mainMenu(): Topic[] {
    const inMenu = (topic: Topic): boolean => this.placeOf(topic) === "menu";
    const holdsPage = (topic: Topic): boolean =>
      isPage(topic) ||
      topic.page?.link !== undefined ||
      topic.children.some(
        (child) =>
          !this.parents.has(child) &&
          (inMenu(child) ? holdsPage(child) : this.placeOf(child) === "list"),
      );
    return this.topics.filter(
      (topic) =>
        (this.parents.get(topic) ?? topic.parent?.path) === this.home.path &&
        inMenu(topic) &&
        holdsPage(topic),
    );
  }

  /** Whether neither a planner, the site's own menus nor an earlier suggestion has placed it. */
  isOpen(topic: Topic): boolean {
    const { page, parent } = topic;
    const isChosen = page?.place ?? page?.pinned ?? page?.menuText ?? page?.link;
    if (!parent || isChosen !== undefined || this.places.has(topic)) return false;
    for (let above: Topic | undefined = parent; above; above = above.parent) {
      if (this.placeOf(above) === "none") return false;
    }
    return true;
  }

  /** `describe` gets the number of pages. `more` gives a topic's other fields. */
  add(
    { id, place, topics }: Pick<Suggestion, "id" | "place"> & { topics: Topic[] },
    describe: (count: number) => string,
    more: (topic: Topic) => Omit<SuggestedEdit, "path"> = () => ({}),
  ): void {
    if (topics.length === 0) return;
    const count = new Set(topics.flatMap(pagesIn)).size;
    const edits = topics.map((topic) => ({ path: topic.path, place, ...more(topic) }));
    for (const [index, topic] of topics.entries()) {
      const { place, parent } = edits[index];
      if (place) this.places.set(topic, place);
      if (parent) this.parents.set(topic, parent);
    }
    this.suggestions.push({ id, place, reason: describe(count), count, edits });
  }
}

/** The topic, if it is a page, and the pages beneath it. */
export function pagesIn(topic: Topic): Topic[] {
  return listTopics(topic).filter(isPage);
}

export function isLeaf({ children }: Topic): boolean {
  return children.length === 0;
}
