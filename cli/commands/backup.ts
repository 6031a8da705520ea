import type { Command } from "commander";
import { countOf } from "@/lib/plan/words";
import { dataFlag, explainFileError, withDatabase, type StorageFlags } from "../hosting/storage";
import { print } from "../output/terminal";

export function addBackupCommand(program: Command): void {
  program
    .command("backup")
    .description("save every project and account in one file; the server may be running")
    .argument("[file]", "the file to write (default: clickplan-DATE-TIME.backup)")
    .addOption(dataFlag())
    .action(async (named: string | undefined, flags: StorageFlags) => {
      const { backUp } = await import("@/lib/server/backup/instance");
      const now = new Date().toISOString().slice(0, 19).replace("T", "-").replaceAll(":", "");
      const file = named ?? `clickplan-${now}.backup`;
      const { projects, planners } = await withDatabase(flags, "existing", () =>
        backUp(file).catch(explainFileError(`Cannot write ${file}`)),
      );
      print(`Saved ${countOf(projects, "project")} and ${countOf(planners, "account")} in ${file}`);
    });
}
