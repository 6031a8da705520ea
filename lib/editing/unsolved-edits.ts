import { listEntries } from "@/lib/plan/entries";
import { isSiteWide, placeOf } from "@/lib/plan/places";
import type { Entry, Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { ancestorsOf, type EditedTopic, type PageTree } from "./page-tree";
import type { Field } from "./schema";

/** What decides a card's words, and where it stands. */
const WORDS: Field[] = ["title", "label", "link", "linkless"];
const PLACING: Field[] = ["parent", "place"];

/**
 * A result with the edits that the pages have had since it was solved, so that they show before the
 * next solve has ended. New and moved pages stand last in their sections. With no such edits, and no
 * new heading that still waits for its entries, it is the same object.
 */
export function withUnsolvedEdits<Solved extends { plan: Plan; result: Result }>(
  solved: Solved,
  tree: PageTree,
  labelOf: (node: EditedTopic) => string,
): Solved {
  const { plan, result } = solved;
  const stored = new Map(plan.pages.map((page) => [page.path, page]));
  const differs = ({ path, page }: EditedTopic, fields: Field[]): boolean => {
    const was = stored.get(path);
    return (
      page !== undefined &&
      (!was || fields.some((field) => (was[field] || undefined) !== (page[field] || undefined)))
    );
  };
  const isWaiting = ({ page, children }: EditedTopic): boolean =>
    !!page?.linkless && !!page.planned && children.length === 0;
  const edited = tree.nodes.filter(
    (node) => differs(node, WORDS) || differs(node, PLACING) || isWaiting(node),
  );
  const deleted = plan.pages.filter(({ path }) => !tree.rows.has(path));
  if (edited.length + deleted.length === 0) return solved;

  const root = structuredClone(result.tree);
  const placed = new Map(
    listEntries(root).map(({ entry, parent }) => [entry.path, { entry, holder: parent?.entry }]),
  );
  const unlisted = new Set(result.unlisted);
  function takeOut(path: string): void {
    const { entry, holder } = { ...placed.get(path) };
    if (holder) holder.children = holder.children.filter((child) => child !== entry);
  }

  for (const node of edited) {
    const { path, page } = node;
    const known = placed.get(path);
    const words = { path, title: titleOf(node), label: labelOf(node) };
    const kind =
      page?.link === undefined
        ? { kind: isPage(node) ? ("page" as const) : ("section" as const) }
        : { kind: "link" as const, link: page.link };
    const entry: Entry = Object.assign(known?.entry ?? { children: [] }, kind, words);
    const hasMoved = stored.has(path)
      ? differs(node, PLACING)
      : Boolean(page?.parent ?? page?.place);
    if (!node.parent || (known && !hasMoved)) continue;

    const place = placeOf(node);
    const section = ancestorsOf(node).find((above) => placed.has(above.path));
    const holder = isSiteWide(place) ? root : placed.get(section?.path)?.entry;
    // Only a solve can settle an edit that goes against a decision, and would put a menu inside itself.
    if (known && listEntries(entry).some((one) => one.entry === holder)) continue;
    takeOut(path);
    if (place === "none") unlisted.add(path);
    else {
      unlisted.delete(path);
      entry.place = place === "menu" ? undefined : place;
      holder?.children.push(entry);
      placed.set(path, { entry, holder });
    }
  }
  for (const { path } of deleted) if (!tree.byPath.has(path)) takeOut(path);

  const pages = tree.nodes.flatMap(({ page }) => page ?? []);
  return {
    ...solved,
    plan: { ...plan, pages, today: plan.today ?? { pages: plan.pages } },
    result: { ...result, tree: root, unlisted: [...unlisted] },
  };
}
