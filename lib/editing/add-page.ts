import { InputError } from "@/lib/plan/errors";
import { titleOf } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { placeholderPath, readAddress } from "./addresses";
import { orphansOf } from "./delete-pages";
import { anchor, fileUnder, parentField } from "./move-pages";
import { linksTo, type EditedTopic, type PageTree } from "./page-tree";
import type { Edit, Row } from "./schema";
import { setValues } from "./set-values";

interface NewPage {
  title: string;
  /** Empty for a page that is only planned, and for a heading. */
  address: string;
  linkless: boolean;
}

/** A page's row, and the edits that put it in the tree. */
interface Placed {
  page: Row;
  edits: Edit[];
}

export function addPage(
  tree: PageTree,
  section: EditedTopic,
  { title, address, linkless }: NewPage,
  site: string | undefined,
): Placed {
  const planned = linkless || !address.trim();
  if (planned && !title) throw new InputError("Give it a title.", "title");
  const place = planned
    ? { path: placeholderPath(title, section.path, [tree.home, ...tree.rows.keys()]), planned }
    : readAddress(address, site);

  // A page at the address of a folder becomes that folder's page, and stays where the folder is.
  const parent = folderAt(tree, place.path) ? undefined : parentField(place.path, section.path);
  const page = { ...place, title: title || undefined, linkless: linkless || undefined, parent };
  return { page, edits: [...(parent ? anchor(section) : []), { kind: "add", page }] };
}

/** Makes a planned page or a heading a page of the site. It keeps its id, its values and its place. */
export function giveAddress(
  tree: PageTree,
  node: EditedTopic,
  address: string,
  site: string | undefined,
): Placed {
  if (node.page?.link !== undefined)
    throw new InputError("A link has no address of its own.", "address");
  const place = readAddress(address, site);
  const isSamePlace = pageKey(place.path) === pageKey(node.path);
  if (!node.parent && !isSamePlace) {
    throw new InputError(`The home page's address is ${tree.home}.`, "address");
  }
  if (!isSamePlace) folderAt(tree, place.path);

  const { url, planned, linkless, ...values } = { ...node.page };
  const parent = node.parent && parentField(place.path, node.parent.path);
  const page = { ...values, ...place, title: titleOf(node), parent };

  const orphans = isSamePlace ? [] : orphansOf(tree, new Set([node]));
  const sections = new Set([node, ...orphans].flatMap((moved) => moved.parent ?? []));
  sections.delete(node);
  const edits: Edit[] = [
    ...[...sections].flatMap(anchor),
    ...orphans.flatMap((orphan) =>
      fileUnder(orphan, orphan.parent && orphan.parent !== node ? orphan.parent.path : page.path),
    ),
    ...linksTo(tree, [node]).flatMap((link) => setValues(link, { link: page.path })),
  ];
  if (node.page) edits.push({ kind: "remove", page: node.page });
  return { page, edits: [...edits, { kind: "add", page }] };
}

/** The folder at a new page's path, if there is one. Throws if a page or a heading is there. */
function folderAt(tree: PageTree, path: string): EditedTopic | undefined {
  const key = pageKey(path);
  const twin = tree.nodes.find((node) => pageKey(node.path) === key);
  if (!twin?.page) return twin;
  const hint = twin.page.linkless ? " Open its details to give it this address." : "";
  throw new InputError(`${titleOf(twin)} is already at ${twin.path}.${hint}`, "address");
}
