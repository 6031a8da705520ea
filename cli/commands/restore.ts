import type { Command } from "commander";
import { countOf } from "@/lib/plan/words";
import { dataFlag, explainFileError, withDatabase, type StorageFlags } from "../hosting/storage";
import { print } from "../output/terminal";

export function addRestoreCommand(program: Command): void {
  program
    .command("restore")
    .description("load a backup into either kind of database; stop the server first")
    .argument("<file>", "a file that `clickplan backup` made")
    .option("--replace", "delete the projects and accounts that are there now")
    .addOption(dataFlag())
    .action(async (file: string, flags: StorageFlags & { replace?: boolean }) => {
      const { restore } = await import("@/lib/server/backup/instance");
      const { projects, planners } = await withDatabase(flags, "any", () =>
        restore(file, flags).catch(explainFileError(`Cannot read ${file}`)),
      );
      print(`Restored ${countOf(projects, "project")} and ${countOf(planners, "account")}`);
    });
}
