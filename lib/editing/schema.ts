import * as z from "zod";
import { fieldsWhere } from "@/lib/plan/page-fields";
import { pageSchema } from "@/lib/plan/schema";
import { pathSchema } from "@/lib/plan/values";

export const FIELDS = fieldsWhere({ editable: true });
/** A field of a page that a planner can edit. */
export type Field = (typeof FIELDS)[number];

const valuesSchema = pageSchema.pick(
  Object.fromEntries(FIELDS.map((field) => [field, true])) as Record<Field, true>,
);

const rowSchema = pageSchema.extend({
  id: z.int32().positive().optional(),
  position: z.number().optional(),
});

/**
 * One step of a change. Pages go by their paths, so that a new page can be edited before the server
 * has given it an id.
 */
const editSchema = z.discriminatedUnion("kind", [
  // Touches the fields in which `from` and `to` differ, provided that they still hold `from`.
  z.object({ kind: z.literal("set"), path: pathSchema, from: valuesSchema, to: valuesSchema }),
  z.object({ kind: z.enum(["add", "remove"]), page: rowSchema }),
  // A folder needs a row before it can hold a value, and gives it up when it holds none.
  z.object({ kind: z.enum(["list-folder", "unlist-folder"]), path: pathSchema }),
]);

export const editsAsJsonSchema = z
  .string()
  .transform((text): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  })
  .pipe(z.array(editSchema, { error: "Edits are a list, as JSON." }));

export type Edit = z.output<typeof editSchema>;
export type Values = z.output<typeof valuesSchema>;
/** A plan's page, with its id and its rank in the site's order once it is stored. */
export type Row = z.output<typeof rowSchema>;

/** An edit that would overwrite what someone else has done. */
export interface Conflict {
  /** The edit's place in its change. */
  index: number;
  /** The page as it is now. None if it has been deleted. */
  theirs: Row | undefined;
  /** The fields that both have touched. */
  fields: Field[];
}

/** A project's pages, or those that have changed since a revision. */
export interface PageUpdate {
  revision: number;
  site: string | undefined;
  home: string;
  owners: { id: string; name: string }[];
  /** How many pages the project has. A copy that holds more has missed a deletion. */
  count: number;
  rows: Row[];
}

/** The server's answer to a change. It was saved, whole, only if there are no conflicts. */
export interface SaveOutcome {
  conflicts: Conflict[];
  /** The paths of the rows that it deleted. */
  removed: string[];
}
