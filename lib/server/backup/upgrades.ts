import { NEVER_CHECKED } from "@/lib/server/scenarios/staleness";
import type { Row, TABLES } from "./tables";

type TableName = keyof typeof TABLES;

/**
 * What each migration does to the rows of a table, for backups that were made before it. A
 * migration that only adds tables, or columns with a default, needs no entry.
 */
const UPGRADES: Record<string, Partial<Record<TableName, (row: Row) => Row>>> = {
  "0002_page_tree_and_history": {
    Project: ({ ownersSettled, ...row }) => row,
    Page: (row) => ({ ...row, position: row.id }),
    StoredResult: (row) => ({ ...row, checkedRevision: NEVER_CHECKED }),
  },
};

/** Brings rows from the shape that they had after a migration to today's. */
export function upgradeRows(table: TableName, rows: Row[], migration: string): Row[] {
  return Object.entries(UPGRADES)
    .flatMap(([name, upgrades]) => (name > migration && upgrades[table]) || [])
    .reduce((older, upgrade) => older.map(upgrade), rows);
}
