import { slugOf } from "@/lib/plan/titles";
import { isPage, listTopics, titleOf, type Topic, type TopicTree } from "@/lib/plan/topic-tree";
import { folderAbove, pageKey, PLACEHOLDERS, splitPath } from "@/lib/plan/urls";
import { isLeaving, launchPathOf } from "./fates";

export interface AddressChange {
  /** The page's path today. */
  path: string;
  /** None if that is its address after launch too. */
  newPath: string | undefined;
}

/**
 * Addresses for the pages of some branches that follow the sections that they are filed under. Each keeps the
 * last step of its own address. The tree has no promotions and no generated menus, so neither counts.
 * Only the pages whose address would change are given. One that is taken gets a number.
 */
export function addressesFollowing({ root, topics }: TopicTree, tops: Topic[]): AddressChange[] {
  const branch = tops.flatMap((top) => listTopics(top)).filter((topic) => topic !== root);
  const chosen = new Set(tops);
  // The top of a branch keeps a new address that it has been given, and so does a page with a query.
  const isFree = (topic: Topic): boolean =>
    isPage(topic) &&
    !/[?#]/.test(pathAtLaunch(topic)) &&
    !(chosen.has(topic) && topic.page?.newPath !== undefined);
  const free = new Set(branch.filter(isFree));
  const taken = new Set(
    topics.flatMap((topic) => {
      const path = topic.page && !free.has(topic) ? launchPathOf(topic.page) : undefined;
      return path === undefined ? [] : pageKey(path);
    }),
  );

  const given = new Map<Topic, string>();
  function folderOf(topic: Topic | undefined): string {
    if (!topic?.parent) return folderAt(pathAtLaunch(root));
    if (topic.page && isLeaving(topic.page)) return folderOf(topic.parent);
    const isSettled = isPage(topic) && !(topic.page?.planned && !topic.page.newPath);
    const path = given.get(topic) ?? (isSettled ? pathAtLaunch(topic) : undefined);
    return path ? folderAt(path) : folderOf(topic.parent) + folderAt(lastStepOf(topic));
  }

  // A page that is already where it should be keeps its address against a namesake that moves in.
  const standing = new Map(Array.from(free, (topic) => [pageKey(pathAtLaunch(topic)), topic]));
  const changes: AddressChange[] = [];
  for (const topic of free) {
    const { page } = topic;
    if (!page || isLeaving(page)) continue;
    const wanted = folderOf(topic.parent) + lastStepOf(topic);
    const isTaken = (path: string): boolean => {
      const other = standing.get(pageKey(path));
      return taken.has(pageKey(path)) || (other !== topic && other?.parent === topic.parent);
    };
    let path = wanted;
    for (let copy = 2; isTaken(path); copy++)
      path = wanted.replace(/(?:\/index\.\w+|\.\w+|\/)?$/, (ending) => `-${copy}${ending}`);
    taken.add(pageKey(path));
    given.set(topic, path);
    const newPath = !page.planned && pageKey(path) === pageKey(page.path) ? undefined : path;
    if (newPath !== page.newPath) changes.push({ path: page.path, newPath });
  }
  return changes;
}

function pathAtLaunch({ page, path }: Topic): string {
  return page?.newPath ?? path;
}

/** "fees/", "fees.html" or "fees/index.html". A heading that has no folder is named after its label. */
function lastStepOf(topic: Topic): string {
  const path = pathAtLaunch(topic);
  if (!path.startsWith(PLACEHOLDERS)) return path.slice(folderAbove(path).length);
  return `${slugOf(topic.page?.label ?? topic.page?.menuText ?? titleOf(topic))}/`;
}

/** The folder for what is beneath the page at this path. */
function folderAt(path: string): string {
  return splitPath(path).pathname.replace(/(?:\/(?:index|default))?\.[a-z]{3,5}$|\/*$/i, "/");
}
