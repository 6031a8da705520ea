import * as z from "zod";
import { fileOptionsSchema } from "@/lib/import/reading/options";
import type { FileReport } from "@/lib/import/reading/report";
import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import type { Page } from "@/lib/plan/schema";
import { plainText } from "@/lib/plan/values";
import { mergeChoicesSchema, type MergePreview } from "@/lib/server/merging/schema";
import { projectNameSchema } from "@/lib/server/projects/schema";

const MOST_FILES = 200;

/** The files travel with the preview and again with the save, so no server has to keep them. */
export const importRequestSchema = z.object({
  files: z
    .array(
      z.object({
        name: plainText("A file's name"),
        content: z.instanceof(Blob),
        options: fileOptionsSchema,
      }),
    )
    .min(1, { error: "Add a file, or paste some pages." })
    .max(MOST_FILES, { error: `One import takes at most ${MOST_FILES} files.` }),
  site: plainText("An address", MAX_PATH_LENGTH).optional(),
  keepEntries: z.boolean().optional(),
  clearLimits: z.boolean().optional(),
  flagVanished: z.boolean().optional(),
  addVisits: z.boolean().optional(),
  ...mergeChoicesSchema.shape,
});

export const newProjectSchema = importRequestSchema.extend({ name: projectNameSchema });

/** `digest` is that of the preview that the planner saw. */
export const mergeRequestSchema = importRequestSchema.extend({ digest: z.string() });

export type ImportRequest = z.output<typeof importRequestSchema>;

export interface FieldChange {
  field: keyof Page;
  before: Page[keyof Page];
  after: Page[keyof Page];
}

export interface PreviewPage extends Pick<Page, "path" | "owner" | "limit" | "visits" | "planned"> {
  title: string;
  /** Steps from home. */
  level: number;
  /** A section with no page of its own. */
  isHeading: boolean;
  /** For a page that the project has already: what would change. */
  changes?: FieldChange[];
  /** The site no longer has it, and it holds nobody's work. */
  isRemoved?: boolean;
}

export interface Overspending {
  name: string;
  budget: number;
  spent: number;
}

/** What an import would do. */
export interface Prospect {
  site: string | undefined;
  home: string;
  needsSite: boolean;
  siteHint: string | undefined;
  counts: Record<
    "pages" | "added" | "updated" | "vanished" | "unlisted" | "limits" | "owners" | "visited",
    number
  >;
  /** The first pages in the tree's order: all of a new project's, or those that a merge touches. */
  pages: PreviewPage[];
  isCutShort: boolean;
  /** What a reading of the site changes, and where that meets the plan. */
  merge?: MergePreview;
  /** The owners whom it would put over their budgets. */
  overBudget: Overspending[];
  /** Stands for every change that it would make. */
  digest: string;
}

export interface Preview {
  reports: FileReport[];
  /** None while a file has a problem. */
  prospect?: Prospect;
}

/** With no changes allowed, a site stays as it is drawn until someone asks for advice. */
export const AS_DRAWN = {
  layout: "improve",
  maxChanges: 0,
  makeRoom: "grow",
  footerClicks: 2,
} as const;
