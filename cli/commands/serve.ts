import type { Command } from "commander";
import { wholeNumber } from "@/lib/plan/values";
import { flag, toNumber } from "../plans/plan-flags";
import { dataFlag, type StorageFlags } from "../hosting/storage";

interface ServeFlags extends StorageFlags {
  port?: number;
  host?: string;
}

export function addServeCommand(program: Command, { dev } = { dev: false }): void {
  const port = wholeNumber("A port", 0, 65_535);
  program
    .command("serve")
    .description("start the web app")
    .addOption(flag("--port <n>", "the port to listen on (default: 3000)", port, toNumber))
    .option("--host <host>", "the address to listen on (default: 127.0.0.1, this machine only)")
    .addOption(dataFlag())
    .action(async (flags: ServeFlags) => {
      const { configure } = await import("@/lib/server/config");
      configure({
        CLICKPLAN_PORT: flags.port?.toString(),
        CLICKPLAN_HOST: flags.host,
        CLICKPLAN_DATA: flags.data,
      });
      const { startWebServer } = await import("../hosting/web-server");
      await startWebServer({ dev });
    });
}
