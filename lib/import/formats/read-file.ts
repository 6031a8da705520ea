import { InputError } from "@/lib/plan/errors";
import { archiveRefusal, UNKNOWN_FORMAT } from "../bytes/unreadable";
import type { FileOptions } from "../reading/options";
import { newReport, type FileReport } from "../reading/report";
import { checkRowCount, type FormatKind, type Reading } from "../reading/rows";
import { openSource } from "../table/source";
import { parseAddress } from "../text/addresses";
import { analytics } from "./analytics";
import { FORMATS } from "./index";
import { inventory } from "./inventory";
import { mendAddresses } from "./mend-addresses";

export interface ReadFile extends Reading {
  kind: FormatKind;
  hasMenus?: boolean;
  report: FileReport;
}

/** The files of an archive that are tried. One that is itself packed is not, so nothing unpacks twice. */
const READABLE = /^(?!__MACOSX\/)(?:.*\/)?[^./][^/]*\.(?:csv|tsv|txt|xml|json|md|ya?ml|toml)$/i;
const MOST_TRIED = 200;
/** Where two files list as many pages, these give way: a tool's table of pages beats that of its exits. */
const CATCH_ALLS = [analytics.label, inventory.label];

/** Tells a file's format and reads its rows, noting in the report what it understood. */
export async function readFile(
  bytes: Uint8Array,
  options: FileOptions,
  report: FileReport,
): Promise<ReadFile> {
  const source = await openSource(bytes, options, report);
  if (source instanceof Map) return readArchive(source, options, report);
  const format = FORMATS.find((candidate) => candidate.matches(source));
  if (!format) throw new InputError(UNKNOWN_FORMAT);
  report.format = format.label;
  const reading = format.read(source);
  // A plan's paths are as a planner left them.
  const rows = reading.plan ? reading.rows : mendAddresses(reading.rows, format.kind, report);
  return { ...reading, rows, kind: format.kind, hasMenus: format.hasMenus, report };
}

/** The file that was asked for, or else the one that lists the most pages. The parts of a sitemap count as one. */
async function readArchive(
  files: Map<string, Buffer>,
  { sheet: wanted, ...options }: FileOptions,
  report: FileReport,
): Promise<ReadFile> {
  const read: ReadFile[] = [];
  const isPacked = (bytes: Buffer): boolean =>
    ["1f8b", "504b", "d0cf"].includes(bytes.toString("hex", 0, 2));
  for (const [name, bytes] of [...files]
    .filter(([name, bytes]) => READABLE.test(name) && !isPacked(bytes))
    .slice(0, MOST_TRIED)) {
    const isWanted = name.toLowerCase() === wanted?.toLowerCase();
    const file = await readFile(bytes, options, newReport(name)).catch((error: unknown) => {
      if (!(error instanceof InputError) || isWanted) throw error;
    });
    if (file && (isWanted || file.rows.some(({ address }) => address !== undefined)))
      read.push(file);
    checkRowCount(read.reduce((sum, { rows }) => sum + rows.length, 0));
  }
  if (read.length === 0) throw new InputError(archiveRefusal([...files.keys()]));

  const names = read.map((file) => file.report.name);
  const asked = read.find((file) => file.report.name.toLowerCase() === wanted?.toLowerCase());
  if (wanted !== undefined && !asked)
    throw new InputError(
      `It has no file “${wanted}” that lists pages. It has ${names.join(", ")}.`,
      "sheet",
    );
  const [{ file: likeliest }] = read
    .map((file) => ({
      file,
      pages: countPages(file),
      isKnown: Number(!CATCH_ALLS.includes(file.report.format ?? "")),
    }))
    .sort((a, b) => b.pages - a.pages || b.isKnown - a.isKnown);
  const chosen = asked ?? likeliest;
  const parts =
    asked || chosen.kind !== "sitemap" ? [chosen] : read.filter(({ kind }) => kind === "sitemap");

  Object.assign(report, { ...chosen.report, name: report.name });
  report.notes.unshift(
    `Read ${parts.map((file) => file.report.name).join(", ")} from the archive.`,
  );
  if (parts.length < read.length)
    report.sheets = { noun: "File", names, chosen: chosen.report.name };
  return { ...chosen, rows: parts.flatMap(({ rows }) => rows), report };
}

/** The most rows that one site has. A table of referrers is long, but spread over many. */
function countPages({ rows }: ReadFile): number {
  const counts = new Map<string, number>();
  for (const { address = "" } of rows) {
    const host = parseAddress(address)?.host ?? "";
    counts.set(host, (counts.get(host) ?? 0) + 1);
  }
  return [...counts.values()].reduce((most, count) => Math.max(most, count), 0);
}
