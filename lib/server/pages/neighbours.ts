import { folderAbove, PAGE_EXTENSION, pageKey } from "@/lib/plan/urls";
import { selectPages, type PageFilter } from "@/lib/server/db/bulk-reads";
import type { PageRow, ProjectRow, Transaction } from "@/lib/server/db/client";
import { filedUnder, lookupKey, type Filed } from "./lookup-key";

/** Beyond these, reading all of a project's pages is quicker than looking each one up. */
const FEW_PAGES = 5_000;
const FEW_FOLDERS = 100;

/** A page that comes, goes, moves or changes its owner. */
export interface Reshaping {
  id: number;
  before?: Filed;
  after?: Filed;
}

/**
 * The stored pages that these changes can affect, with all that is above each. A topic tree of
 * only those puts each of them where the whole tree would. Returns nothing where only the whole
 * tree can tell.
 */
export async function readNeighbours(
  tx: Transaction,
  { id: projectId, home }: ProjectRow,
  changes: Reshaping[],
): Promise<PageRow[] | undefined> {
  if (changes.length > FEW_PAGES) return undefined;
  const arrivals = changes.flatMap(({ before, after }) =>
    after && after.path !== before?.path ? after : [],
  );
  const departures = changes.flatMap(({ before, after }) =>
    before && before.path !== after?.path ? before : [],
  );
  const newKeys = new Set(arrivals.map(({ path }) => lookupKey(path)));
  const newFolders = [...newKeys].filter(
    (key) => !key || !newKeys.has(key.slice(0, key.lastIndexOf("/"))),
  );
  if (newKeys.has(lookupKey(home)) || newFolders.length > FEW_FOLDERS) return undefined;

  const found = new Map<number, PageRow>();
  /** Returns the rows that had not been found before. */
  async function find(filter: PageFilter): Promise<PageRow[]> {
    const rows = (await selectPages(tx, projectId, filter)).filter(({ id }) => !found.has(id));
    for (const row of rows) found.set(row.id, row);
    return rows;
  }

  // Downwards: the pages themselves, those that a new page may take over, and all beneath them.
  await find({ by: "id", among: changes.map(({ id }) => id) });
  for (const within of newFolders) await find({ within });
  for (let level = [...found.values()]; level.length > 0;) {
    level = await find({ by: "parentId", among: level.map(({ id }) => id) });
  }

  // Upwards: other spellings of each page, and the page of each folder above it, up to home.
  const asked = new Set<string>();
  const changed = changes.flatMap(({ after }) => after ?? []);
  for (let pages: Filed[] = [{ path: home }, ...changed, ...found.values()]; pages.length > 0;) {
    const paths = withFoldersAbove(pages.flatMap((page) => [page.path, filedUnder(page)]));
    const keys = [...new Set(paths.map(lookupKey))].filter((key) => !asked.has(key));
    for (const key of keys) asked.add(key);
    pages = await find({ by: "key", among: keys });
  }

  // A folder without a page goes with the last page in it, though others may name it as their parent.
  const held = new Set(
    [...found.values()].flatMap(({ path }) => [
      pageKey(path),
      pageKey(path).replace(PAGE_EXTENSION, ""),
    ]),
  );
  const bare = withFoldersAbove(departures.map(({ path }) => folderAbove(path))).filter(
    (path) => !held.has(pageKey(path)),
  );
  for (const folder of bare.map(lookupKey)) {
    if (await tx.page.findFirst({ where: { projectId, folder, parent: { not: null } } }))
      return undefined;
  }
  return [...found.values()];
}

function withFoldersAbove(paths: string[]): string[] {
  const all = new Set(paths);
  // A set's iterator also visits what is added on the way.
  for (const path of all) all.add(folderAbove(path));
  return [...all];
}
