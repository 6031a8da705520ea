import type { Imported } from "@/lib/import/import-files";
import type { FileReport, RowNotes } from "@/lib/import/reading/report";
import { describePages, describeValue } from "@/lib/import/reading/report-words";
import { countOf, formatNumber } from "@/lib/plan/words";

/** How many rows of a list the commands other than `import` show. */
const FEW = 3;

interface NoteOptions {
  inFull: boolean;
  keepEntries?: boolean;
}

/** What was understood of the files, as lines for standard error. */
export function describeImport(imported: Imported, options: NoteOptions): string[] {
  const { reports, needsSite, siteHint = "https://www.example.org" } = imported;
  const isOnlyPlan = reports.length === 1 && reports[0].format === "Plan";
  if (isOnlyPlan && !options.inFull && reports[0].notes.length === 0) return [];

  const lines = reports.flatMap((report) => describeFile(report, options));
  if (needsSite) {
    lines.push(
      `The paths do not say which site they are on, and sitemap.xml needs its address. Add it, as in --site ${siteHint}`,
    );
  }
  return lines;
}

function describeFile(report: FileReport, { inFull, keepEntries }: NoteOptions): string[] {
  const { name, format, sheets, clashes } = report;
  const listOf = (heading: string, count: number, items: string[]): string[] => {
    const shown = inFull ? items : items.slice(0, FEW);
    const where = inFull ? "" : ", which `clickplan import` lists";
    const more =
      count > shown.length ? [`and ${formatNumber(count - shown.length)} more${where}`] : [];
    return count > 0 ? [`${heading}:`, ...[...shown, ...more].map(indent)] : [];
  };
  const rowsOf = (heading: string, { count, listed }: RowNotes): string[] =>
    listOf(
      heading,
      count,
      listed.map(({ row, text, reason }) => `Row ${row}${text && ` (${text})`}: ${reason}`),
    );

  const details = [
    ...(sheets
      ? [
          `${sheets.noun ?? "Sheet"}: ${sheets.chosen}, out of ${sheets.names.join(", ")}. ${sheets.noun === "Menu" ? "--menu" : "--sheet"} chooses another.`,
        ]
      : []),
    ...describeColumns(report),
    ...report.notes.flatMap((note) => note.split("\n")),
    ...rowsOf(`Skipped ${countOf(report.skipped.count, "row")}`, report.skipped),
    ...rowsOf(`Left out ${countOf(report.dropped.count, "value")}`, report.dropped),
    ...listOf(
      `${keepEntries ? "Kept" : "Replaced"} ${countOf(clashes.length, "earlier entry", "earlier entries")}`,
      clashes.length,
      clashes.map(
        ({ path, field, before, after }) =>
          `${path}: ${field} was ${describeValue(before)}, and this file says ${describeValue(after)}`,
      ),
    ),
  ];
  const pages = report.pages > 0 ? `, ${describePages(report)}` : "";
  return [`${name}: ${format}${pages}.`, ...details.map(indent)];
}

/** In the form that --column takes, so that a wrong match is easy to put right. */
function describeColumns({ columns = [] }: FileReport): string[] {
  const used = columns.filter(({ role }) => role !== "ignore");
  const matches = used.map(({ heading, letter, role }) => `${heading || letter}=${role}`);
  const unused = columns
    .filter(({ role }) => role === "ignore")
    .map(({ heading, letter }) => heading || letter);
  const more = unused.length > 8 ? ` and ${unused.length - 8} more` : "";
  return [
    ...(used.length > 0 ? [`Columns: ${matches.join(", ")}`] : []),
    ...(unused.length > 0 ? [`Not used: ${unused.slice(0, 8).join(", ")}${more}`] : []),
  ];
}

function indent(line: string): string {
  return `  ${line}`;
}
