// npm run dev: `clickplan serve` from source, reloading as files change. It takes the same flags.

import { Command } from "commander";
import { addServeCommand } from "@/cli/commands/serve";
import { watchBundles } from "./build/bundles";
import { generateClients } from "./build/clients";

await generateClients();
await watchBundles();

// Work in progress stays away from real projects.
process.env.CLICKPLAN_DATA ??= ".data";

const program = new Command();
addServeCommand(program, { dev: true });
await program.parseAsync(["serve", ...process.argv.slice(2)], { from: "user" });
