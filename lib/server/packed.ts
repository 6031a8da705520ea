import { gunzipSync, gzipSync } from "node:zlib";

/** Large values are stored, and handed to worker threads and browsers, as gzipped JSON. */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return new Uint8Array(gzipSync(JSON.stringify(value)));
}

export function unpack<Value>(bytes: Uint8Array): Value {
  return JSON.parse(gunzipSync(bytes).toString());
}
