import { randomUUID } from "node:crypto";
import { gunzipSync } from "node:zlib";
import type { z } from "zod";
import { summarise } from "@/lib/analysis/figures/summary";
import { MAX_UNPACKED_BYTES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { resultSchema } from "@/lib/plan/result";
import { planSchema } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { sideSchema } from "@/lib/server/today/schema";
import { withOwnerIds } from "./owner-ids";
import { PROJECT_FORMAT, projectDocumentSchema, type ProjectDocument } from "./project-format";

export interface CheckedProject {
  document: ProjectDocument;
  /** The summary of each scenario's result, in the order of the scenarios. */
  summaries: (string | null)[];
  /** The highest id of a row that any reading has. */
  lastReadId: number;
}

/** Reads a project file, and holds all of it to the same rules as what is typed or imported. */
export function unpackProjectFile(bytes: Uint8Array): CheckedProject {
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
  let lastReadId = 0;
  for (const { content } of document.readings) {
    const today = check(sideSchema, unpack(Buffer.from(content, "base64")));
    buildTopicTree(today);
    for (const { id } of today.pages) lastReadId = Math.max(lastReadId, id);
  }
  return { document, summaries, lastReadId };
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
