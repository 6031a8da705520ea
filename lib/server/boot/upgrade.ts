import { transaction, UNHURRIED } from "@/lib/server/db/client";
import { migrate } from "@/lib/server/db/migrate";
import { upgradeProjects } from "@/lib/server/upgrades/upgrade-project";

/** Migrates the database, then fills in what SQL cannot work out. If cut off, it goes on next time. */
export async function upgradeDatabase(): Promise<void> {
  await migrate();
  await transaction(upgradeProjects, UNHURRIED);
}
