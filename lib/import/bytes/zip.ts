import { buffer } from "node:stream/consumers";
import yauzl, { type Entry } from "yauzl";
import { MAX_UNPACKED_BYTES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { unpackedTooLarge } from "./size";

const MOST_ENTRIES = 10_000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 5 && bytes[3] <= 6;
}

/**
 * The files of an archive, by name. Their declared sizes are added up before anything is unpacked,
 * and yauzl stops at once where an entry outgrows what it declared.
 */
export async function unzip(bytes: Uint8Array): Promise<Map<string, Buffer>> {
  try {
    const archive = await yauzl.fromBufferPromise(
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
    );
    if (archive.entryCount > MOST_ENTRIES) throw new InputError("It holds too many files.");
    const entries: Entry[] = [];
    for await (const entry of archive.eachEntry()) entries.push(entry);
    const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (size > MAX_UNPACKED_BYTES) throw unpackedTooLarge();

    const files = new Map<string, Buffer>();
    for (const entry of entries.filter(({ fileName }) => !fileName.endsWith("/"))) {
      files.set(entry.fileName, await buffer(await archive.openReadStreamPromise(entry)));
    }
    return files;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("It is a workbook or zip file that is damaged or locked. Save it again.");
  }
}
