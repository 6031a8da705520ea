import { PLAN_FORMAT, settingsSchema, type Plan } from "@/lib/plan/schema";
import type { PageRow } from "@/lib/server/db/client";
import { decodePages } from "@/lib/server/db/page-columns";
import { toPage, toStoredPages, type StoredPage } from "./rows";

/** What a project's plan needs beside its pages. */
export interface PlanFrame {
  projectId: string;
  site: string | null;
  home: string;
  revision: number;
  /** By id. */
  ownerNames: Map<string, string>;
}

/**
 * A project's plan with its pages still as the database gave them. Decoding a large site, and
 * copying the objects to a worker, would hold up every other request; so the worker decodes it.
 */
export interface EncodedPlan extends PlanFrame {
  chunks: string[];
}

export function decodePlan({ chunks, ...frame }: EncodedPlan): Plan {
  return planOf(frame, decodePages(frame.projectId, chunks));
}

/** The same pages, each with its id and its position. */
export function decodeStoredPages({ projectId, chunks, ownerNames }: EncodedPlan): StoredPage[] {
  const owners = Array.from(ownerNames, ([id, name]) => ({ id, name }));
  return toStoredPages(decodePages(projectId, chunks), owners);
}

export function planOf({ site, home, ownerNames }: PlanFrame, rows: PageRow[]): Plan {
  return {
    format: PLAN_FORMAT,
    ...(site && { site }),
    home,
    settings: settingsSchema.parse({}),
    pages: rows.map((row) => toPage(row, ownerNames)),
  };
}
