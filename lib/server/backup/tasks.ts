import { randomUUID } from "node:crypto";
import { gunzipSync } from "node:zlib";
import type { z } from "zod";
import { summarise } from "@/lib/analysis/figures/summary";
import { MAX_UNPACKED_BYTES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { resultSchema } from "@/lib/plan/result";
import { planSchema } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { bundled, type ChangedPage } from "@/lib/server/db/changed-pages";
import { sideSchema } from "@/lib/server/today/schema";
import { withOwnerIds } from "./owner-ids";
import { PROJECT_FORMAT, projectDocumentSchema, type ProjectDocument } from "./project-format";

export interface CheckedProject {
  /** It and its history are without pages, which as objects would take long to reach the server's thread. */
  document: ProjectDocument;
  /** Its own, each as JSON. */
  pages: string[];
  /** Its history's, as they are stored. */
  changedPages: ChangedPage[];
  /** The summary of each scenario's result, in the order of the scenarios. */
  summaries: (string | null)[];
  /** The highest id of a page that the file names anywhere. */
  lastId: number;
}

/** Reads a project file, and holds all of it to the same rules as what is typed or imported. */
export async function unpackProjectFile(bytes: Uint8Array): Promise<CheckedProject> {
  const json = unpack(bytes);
  const { format } = Object(json);
  if (typeof format === "number" && format > PROJECT_FORMAT) {
    throw new InputError(
      `This project file was made by a newer release of Clickplan (format ${format}). Upgrade to open it.`,
    );
  }

  const document = withOwnerIds(check(projectDocumentSchema, json), () => randomUUID());
  buildTopicTree(document);
  if (document.crawl) buildTopicTree(document.crawl.findings.plan);
  const summaries = document.scenarios.map(({ result: stored }) => {
    if (!stored) return null;
    const plan = check(planSchema, unpack(Buffer.from(stored.plan, "base64")));
    buildTopicTree(plan);
    const result = check(resultSchema, unpack(Buffer.from(stored.result, "base64")));
    return JSON.stringify(summarise(result, plan));
  });
  let lastId = lastIdIn(document);
  for (const { content } of document.readings) {
    const today = check(sideSchema, unpack(Buffer.from(content, "base64")));
    buildTopicTree(today);
    for (const { id } of today.pages) lastId = Math.max(lastId, id);
  }
  return {
    document: {
      ...document,
      pages: [],
      history: document.history.map((one) => ({ ...one, pages: [] })),
    },
    pages: document.pages.map((page) => JSON.stringify(page)),
    changedPages: await changedPagesIn(document),
    summaries,
    lastId,
  };
}

/** An override or the history may name a deleted page, whose id no new page must take. */
function lastIdIn({ pages, scenarios, history, threads }: ProjectDocument): number {
  const named = [
    ...scenarios.flatMap(({ overrides }) => overrides),
    ...history.flatMap((change) => change.pages),
    ...history.flatMap((change) => change.scenario?.undo?.overrides ?? []),
    ...threads,
  ].map(({ pageId }) => pageId ?? 0);
  return [...pages.map(({ id }) => id), ...named].reduce((a, b) => Math.max(a, b), 0);
}

/** A change's place in the history becomes its revision. */
async function changedPagesIn({ history }: ProjectDocument): Promise<ChangedPage[]> {
  const stored: ChangedPage[][] = [];
  for (const [revision, { pages }] of history.entries()) {
    const rows = pages.map(({ before, after, ...page }) => ({
      ...page,
      revision,
      before: before && JSON.stringify(before),
      after: after && JSON.stringify(after),
    }));
    stored.push(await bundled(rows));
  }
  return stored.flat();
}

function unpack(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED_BYTES }).toString());
  } catch (error) {
    throw new InputError(
      (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE"
        ? `This project file holds more than ${MAX_UNPACKED_BYTES / 2 ** 20} MiB once unpacked.`
        : "This project file is damaged or cut short. Download it again.",
    );
  }
}

function check<Schema extends z.ZodType>(schema: Schema, json: unknown): z.output<Schema> {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(
    `This project file is damaged at ${path.join(".") || "its top"}: ${message}`,
  );
}
