// npm run dev: `clickplan serve` from source, reloading as files change. It takes the same flags.

import { Command } from "commander";
import { context } from "esbuild";
import { addServeCommand } from "@/cli/serve";
import { BUNDLES } from "./build/bundles";
import { generateClients } from "./build/clients";

await generateClients();
const bundles = await context(BUNDLES);
await bundles.rebuild();
await bundles.watch();

// Work in progress stays away from real projects.
process.env.CLICKPLAN_DATA ??= ".data";

const program = new Command();
addServeCommand(program, { dev: true });
await program.parseAsync(["serve", ...process.argv.slice(2)], { from: "user" });
