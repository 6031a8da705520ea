import { Option } from "commander";
import { fileError } from "../output/file-error";

export interface StorageFlags {
  data?: string;
}

export function dataFlag(): Option {
  return new Option("--data <folder>", "where data is kept, unless DATABASE_URL names PostgreSQL");
}

/**
 * Runs an admin command's work on the database. With "existing" the database must be there and up to
 * date, so that a mistyped folder is not taken for an empty instance.
 */
export async function withDatabase<T>(
  { data }: StorageFlags,
  need: "existing" | "any",
  work: () => Promise<T>,
): Promise<T> {
  const { configure } = await import("@/lib/server/config");
  const { closeDatabase } = await import("@/lib/server/db/client");
  const { checkMigrated } = await import("@/lib/server/db/migrate");
  const { upgradeDatabase } = await import("@/lib/server/boot/upgrade");
  configure({ CLICKPLAN_DATA: data });
  await (need === "existing" ? checkMigrated() : upgradeDatabase());
  return work().finally(closeDatabase);
}

/** Puts a refusal by the file system into plain words, and passes any other error on. */
export function explainFileError(attempt: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.syscall ? fileError(attempt, error) : error;
  };
}
