import { expect } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { importFiles, tryImport } from "@/lib/import/import-files";
import { parsePlan } from "@/lib/plan/parse";
import { buildTopicTree, titleOf } from "@/lib/plan/topic-tree";

export const SITE = "https://www.example.org";

function toFiles(contents) {
  return [contents].flat().map((content, index) => ({
    name: `file-${index + 1}`,
    bytes: typeof content === "string" ? Buffer.from(content) : content,
  }));
}

/** Imports text or bytes, or a list of them, and holds the plan to the plan format. */
export async function imported(contents, options = {}) {
  const outcome = await importFiles(toFiles(contents), options);
  expect(parsePlan(outcome.plan)).toStrictEqual(outcome.plan);
  return { ...outcome, ...outcome.plan, report: outcome.reports.at(-1) };
}

/** The error that an import is refused with. */
export async function refusal(contents, options = {}) {
  const outcome = await tryImport(toFiles(contents), options);
  if (!("error" in outcome)) throw new Error(`It was imported: ${JSON.stringify(outcome.plan)}`);
  return outcome.error;
}

export const lines = (...rows) => `${rows.join("\n")}\n`;
export const pathsOf = ({ pages }) => pages.map(({ path }) => path);
export const reasonsOf = ({ listed }) => listed.map(({ row, reason }) => `${row}: ${reason}`);

export function sitemapOf(...paths) {
  const urls = paths.map((path) => `<url><loc>${SITE}${path}</loc></url>`);
  return `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${lines(...urls)}</urlset>`;
}

/** The topic tree beneath home, indented by one space a level. */
export function outlineOf(plan) {
  const [, ...topics] = buildTopicTree(plan).topics;
  return topics.map((topic) => " ".repeat(topic.level - 1) + titleOf(topic));
}

/** An xlsx file from rows of values, by the sheet's name. */
export function workbookOf(sheets) {
  const named = Object.entries(sheets).map(([sheet, data]) => ({
    sheet,
    data,
    dateFormat: "yyyy-mm-dd",
  }));
  return writeExcelFile(named).toBuffer();
}
