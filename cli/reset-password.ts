import type { Command } from "commander";
import { dataFlag, type StorageFlags } from "./storage";
import { note, print } from "./terminal";

export function addResetPasswordCommand(program: Command): void {
  program
    .command("reset-password")
    .description("print a new password for an account, and sign it out everywhere")
    .argument("<email>", "the account's email address")
    .addOption(dataFlag())
    .action(async (email: string, flags: StorageFlags) => {
      const { configure } = await import("@/lib/server/config");
      const { closeDatabase } = await import("@/lib/server/db/client");
      const { migrate } = await import("@/lib/server/db/migrate");
      const { resetPassword } = await import("@/lib/server/auth/accounts");
      configure({ CLICKPLAN_DATA: flags.data });
      await migrate();
      print(await resetPassword(email.trim().toLowerCase()).finally(closeDatabase));
      note("Sign in with that password, then choose your own from the account menu.");
    });
}
