import { gunzipSync } from "node:zlib";
import { MAX_UNPACKED_BYTES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { unpackedTooLarge } from "./size";

/** A server that compresses a .gz file again leaves two layers. */
const MOST_LAYERS = 2;

/** The bytes inside a gzip file; any other bytes as they are. */
export function withoutGzip(bytes: Uint8Array): Uint8Array {
  let inner = bytes;
  for (let layer = 0; layer < MOST_LAYERS && inner[0] === 0x1f && inner[1] === 0x8b; layer++) {
    try {
      inner = gunzipSync(inner, { maxOutputLength: MAX_UNPACKED_BYTES });
    } catch (error) {
      if (error instanceof RangeError) throw unpackedTooLarge();
      throw new InputError("It is a gzip file that is damaged or cut short. Download it again.");
    }
  }
  return inner;
}
