import { applyEdits } from "@/lib/editing/edits";
import {
  ancestorsOf,
  putRows,
  topmost,
  type EditedTopic,
  type PageTree,
} from "@/lib/editing/page-tree";
import type { Edit, Values } from "@/lib/editing/schema";
import { setValues } from "@/lib/editing/set-values";
import { hostKey, parseAddress } from "@/lib/import/text/addresses";
import { InputError } from "@/lib/plan/errors";
import { PLAN_FORMAT, settingsSchema, type Plan } from "@/lib/plan/schema";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { newPathSchema } from "@/lib/plan/values";
import { addressesFollowing, type AddressChange } from "@/lib/rules/branch-addresses";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { checkFates, isLeaving } from "@/lib/rules/fates";

/** The scenario on screen, whose moves count when addresses follow sections. */
export type Scenario = Pick<Plan, "settings" | "decisions">;

const NO_FATE: Values = { newPath: undefined, mergeInto: undefined, retired: undefined };

/** The edits that give each page a fate in place of its own. Throws an InputError if they cannot all hold. */
export function givingFates(tree: PageTree, fates: [EditedTopic, Values][]): Edit[] {
  const edits = fates.flatMap(([node, fate]) => setValues(node, { ...NO_FATE, ...fate }));
  const { changed } = applyEdits((path) => tree.rows.get(path), edits);
  checkFates({ home: tree.home, pages: [...putRows(new Map(tree.rows), changed).values()] });
  return edits;
}

/** A path on the site, from one that is typed or from a whole address that is pasted. */
export function readPath(typed: string, site: string | undefined): string {
  const address = parseAddress(typed.trim());
  const isOwn = address?.host && (!site || hostKey(address.host) === hostKey(new URL(site).host));
  const { data, error } = newPathSchema.safeParse(isOwn ? address.rest || "/" : typed.trim());
  if (error) throw new InputError(error.issues[0].message, "address");
  return data;
}

/** The page that has this address, today or else after launch. */
export function pageAt({ nodes }: PageTree, path: string): EditedTopic {
  const key = pageKey(path);
  const pages = nodes.filter((node) => isPage(node) || !node.parent);
  const found =
    pages.find((node) => pageKey(node.path) === key) ??
    pages.find(({ page }) => page?.newPath !== undefined && pageKey(page.newPath) === key);
  if (!found) throw new InputError(`No page of the plan is at ${path}.`, "address");
  return found;
}

export function followingSections(
  tree: PageTree,
  nodes: EditedTopic[],
  scenario?: Scenario,
): AddressChange[] {
  const { settings = settingsSchema.parse({}), decisions } = scenario ?? {};
  const pages = tree.nodes.flatMap(({ page }) => page ?? []);
  const decided = decidedTreeOf({
    format: PLAN_FORMAT,
    home: tree.home,
    pages,
    settings,
    decisions,
  });
  const paths = new Set(nodes.map(({ path }) => path));
  return addressesFollowing(decided, topmost(decided.topics.filter(({ path }) => paths.has(path))));
}

/**
 * Where to send the visitors of pages that go: the page whose title has most of the first one's words, or
 * else the nearest above. Never home, as search engines take a redirect there for a dead page.
 */
export function suggestHeir({ nodes }: PageTree, leaving: EditedTopic[]): EditedTopic | undefined {
  const going = new Set(leaving);
  const stays = (node: EditedTopic): boolean =>
    !!node.parent &&
    !!node.page &&
    isPage(node) &&
    !going.has(node) &&
    !isLeaving(node.page) &&
    !node.page.vanished;
  const wordsOf = (node: EditedTopic): Set<string> =>
    new Set(
      titleOf(node)
        .split(/\s[|–—-]\s/)[0]
        .toLowerCase()
        .match(/[\p{L}\p{N}]{3,}/gu),
    );
  const [first] = leaving;
  const words = wordsOf(first);
  let best = { node: ancestorsOf(first).find(stays), share: 0.5 };
  for (const node of leaving.length === 1 ? nodes.filter(stays) : []) {
    const others = [...wordsOf(node)];
    const share =
      others.filter((word) => words.has(word)).length / Math.max(others.length, words.size);
    if (share > best.share) best = { node, share };
  }
  return best.node;
}
