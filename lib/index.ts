/** The library: see docs/library.md. Nothing here loads Next or Prisma. */

export * from "./core";

export { importFiles, type Imported } from "./import/import-files";
export type { ImportFile, ImportOptions } from "./import/reading/options";

export { exportResult } from "./export/export-result";
export { FORMAT_NAMES, type FormatName } from "./export/formats";
export type { ExportFile, ExportSource } from "./export/types";

export { crawl, type CrawlOptions } from "./crawl/crawl";
export type { FoundList, FoundSidebar, ListChoices } from "./crawl/learn/found-lists";
export type { CrawlReport } from "./crawl/report";

export { resolveResults } from "./study/other-tools";
export { studyResults, type StudyResults } from "./study/results";
export { variantOf } from "./study/tree";
export { readUxtweak } from "./study/uxtweak";
