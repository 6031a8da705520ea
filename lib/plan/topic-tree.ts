import { MAX_LEVELS } from "./bounds";
import { InputError } from "./errors";
import type { Page } from "./schema";
import { titleFromPath } from "./titles";
import { folderAbove, PAGE_EXTENSION, pageKey } from "./urls";

/** The fields that decide where a page belongs. */
export type TopicPage = Pick<Page, "path" | "parent" | "title" | "owner" | "linkless" | "link">;

/** A page or a section, and what belongs under it. */
export interface Topic<P extends TopicPage = Page> {
  /** A page's path, or a folder's with a trailing slash. */
  path: string;
  /** The plan's row for it. A folder that the plan does not list has none. */
  page: P | undefined;
  parent: Topic<P> | undefined;
  /** In the site's own order. */
  children: Topic<P>[];
  /** Steps from home. */
  level: number;
  /** Its own owner, or else the nearest one above it. */
  owner: string | undefined;
  /** Its parent in the plan, if a decision has moved it. */
  filedUnder?: Topic<P>;
}

export interface TopicTree<P extends TopicPage = Page> {
  root: Topic<P>;
  /** Every topic, home first, each before what is beneath it. */
  topics: Topic<P>[];
}

/** Whether visitors can open it, as opposed to a heading or a link. */
export function isPage(topic: Topic<TopicPage>): boolean {
  return topic.page !== undefined && !topic.page.linkless && topic.page.link === undefined;
}

export function titleOf(topic: Topic<TopicPage>): string {
  return topic.page?.title?.trim() || (topic.parent ? titleFromPath(topic.path) : "Home");
}

/**
 * Works out what belongs under what. Throws an InputError if a page is listed twice, names a parent
 * that does not exist, stands beneath itself or beneath a link, or is too deep.
 */
export function buildTopicTree<P extends TopicPage>(plan: {
  home: string;
  pages: readonly P[];
}): TopicTree<P> {
  const byKey = indexPages(plan.pages);
  const pages = [...byKey.values()];
  const homeKey = pageKey(plan.home);
  claimFolders(byKey);
  const root = byKey.get(homeKey) ?? newTopic<P>(plan.home, undefined);
  byKey.set(homeKey, root);

  // File each page under the folder above it, making the folders that have no page on the way.
  // A heading stands where its first entry does, so that giving a folder a row does not move it.
  const inOrder: Topic<P>[] = [];
  for (const page of pages) {
    for (let topic: Topic<P> | undefined = page; topic && topic !== root && !topic.parent;) {
      inOrder.push(topic);
      const folder = folderAbove(topic.path);
      const key = pageKey(folder);
      const above = byKey.get(key);
      const isAboveHome = homeKey[key.length] === "/" && homeKey.startsWith(key);
      const made: Topic<P> | undefined =
        above || isAboveHome ? undefined : newTopic<P>(folder, undefined);
      if (made) byKey.set(key, made);
      topic.parent = isAboveHome ? root : (above ?? made);
      topic = topic.parent?.page?.linkless ? topic.parent : made;
    }
  }

  for (const topic of pages) {
    const parent = topic.page?.parent;
    if (parent === undefined || topic === root) continue;
    topic.parent = byKey.get(pageKey(parent));
    if (!topic.parent) {
      throw new InputError(`The parent of ${topic.path} is ${parent}, which is not in the plan.`);
    }
  }
  for (const topic of inOrder) topic.parent?.children.push(topic);

  const reached = listTopics(root);
  if (reached.length <= inOrder.length) throw loopError(inOrder, new Set(reached));
  dropThinFolders(reached);
  return { root, topics: settleLevels(root) };
}

/** A topic and all that is beneath it, each before its children. */
export function listTopics<P extends TopicPage>(top: Topic<P>): Topic<P>[] {
  const topics: Topic<P>[] = [];
  const stack = [top];
  for (let topic = stack.pop(); topic; topic = stack.pop()) {
    topics.push(topic);
    for (let index = topic.children.length - 1; index >= 0; index--) {
      stack.push(topic.children[index]);
    }
  }
  return topics;
}

function newTopic<P extends TopicPage>(path: string, page: P | undefined): Topic<P> {
  return { path, page, parent: undefined, children: [], level: 0, owner: undefined };
}

function indexPages<P extends TopicPage>(pages: readonly P[]): Map<string, Topic<P>> {
  const byKey = new Map<string, Topic<P>>();
  for (const page of pages) {
    const key = pageKey(page.path);
    const twin = byKey.get(key);
    if (twin) {
      throw new InputError(`${twin.path} and ${page.path} are the same page. List it only once.`);
    }
    byKey.set(key, newTopic(page.path, page));
  }
  return byKey;
}

/** "a.html" is the page of folder "a", where the folder has no other. */
function claimFolders<P extends TopicPage>(byKey: Map<string, Topic<P>>): void {
  for (const key of [...byKey.keys()].filter((key) => PAGE_EXTENSION.test(key))) {
    const [folderKey, topic] = [key.replace(PAGE_EXTENSION, ""), byKey.get(key)];
    if (topic && !byKey.has(folderKey)) byKey.set(folderKey, topic);
  }
}

/** A folder that the plan does not list gives its place to its only entry. */
function dropThinFolders<P extends TopicPage>(topics: Topic<P>[]): void {
  const isThin = (topic: Topic<P>): boolean => !topic.page && topic.children.length < 2;
  for (const topic of topics.toReversed()) {
    if (!topic.children.some(isThin)) continue;
    topic.children = topic.children.flatMap((child) => (isThin(child) ? child.children : child));
    for (const child of topic.children) child.parent = topic;
  }
}

function settleLevels<P extends TopicPage>(root: Topic<P>): Topic<P>[] {
  const topics = listTopics(root);
  for (const topic of topics) {
    topic.level = topic.parent ? topic.parent.level + 1 : 0;
    topic.owner = topic.page?.owner || topic.parent?.owner;
    if (topic.parent?.page?.link !== undefined) {
      throw new InputError(
        `${topic.parent.path} is a link, and a link has no children. Move ${topic.path} elsewhere.`,
      );
    }
    if (topic.level > MAX_LEVELS) {
      throw new InputError(`${topic.path} is too deep: a site has at most ${MAX_LEVELS} levels.`);
    }
  }
  return topics;
}

function loopError(topics: Topic<TopicPage>[], reached: Set<Topic<TopicPage>>): InputError {
  // Going up from any topic that home does not reach ends in the loop.
  const passed = new Set<Topic<TopicPage>>();
  let topic = topics.find((candidate) => !reached.has(candidate));
  for (; topic && !passed.has(topic); topic = topic.parent) passed.add(topic);
  return new InputError(
    `${topic?.path} is filed beneath itself, by way of ${topic?.parent?.path}.`,
  );
}
