import { isSiteWide, placeOf } from "@/lib/plan/places";
import type { Page, Plan } from "@/lib/plan/schema";
import { isPage, listTopics, type Topic } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { heirsOf, isLeaving, survivorsOf } from "./fates";

/**
 * Takes the merged and retired pages out of a tree, and returns them. The entries beneath a merged page
 * go to the page that takes it over, and those beneath a retired one take its place.
 */
export function takeOutLeaving(plan: Plan, root: Topic): Topic[] {
  const topics = listTopics(root);
  const byKey = new Map(topics.map((topic) => [pageKey(topic.path), topic]));
  const find = (path: string): Topic | undefined => byKey.get(pageKey(path));
  const heirs = new Map([...heirsOf(plan)].map(([{ path }, { page }]) => [path, find(page.path)]));
  const leaving = topics.filter(({ page }) => page && isLeaving(page));
  const hadEntries = new Set(topics.filter(({ children }) => children.length > 0));

  const survivors = new Map(survivorsOf(plan).map((page) => [page.path, page]));
  for (const heir of new Set(heirs.values())) {
    const { visits, entrances, limit, penalty, required } = survivors.get(heir?.path ?? "") ?? {};
    if (heir?.page) amend(heir, { visits, entrances, limit, penalty, required });
  }

  // A page that leaves stays in the tree until the last pass, so that no menu is searched more than once.
  const gone = new Set(leaving);
  for (const topic of leaving) {
    const heir = heirs.get(topic.path);
    if (heir) handOver(topic, heir);
  }
  for (const topic of topics) {
    const target = topic.page?.link?.startsWith("/") ? find(topic.page.link) : undefined;
    if (!target?.page || !isLeaving(target.page)) continue;
    const heir = heirs.get(target.path);
    if (heir) amend(topic, { link: heir.path, opens: undefined });
    else gone.add(topic);
  }

  for (const topic of listTopics(root).reverse()) {
    if (topic.children.some((child) => gone.has(child))) {
      topic.children = topic.children.flatMap((child) =>
        gone.has(child) ? succeed(child) : child,
      );
      for (const child of topic.children) child.parent = topic;
    }
    if (topic.children.length > 0 || !hadEntries.has(topic) || !topic.parent) continue;
    if (!isPage(topic)) gone.add(topic);
    else if (topic.page?.column) amend(topic, { column: undefined });
  }
  return leaving;
}

/** An heir from beneath the merged page stays as its one entry, and so comes to take its place. */
function handOver(merged: Topic, heir: Topic): void {
  const isFromBeneath = isBeneath(heir, merged);
  if (isFromBeneath && heir.parent)
    heir.parent.children = heir.parent.children.filter((child) => child !== heir);
  for (const child of merged.children) {
    // What was out of the navigation stays out.
    if (placeOf(merged) === "none" && !isSiteWide(placeOf(child))) amend(child, { place: "none" });
    child.parent = heir;
    heir.children.push(child);
  }
  merged.children = isFromBeneath ? [heir] : [];
  if (!isFromBeneath) return;
  heir.parent = merged;
  amend(heir, { place: undefined });
}

/** The entries of a footer entry's menu come to stand in the footer. */
function succeed(topic: Topic): Topic[] {
  const place = placeOf(topic);
  for (const child of place === "menu" ? [] : topic.children) {
    const own = placeOf(child);
    if (own === "menu" || (own === "list" && place === "none")) amend(child, { place });
  }
  return topic.children;
}

/** The plan's own row is left as it is. */
function amend(topic: Topic, values: Partial<Page>): void {
  topic.page = { ...(topic.page ?? { path: topic.path, linkless: true }), ...values };
}

function isBeneath(topic: Topic, top: Topic): boolean {
  for (let above = topic.parent; above; above = above.parent) if (above === top) return true;
  return false;
}
