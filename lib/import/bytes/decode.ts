import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "@/lib/plan/errors";
import { countOccurrences } from "../text/lines";
import { excerpt, type FileReport } from "../reading/report";
import { guessCodePage, NOT_WESTERN, WESTERN } from "./code-page";

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const HEAD_BYTES = 4_096;

/** The text of a file, in the encoding that it marks or declares, or that was given. */
export function decodeText(
  bytes: Uint8Array,
  given: string | undefined,
  report: FileReport,
): string {
  if (given && !iconv.encodingExists(given)) {
    throw new InputError(`“${given}” is not an encoding, as windows-1250 is.`, "encoding");
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.subarray(0, HEAD_BYTES);
  const unicode = markedEncoding(head) ?? unmarkedUtf16(head);
  if (!unicode && head.filter((byte) => byte < 9).length > Math.max(1, head.length / 200)) {
    throw new InputError("It is not text or a workbook. Save it as CSV or xlsx.");
  }

  // Text in a code page is next to never valid UTF-8, so validity outranks what a file declares.
  const isWide = unicode !== undefined && unicode !== "utf-8";
  const text = isWide
    ? iconv.decode(buffer, unicode)
    : isUtf8(buffer)
      ? buffer.toString("utf8")
      : decodeCodePage(buffer.subarray(unicode ? 3 : 0), given, report);
  return text.replace(/^\uFEFF+/, "");
}

function markedEncoding(head: Buffer): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => head[at] === byte))?.[0];
}

/** Addresses and separators are ASCII, which UTF-16 pads with a zero on one side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [0, 0];
  for (const [at, byte] of head.entries()) if (byte === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < head.length / 8) return undefined;
  if (odd > 10 * even) return "utf-16le";
  return even > 10 * odd ? "utf-16be" : undefined;
}

function decodeCodePage(buffer: Buffer, given: string | undefined, report: FileReport): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(
    buffer.toString("latin1", 0, HEAD_BYTES),
  )?.[1];
  if (!given && declared && iconv.encodingExists(declared)) {
    // As browsers do: what calls itself Latin-1 has Windows' quotes and dashes in it.
    return iconv.decode(buffer, /^iso-8859-1$/i.test(declared) ? WESTERN : declared);
  }

  if (!given) checkNotDamagedUtf8(buffer);
  const encoding = given ?? guessCodePage(buffer);
  const text = iconv.decode(buffer, encoding ?? WESTERN);
  const doubt = text.search(encoding ? /\uFFFD/ : NOT_WESTERN);
  report.encoding = doubt >= 0 ? given : encoding;
  if (doubt >= 0) {
    throw new InputError(
      `It is not UTF-8, and as ${encoding ?? WESTERN} ${quoteAround(text, doubt)}. Choose its encoding, or save it as UTF-8.`,
      "encoding",
    );
  }
  if (!given) {
    report.notes.push(
      `It is not UTF-8, so it was read as ${encoding}: ${quoteAround(text, firstDoubt(text))}. If that is wrong, choose its encoding.`,
    );
  }
  return text;
}

/** Letters such as é are the same in several code pages, so they would not show a wrong guess. */
function firstDoubt(text: string): number {
  const at = text.search(/[^\p{ASCII}\p{P}\p{S}\p{Z}äéóöüßÄÉÓÖÜ]/u);
  return at >= 0 ? at : text.search(/\P{ASCII}/u);
}

/** Text that was pieced together from two encodings is right in neither. */
function checkNotDamagedUtf8(buffer: Buffer): void {
  const text = buffer.toString("utf8");
  const sound = text.slice(0, 1_000_000).replace(/\p{ASCII}+/gu, "");
  if (countOccurrences(sound, "\uFFFD") > sound.length / 4) return;
  throw new InputError(
    `It is UTF-8 with some damaged characters: ${quoteAround(text, text.indexOf("\uFFFD"))}. Mend those, or choose another encoding.`,
    "encoding",
  );
}

function quoteAround(text: string, at: number): string {
  const line = countOccurrences(text.slice(0, at), "\n") + 1;
  const before = /[^\n\r\t,;"<>]*$/.exec(text.slice(Math.max(0, at - 30), at))?.[0];
  const after = /^[^\n\r\t,;"<>]*/.exec(text.slice(at, at + 30))?.[0];
  return `line ${line} reads “${excerpt(`${before}${after}`)}”`;
}
