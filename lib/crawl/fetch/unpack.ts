import { promisify } from "node:util";
import zlib from "node:zlib";
import type { ZSTDDecoder } from "zstddec";
import { COPY_INSTEAD, FetchError, tooLarge } from "./fetcher";

type Unpack = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const gunzip: Unpack = promisify(zlib.gunzip);
const inflate: Unpack = promisify(zlib.inflate);
const inflateRaw: Unpack = promisify(zlib.inflateRaw);

/** Node 20 has no zstd of its own. Few servers send it unasked, so it is loaded on first use. */
let zstd: Promise<ZSTDDecoder> | undefined;

async function loadZstd(): Promise<ZSTDDecoder> {
  const decoder = new (await import("zstddec")).ZSTDDecoder();
  await decoder.init();
  return decoder;
}

const BY_ENCODING = new Map<string, Unpack>([
  ["gzip", gunzip],
  ["x-gzip", gunzip],
  ["br", promisify(zlib.brotliDecompress)],
  // The standard asks for zlib's wrapper, whose first byte ends in 8. Some servers leave it off.
  ["deflate", (bytes, options) => ((bytes[0] & 15) === 8 ? inflate : inflateRaw)(bytes, options)],
  [
    "zstd",
    async (bytes, { maxOutputLength }) => {
      const unpacked = (await (zstd ??= loadZstd())).decode(bytes, maxOutputLength);
      if (unpacked.length === 0) throw new Error("It is damaged, or does not fit.");
      return Buffer.from(unpacked);
    },
  ],
]);

/** Undoes a `Content-Encoding`. Like a browser, it takes one that it does not know for none. */
export async function unpack(bytes: Buffer, encoding = "", most: number): Promise<Buffer> {
  const undo = BY_ENCODING.get(encoding.toLowerCase());
  try {
    return undo && bytes.length > 0 ? await undo(bytes, { maxOutputLength: most }) : bytes;
  } catch (error) {
    throw error instanceof RangeError
      ? tooLarge(most, " unpacked")
      : new FetchError("sent compressed data that cannot be unpacked", COPY_INSTEAD);
  }
}
