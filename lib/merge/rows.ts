import { once } from "@/lib/plan/once";
import { PLAN_FORMAT, settingsSchema, type Page, type Plan } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { folderAbove, foldersOf, pageKey } from "@/lib/plan/urls";

/** A page, a heading or a link, with the id that it keeps for life. */
export type KnownPage = Page & { id: number };

/** Today, or the plan. */
export interface SiteRows {
  site?: string;
  home: string;
  pages: KnownPage[];
}

export function asPlan({ site, home, pages }: Pick<Plan, "site" | "home" | "pages">): Plan {
  return { format: PLAN_FORMAT, site, home, settings: settingsSchema.parse({}), pages };
}

export function byId(pages: readonly KnownPage[]): Map<number, KnownPage> {
  const found = new Map<number, KnownPage>();
  for (const page of pages) found.set(page.id, page);
  return found;
}

export function byKey<Item extends Pick<Page, "path">>(items: readonly Item[]): Map<string, Item> {
  const found = new Map<string, Item>();
  for (const item of items) found.set(pageKey(item.path), item);
  return found;
}

/** A side's topic tree, looked up by id. */
export class Tree {
  readonly topics: Topic<KnownPage>[];
  private readonly byId = new Map<number, Topic<KnownPage>>();

  constructor(side: SiteRows) {
    this.topics = buildTopicTree(side).topics;
    for (const topic of this.topics) if (topic.page) this.byId.set(topic.page.id, topic);
  }

  topicOf(id: number): Topic<KnownPage> | undefined {
    return this.byId.get(id);
  }

  pageOf(id: number): KnownPage | undefined {
    return this.byId.get(id)?.page;
  }

  /** What a row stands under, the same on every side. */
  parentOf(id: number): string | undefined {
    const parent = this.byId.get(id)?.parent;
    return parent && nameOfTopic(parent);
  }

  /** The rows above one, the nearest first. */
  *above(id: number): Generator<KnownPage> {
    for (let topic = this.byId.get(id)?.parent; topic; topic = topic.parent) {
      if (topic.page) yield topic.page;
    }
  }
}

/** A row is known by its id. Home may have no row, and nor need a folder. */
export function nameOfTopic({ parent, page, path }: Topic<KnownPage>): string {
  return !parent ? "home" : page ? String(page.id) : pageKey(path);
}

/** Files under home each row whose parent is no longer there. */
export function mendParents({ home, pages }: Pick<Plan, "home" | "pages">): void {
  const paths = [home, ...pages.map(({ path }) => path)];
  const keys = new Set(paths.map(pageKey));
  const folders = once(() => foldersOf(paths));
  for (const page of pages) {
    const key = page.parent === undefined ? undefined : pageKey(page.parent);
    if (key === undefined || keys.has(key)) continue;
    if (!folders().has(key) || pageKey(home).startsWith(`${key}/`)) page.parent = home;
  }
}

export function labelOfPage({ label, menuText, title, path }: Page): string {
  return label ?? menuText ?? title ?? titleFromPath(path);
}

/** Rows whose parents are being changed, and so may make no tree for a while. */
export class Filing {
  private readonly rows: Map<string, KnownPage>;

  constructor(
    private readonly home: string,
    pages: KnownPage[],
  ) {
    this.rows = byKey(pages);
  }

  /** Whether what is at a path is this row, or stands beneath it. */
  isWithin(path: string, top: KnownPage): boolean {
    const passed = new Set<string>();
    for (let at = path; !passed.has(at) && pageKey(at) !== pageKey(this.home);) {
      passed.add(at);
      const row = this.rows.get(pageKey(at));
      if (row === top) return true;
      at = row?.parent ?? folderAbove(at);
    }
    return false;
  }
}
