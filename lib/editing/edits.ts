import { InputError } from "@/lib/plan/errors";
import { FIELDS, type Conflict, type Edit, type Field, type Row, type Values } from "./schema";

/** What has become of each page that was touched, by path. A deleted page maps to undefined. */
export type ChangedRows = Map<string, Row | undefined>;

/** The fields in which two pages differ. An empty text, a flag that is off and no value are alike. */
export function differences(one: Values, other: Values): Field[] {
  return FIELDS.filter((field) => valueOf(one, field) !== valueOf(other, field));
}

/** The given fields of a page, less those that hold nothing. */
export function pickValues(values: Values, fields: Field[]): Values {
  const filled = fields.filter((field) => valueOf(values, field) !== undefined);
  return Object.fromEntries(filled.map((field) => [field, values[field]]));
}

export function pathOf(edit: Edit): string {
  return "page" in edit ? edit.page.path : edit.path;
}

/**
 * Works out what edits do to the rows that `find` gives, and where they would overwrite someone
 * else's work. The browser and the server both run it, so that they cannot disagree.
 */
export function applyEdits(
  find: (path: string) => Row | undefined,
  edits: Edit[],
): { changed: ChangedRows; conflicts: Conflict[] } {
  const changed: ChangedRows = new Map();
  const conflicts: Conflict[] = [];
  for (const [index, edit] of edits.entries()) {
    const path = pathOf(edit);
    const row = changed.has(path) ? changed.get(path) : find(path);
    const fields = clashingFields(edit, row);
    if (fields.length > 0) conflicts.push({ index, theirs: row, fields });
    const after = applyEdit(edit, row);
    if (after !== row) changed.set(path, after);
  }
  return { changed, conflicts };
}

const OPPOSITES = {
  add: "remove",
  remove: "add",
  "list-folder": "unlist-folder",
  "unlist-folder": "list-folder",
} as const;

/** The edits that undo these. */
export function invertEdits(edits: Edit[]): Edit[] {
  return edits.toReversed().map((edit) => {
    if (edit.kind === "set") return { ...edit, from: edit.to, to: edit.from };
    if ("page" in edit) return { ...edit, kind: OPPOSITES[edit.kind] };
    return { ...edit, kind: OPPOSITES[edit.kind] };
  });
}

export type Side = "mine" | "theirs";

/** Rewrites edits so that one side wins each of their conflicts. What did not clash stays. */
export function settleConflicts(edits: Edit[], conflicts: Conflict[], winner: Side): Edit[] {
  // Half a deletion would leave pages without their parent.
  if (winner === "theirs" && conflicts.some(({ index }) => edits[index].kind === "remove"))
    return [];

  const byIndex = new Map(conflicts.map((conflict) => [conflict.index, conflict]));
  return edits.flatMap((edit, index): Edit[] => {
    const conflict = byIndex.get(index);
    if (!conflict) return [edit];
    const { theirs, fields: clashing } = conflict;
    if (!theirs) return [];
    if (edit.kind !== "set") return [{ kind: "remove", page: theirs }];

    const touched = differences(edit.from, edit.to);
    const fields = touched.filter((field) => winner === "mine" || !clashing.includes(field));
    if (fields.length === 0) return [];
    return [{ ...edit, from: pickValues(theirs, fields), to: pickValues(edit.to, fields) }];
  });
}

function valueOf(values: Values, field: Field): Values[Field] {
  const value = values[field];
  return value === false || value === "" ? undefined : value;
}

/** A field that already holds the new value is no clash, so that a save can safely be sent twice. */
function clashingFields(edit: Edit, row: Row | undefined): Field[] {
  if (edit.kind === "remove") return row ? differences(edit.page, row) : [];
  if (edit.kind !== "set") return [];
  return differences(edit.from, edit.to).filter(
    (field) =>
      !row || [edit.from, edit.to].every((side) => valueOf(side, field) !== valueOf(row, field)),
  );
}

function applyEdit(edit: Edit, row: Row | undefined): Row | undefined {
  switch (edit.kind) {
    case "set": {
      const fields = differences(edit.from, edit.to);
      const values = Object.fromEntries(fields.map((field) => [field, valueOf(edit.to, field)]));
      return row && { ...row, ...values };
    }
    case "add":
      if (row && differences(row, edit.page).length > 0) {
        throw new InputError(`${row.path} is already in the plan.`);
      }
      return row ?? edit.page;
    case "remove":
      return undefined;
    case "list-folder":
      return row ?? { path: edit.path, linkless: true };
    case "unlist-folder":
      return row && differences(row, { linkless: true }).length > 0 ? row : undefined;
  }
}
