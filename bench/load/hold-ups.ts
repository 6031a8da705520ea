import { setTimeout } from "node:timers/promises";
import type { PageUpdate } from "@/lib/editing/schema";
import { editPage, importProject, inventory, readPages, uploadOf } from "@/tests/support/planning";
import type { Visitor } from "@/tests/support/visitor";
import { timeOf } from "./timing";

const IMPORTS = 5;
const PROBE_EVERY_MS = 30;

/** The longest that others waited, in milliseconds. */
export interface Waits {
  read: number;
  /** In another project. */
  save: number;
}

/** What reads or writes a whole site, in words that follow "during". */
export const WORKS = {
  visits: "an import of visits",
  download: "a download",
  undo: "an undo",
  restore: "a restore",
  open: "the opening of a project file",
  reading: "the merge of a sitemap",
  purge: "the removal of a project",
  create: "the creation of a project",
  fill: "an import into a blank project",
};

export type Work = keyof typeof WORKS;
export type HoldUps = Record<Work, Waits>;

/** Does each of the WORKS. `csv` is the file that the project was made of. */
export async function measureHoldUps(
  planner: Visitor,
  projectId: string,
  csv: string,
): Promise<HoldUps> {
  const longestWaits = await probesFor(planner);
  const holdUps: Partial<HoldUps> = {};
  async function during<Value>(name: Work, work: () => Promise<Value>): Promise<Value> {
    const working = work();
    const { read, save } = await longestWaits(working);
    const earlier = holdUps[name] ?? { read, save };
    holdUps[name] = { read: Math.max(earlier.read, read), save: Math.max(earlier.save, save) };
    return working;
  }
  async function merge(name: Work, id: string, text: string): Promise<void> {
    const request = { ...uploadOf(text), keepEntries: false };
    const { digest } = (await planner.call("previewMergeAction", id, request)).prospect;
    await during(name, () => planner.call("mergeImportAction", id, { ...request, digest }));
  }
  const revisionOf = async (id: string): Promise<number> => (await readPages(planner, id)).revision;

  const { rows, revision }: PageUpdate = await readPages(planner, projectId);
  for (let month = 1; month <= IMPORTS; month++) {
    const lines = rows.map(({ path }, at) => `${path},${1 + ((at * 131 + month * 17) % 1009)}`);
    await merge("visits", projectId, ["URL,Visits", ...lines].join("\n"));
  }
  const file = await during("download", () => read(planner, `/projects/${projectId}/project-file`));
  const latest = { revision: await revisionOf(projectId) };
  await during("undo", () => planner.call("undoChangeAction", projectId, latest));
  const restoration = { revision: revision + 1, seen: await revisionOf(projectId) };
  await during("restore", () => planner.call("restorePagesAction", projectId, restoration));

  const copyId = idIn(await during("open", () => planner.call("openProjectFileAction", file)));
  await merge("reading", copyId, sitemapOf(rows));
  await planner.call("deleteProjectAction", copyId);
  await during("purge", () => planner.call("purgeProjectAction", copyId));

  await during("create", () => importProject(planner, "Second", csv));
  const blankId = idIn(await planner.call("blankProjectAction", "Blank"));
  await merge("fill", blankId, csv);
  return holdUps as HoldUps;
}

/** Of the project at whose screen an action has ended. */
function idIn(address: string): string {
  return address.split("/")[2];
}

/** The site read anew: every page has a new date, and one in a hundred a new page beneath it. */
function sitemapOf(rows: PageUpdate["rows"]): string {
  const entries = rows
    .flatMap(({ path }, at) => (at % 100 === 0 ? [path, `${path}latest/`] : path))
    .map(
      (path) => `<url><loc>https://www.example.org${path}</loc><lastmod>2026-01-01</lastmod></url>`,
    );
  return `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries.join("")}</urlset>`;
}

/** Makes a function that, for as long as some work lasts, asks for the health check and edits a small project. */
async function probesFor(planner: Visitor): Promise<(work: Promise<unknown>) => Promise<Waits>> {
  const otherId = await importProject(planner, "Other", inventory(10));
  let from: { label?: string } = {};
  async function edit(): Promise<void> {
    const to = { label: from.label === "Start" ? "Home" : "Start" };
    await editPage(planner, otherId, { path: "/department-0/", from, to });
    from = to;
  }

  return async (work) => {
    let isOver = false;
    async function probe(request: () => Promise<unknown>): Promise<number> {
      let longest = 0;
      while (!isOver) {
        longest = Math.max(longest, await timeOf(request));
        await setTimeout(PROBE_EVERY_MS);
      }
      return longest;
    }
    const [health, save] = await Promise.all([
      probe(() => read(planner, "/health")),
      probe(edit),
      work.finally(() => (isOver = true)),
    ]);
    return { read: health, save };
  };
}

async function read(visitor: Visitor, address: string): Promise<Blob> {
  const response = await visitor.get(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return response.blob();
}
