import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { sizeProblem } from "@/lib/import/bytes/size";
import type { ImportFile } from "@/lib/import/reading/options";
import { InputError } from "@/lib/plan/errors";
import { fileError } from "../output/file-error";

/** Reads a file, or standard input for "-". It stops as soon as there is too much. */
export async function readInput(path: string): Promise<ImportFile> {
  const name = path === "-" ? "Standard input" : path;
  const check = (size: number): void => {
    const problem = sizeProblem(size);
    if (problem) throw new InputError(problem);
  };
  try {
    if (/^https?:\/\//i.test(path)) {
      throw new InputError(
        "This command requests no URL. Download the file and name that, or read the site with `clickplan crawl`.",
      );
    }
    if (path !== "-") check((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      check((size += chunk.length));
    }
    return { name, bytes: Buffer.concat(chunks) };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${name}: ${error.message}`)
      : fileError(`Cannot read ${name}`, error);
  }
}
