import type { Command } from "commander";
import { dataFlag, withDatabase, type StorageFlags } from "../hosting/storage";
import { note, print } from "../output/terminal";

export function addResetPasswordCommand(program: Command): void {
  program
    .command("reset-password")
    .description("print a new password for an account, and sign it out everywhere")
    .argument("<email>", "the account's email address")
    .addOption(dataFlag())
    .action(async (email: string, flags: StorageFlags) => {
      const { resetPassword } = await import("@/lib/server/auth/accounts");
      const address = email.trim().toLowerCase();
      print(await withDatabase(flags, "existing", () => resetPassword(address)));
      note("Sign in with that password, then choose your own from the account menu.");
    });
}
