import { isUtf8 } from "node:buffer";
import { getEncoding } from "encoding-sniffer";
import iconv from "iconv-lite";

/** A browser starts again if it meets a `meta charset` further down than it first looks. */
const LATEST_CHARSET = 256 * 1024;

/** A page's text, as a browser would read it. But one that names no encoding is UTF-8 if it can be. */
export function decodePage(bytes: Buffer, contentType = ""): string {
  const mayBeUtf8 = isUtf8(bytes);
  const fallback = mayBeUtf8 ? "utf-8" : "windows-1252";
  const encoding: string = getEncoding(bytes, {
    transportLayerEncodingLabel: /charset=["']?([\w-]+)/i.exec(contentType)?.[1],
    defaultEncoding: fallback,
    maxBytes: mayBeUtf8 ? undefined : LATEST_CHARSET,
  });
  if (encoding === "ISO-2022-JP") return new TextDecoder(encoding).decode(bytes);
  // "x-user-defined" and "replacement" name no encoding of text.
  return iconv.decode(bytes, iconv.encodingExists(encoding) ? encoding : fallback);
}
