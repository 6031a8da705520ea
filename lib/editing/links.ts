import { InputError } from "@/lib/plan/errors";
import { titleOf } from "@/lib/plan/topic-tree";
import { isWebAddress, pageKey } from "@/lib/plan/urls";
import { linkSchema } from "@/lib/plan/values";
import { placeholderPath, readAddress } from "./addresses";
import { anchor, parentField } from "./move-pages";
import type { EditedTopic, PageTree } from "./page-tree";
import type { Edit, Row, Values } from "./schema";

interface NewLink extends Pick<Values, "place" | "opens"> {
  /** May be empty for a link to one of the plan's pages, which then lends its label. */
  title: string;
  /** A page's path, or a whole address. */
  target: string;
}

/** A link's row, and the edits that put it in a section. It is planned: today's site lacks it. */
export function addLink(
  tree: PageTree,
  section: EditedTopic,
  { title, target, ...values }: NewLink,
  site: string | undefined,
): { page: Row; edits: Edit[] } {
  const link = readTarget(tree, target, site);
  const linked = tree.byPath.get(link);
  if (!title && !linked) throw new InputError("Give it a title.", "title");

  const name = `${linked ? titleOf(linked) : title} link`;
  const path = placeholderPath(name, section.path, [tree.home, ...tree.rows.keys()]);
  const parent = parentField(path, section.path);
  const page = {
    ...values,
    path,
    parent,
    link,
    label: title || undefined,
    title: title || undefined,
    planned: true,
  };
  return { page, edits: [...(parent ? anchor(section) : []), { kind: "add", page }] };
}

/** Reads where a link leads, as a planner types it. A page of the plan is named by its own path. */
export function readTarget(tree: PageTree, typed: string, site: string | undefined): string {
  const parsed = linkSchema.safeParse(typed.trim());
  if (!parsed.success) throw new InputError(parsed.error.issues[0].message, "target");
  const text = parsed.data;
  const { path, url } = readAddress(text, site);
  // Another site, or a place on a page, is no page of the plan.
  if (url || text.includes("#")) return text;

  const key = pageKey(path);
  const target = tree.nodes.find(
    (node) => node.page?.link === undefined && pageKey(node.path) === key,
  );
  if (target) return target.path;
  if (isWebAddress(text)) return text;
  throw new InputError(
    `The plan has no page at ${path}. To link to something outside it, give the whole address.`,
    "target",
  );
}
