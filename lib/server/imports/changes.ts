import { createHash } from "node:crypto";
import { pageSchema, type Page, type Plan } from "@/lib/plan/schema";
import type { FieldChange } from "./schema";

const FIELDS = pageSchema.keyof().options;

/** All that a merge does to a project. */
export interface PlanChanges {
  site: string | undefined;
  home: string;
  added: Page[];
  /** By the page's index in the plan. */
  edited: Map<number, FieldChange[]>;
}

/** A merge keeps every page in its place and adds new ones at the end, so indexes pair them up. */
export function changesBetween(before: readonly Page[], { site, home, pages }: Plan): PlanChanges {
  const edited = new Map<number, FieldChange[]>();
  for (const [index, old] of before.entries()) {
    const page = pages[index];
    const fields = FIELDS.filter((field) => old[field] !== page[field]);
    if (fields.length > 0)
      edited.set(
        index,
        fields.map((field) => ({ field, before: old[field], after: page[field] })),
      );
  }
  return { site, home, added: pages.slice(before.length), edited };
}

/** Two merges have one digest exactly when they add the same pages and replace the same values. */
export function digestOf({ home, added, edited }: PlanChanges, before: readonly Page[]): string {
  const edits = Array.from(edited, ([index, changes]) => [before[index].path, changes]);
  // Addresses are left out: how they are spelled depends on the site's, which may still be typed.
  const paths = added.map((page) => page.path);
  return createHash("sha256")
    .update(JSON.stringify([home, paths, edits]))
    .digest("base64url");
}
