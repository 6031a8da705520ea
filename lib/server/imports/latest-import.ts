import { createHash } from "node:crypto";
import type { ImportFile, ImportOptions } from "@/lib/import/reading/options";
import type { MergeChoices } from "@/lib/merge/merge";
import type { MergeBasis } from "@/lib/server/merging/schema";

export interface ImportTask {
  files: ImportFile[];
  options: ImportOptions & MergeChoices;
  /** The project to merge into, if there is one. */
  basis?: MergeBasis;
}

let latest: { key: string; outcome: unknown } | undefined;

/**
 * A save repeats the request of its preview, so a thread keeps its latest import until it ends. A
 * save that reaches another thread reads the files again.
 */
export async function importOnce<Outcome>(
  { files, options, basis }: ImportTask,
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  const described = files.map(({ bytes, ...file }) => ({ ...file, size: bytes.length }));
  const project = basis && [basis.base.projectId, basis.base.revision, basis.named];
  const hash = createHash("sha256").update(JSON.stringify([described, options, project]));
  for (const { bytes } of files) hash.update(bytes);
  const key = hash.digest("hex");
  if (latest?.key === key) return latest.outcome as Outcome;

  latest = undefined;
  const outcome = await work();
  latest = { key, outcome };
  return outcome;
}
