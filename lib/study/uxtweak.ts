import { Parser } from "htmlparser2";
import type { ImportFile } from "@/lib/import/reading/options";
import { newReport } from "@/lib/import/reading/report";
import { textOf, type TableRow } from "@/lib/import/table/cells";
import { openSource } from "@/lib/import/table/source";
import { InputError } from "@/lib/plan/errors";
import type { ReportedAttempt, ResultsFile } from "./other-tools";
import type { Click } from "./resolve-path";

const COLUMNS = {
  respondent: "respondent number",
  task: "task number",
  text: "task text",
  result: "result",
  seconds: "time spent (seconds)",
  path: "path",
};
type Cells = Record<keyof typeof COLUMNS, string>;

const VERDICT = /^(in)?direct (success|fail(?:ure)?|skip(?:ped)?)$/i;
/** What some of the tool's modes write for a return to the top. */
const EMPTY = "(empty)";

/** Reads UXtweak's "Raw results" of a tree test, as CSV or a workbook. */
export async function readUxtweak({
  name,
  bytes,
}: Pick<ImportFile, "name" | "bytes">): Promise<ResultsFile> {
  try {
    const source = await openSource(bytes, {}, newReport(name));
    if (source instanceof Map)
      throw new InputError("It is an archive. Take the raw results out of it.");
    return { name, attempts: attemptsIn(source.table().grid.readAll()) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function attemptsIn(rows: TableRow[]): ReportedAttempt[] {
  const headingsOf = ({ cells }: TableRow): string[] =>
    cells.map((cell) => textOf(cell).trim().toLowerCase());
  const start = rows.findIndex((row) => headingsOf(row).includes(COLUMNS.respondent));
  const headings = start < 0 ? [] : headingsOf(rows[start]);
  const lacking = Object.values(COLUMNS).find((heading) => !headings.includes(heading));
  if (lacking) throw new InputError(`It has no column “${lacking}”. Export UXtweak's raw results.`);
  if (start === rows.length - 1) throw new InputError("It has headings, and no attempts.");
  return rows.slice(start + 1).map(({ number, cells }) => {
    const named = Object.entries(COLUMNS).map(([key, heading]) => [
      key,
      textOf(cells[headings.indexOf(heading)]).trim(),
    ]);
    return attemptOf(number, Object.fromEntries(named) as Cells);
  });
}

function attemptOf(row: number, cells: Cells): ReportedAttempt {
  const refuse = (key: keyof Cells, expected: string): never => {
    throw new InputError(
      `Row ${row} has “${cells[key]}” as its ${COLUMNS[key]}, which is not ${expected}.`,
    );
  };
  const [, indirect, outcome] =
    VERDICT.exec(cells.result) ?? refuse("result", "a verdict such as “direct success”");
  const [task, seconds] = [Number(cells.task), Number(cells.seconds.replace(",", "."))];
  if (!Number.isInteger(task) || task < 1) refuse("task", "a whole number from 1");
  if (!(seconds >= 0 && seconds < Infinity)) refuse("seconds", "a number");
  return {
    row,
    respondent: cells.respondent,
    task,
    text: withoutMarkup(cells.text),
    clicks: clicksIn(cells.path),
    skipped: /^skip/i.test(outcome),
    success: /^success/i.test(outcome),
    direct: !indirect,
    seconds,
  };
}

/** The labels are joined by ">", or by "<" for a jump back. */
function clicksIn(path: string): Click[] {
  if (!path) return [];
  const parts = path.split(/ ([<>]) /);
  return parts.flatMap((label, at) =>
    at % 2 === 1
      ? []
      : { label: label === EMPTY ? undefined : label, isBack: parts[at - 1] === "<" },
  );
}

function withoutMarkup(html: string): string {
  let text = "";
  const onclosetag = (name: string): void =>
    void (text += /^(?:br|div|p|li|h\d)$/.test(name) ? " " : "");
  new Parser({ ontext: (part) => void (text += part), onclosetag }).end(html);
  return text.replace(/\s+/g, " ").trim();
}
