import { createHash } from "node:crypto";
import { tryImport } from "@/lib/import/import-files";
import type { ImportFile, ImportOptions } from "@/lib/import/reading/options";

export interface ImportTask {
  files: ImportFile[];
  options: ImportOptions;
  /** Tells the state of the project in `options.into` from every other. */
  basis?: { projectId: string; revision: number };
}

type Outcome = Awaited<ReturnType<typeof tryImport>>;

let latest: { key: string; outcome: Outcome } | undefined;

/**
 * A save repeats the request of its preview, so a thread keeps its latest import until it ends. A
 * save that reaches another thread reads the files again.
 */
export async function importOnce({ files, options, basis }: ImportTask): Promise<Outcome> {
  const { into, ...choices } = options;
  const described = files.map(({ bytes, ...file }) => ({ ...file, size: bytes.length }));
  const hash = createHash("sha256").update(JSON.stringify([described, choices, basis]));
  for (const { bytes } of files) hash.update(bytes);
  const key = hash.digest("hex");
  if (latest?.key === key) return latest.outcome;

  latest = undefined;
  const outcome = await tryImport(files, options);
  if (basis || !into) latest = { key, outcome };
  return outcome;
}
