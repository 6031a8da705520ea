import { isUtf8 } from "node:buffer";
import chardet from "chardet";
import iconv from "iconv-lite";
import { InputError } from "@/lib/plan/errors";
import { countOccurrences } from "../text/lines";
import { excerpt, type FileReport } from "../reading/report";

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const HEAD_BYTES = 4_096;
const USUAL_CODE_PAGE = "windows-1252";
/**
 * What other code pages look like when they are read as the Western one: undefined bytes, whole
 * words of accented letters, signs within words, or the two-character debris of UTF-8.
 */
const NOT_WESTERN = /\uFFFD|[¡-ÿ]{4}|\p{L}[¡-¬¯±³µ¶¸¹¼-¿×÷ƒ†‡ˆ‰˜]\p{L}|[ÂÃ][¡-¿]/u;

/** Signs within words, capitals after small letters outside ASCII, or two alphabets in one word. */
const NO_WORDS =
  /[\uFFFD\x80-\x9f\uff61-\uff9f]|\p{L}[^\p{L}\p{M}\p{ASCII}\p{Pd}’\u3000-\u30ff\uff00-\uffef]\p{L}|\p{Ll}(?![A-Z])\p{Lu}|[a-z][\p{sc=Cyrillic}\p{sc=Greek}]|(?:(?![a-z])\p{sc=Latin}){4}(?<![A-Z]{4})/u;
const SAMPLE_BYTES = 200_000;
/** Files come from Windows, whose code pages differ a little from the standards that they follow. */
const WINDOWS_NAMES: Record<string, string | undefined> = {
  "ISO-8859-1": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "ISO-8859-9": "windows-1254",
};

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
    return iconv.decode(buffer, /^iso-8859-1$/i.test(declared) ? USUAL_CODE_PAGE : declared);
  }

  if (!given) checkNotDamagedUtf8(buffer);
  const western = iconv.decode(buffer, USUAL_CODE_PAGE);
  const encoding = given ?? (NOT_WESTERN.test(western) ? detect(buffer) : USUAL_CODE_PAGE);
  const text = encoding && encoding !== USUAL_CODE_PAGE ? iconv.decode(buffer, encoding) : western;
  const doubt = text.search(encoding ? /\uFFFD/ : NOT_WESTERN);
  report.encoding = doubt >= 0 ? given : encoding;
  if (doubt >= 0) {
    throw new InputError(
      `It is not UTF-8, and as ${encoding ?? USUAL_CODE_PAGE} ${quoteAround(text, doubt)}. Choose its encoding, or save it as UTF-8.`,
      "encoding",
    );
  }
  if (!given) {
    report.notes.push(
      `It is not UTF-8, so it was read as ${encoding}: ${quoteAround(text, text.search(/\P{ASCII}/u))}. If that is wrong, choose its encoding.`,
    );
  }
  return text;
}

/** The likeliest code page that gives words, if any does. Addresses and numbers would drown the evidence. */
function detect(buffer: Buffer): string | undefined {
  const cells = buffer.toString("latin1", 0, SAMPLE_BYTES).split(/[\r\n\t,;"<>]+/);
  const sample = Buffer.from(cells.filter((cell) => /\P{ASCII}/u.test(cell)).join(" "), "latin1");
  const candidates = chardet
    .analyse(sample)
    .map(({ name }) => WINDOWS_NAMES[name] ?? name.toLowerCase());
  return candidates.find(
    (name) =>
      !/^utf|1252$/.test(name) &&
      iconv.encodingExists(name) &&
      !NO_WORDS.test(iconv.decode(sample, name)),
  );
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
  const before = /[^\n\r\t,;"<>]*$/.exec(text.slice(Math.max(0, at - 20), at))?.[0];
  const after = /^[^\n\r\t,;"<>]*/.exec(text.slice(at, at + 20))?.[0];
  return `line ${line} reads “${excerpt(`${before}${after}`)}”`;
}
