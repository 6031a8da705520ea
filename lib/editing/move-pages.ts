import { InputError } from "@/lib/plan/errors";
import { titleOf } from "@/lib/plan/topic-tree";
import { folderAbove, pageKey } from "@/lib/plan/urls";
import { ancestorsOf, topmost, type EditedTopic } from "./page-tree";
import type { Edit } from "./schema";
import { listFolder, setValues } from "./set-values";

/** The `parent` that files a page under a section: none where its address already says so. */
export function parentField(path: string, sectionPath: string): string | undefined {
  return pageKey(folderAbove(path)) === pageKey(sectionPath) ? undefined : sectionPath;
}

/** A folder that pages name as their parent needs a row, or it would go with its last own page. */
export function anchor(section: EditedTopic): Edit[] {
  return section.parent ? listFolder(section) : [];
}

export function fileUnder(node: EditedTopic, sectionPath: string): Edit[] {
  return setValues(node, { parent: parentField(node.path, sectionPath) });
}

/** Moves nodes, with what is beneath them, into a section. No address changes. */
export function movePages(nodes: EditedTopic[], section: EditedTopic): Edit[] {
  const moved = new Set(nodes);
  const loop = [section, ...ancestorsOf(section)].find((node) => moved.has(node));
  if (loop) throw new InputError(`${titleOf(loop)} cannot be moved beneath itself.`);

  const edits = topmost(nodes)
    .filter((node) => node.parent !== section)
    .flatMap((node) => fileUnder(node, section.path));
  return edits.length > 0 ? [...anchor(section), ...edits] : [];
}
