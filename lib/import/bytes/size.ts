import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";

const MEBIBYTE = 1024 * 1024;

export function formatSize(bytes: number): string {
  if (bytes < MEBIBYTE) return `${formatNumber(Math.ceil(bytes / 1024))} KiB`;
  return `${formatNumber(Math.ceil((bytes / MEBIBYTE) * 10) / 10)} MiB`;
}

/** Why a file of this size cannot be imported, if it cannot. Known before a byte of it is read. */
export function sizeProblem(bytes: number): string | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return `It is ${formatSize(bytes)}, and a file can be at most ${formatSize(MAX_FILE_BYTES)}. Split it, or compress it with gzip.`;
}

export function unpackedTooLarge(): InputError {
  return new InputError(
    `It unpacks to more than ${formatSize(MAX_UNPACKED_BYTES)}, which is the most that can be imported. Split it into smaller files.`,
  );
}
