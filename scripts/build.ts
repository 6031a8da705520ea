// npm run build: makes all that the package ships, unless nothing has changed since the last time.

import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLES } from "./build/bundles";
import { generateClients } from "./build/clients";
import { buildDeclarations } from "./build/declarations";
import { buildWebApp } from "./build/web-app";
import { whenChanged } from "./run.js";

const CODE = ["cli", "lib", "scripts/build", "package.json", "package-lock.json", "tsconfig.json"];
const SCREENS = ["app", "components", "next.config.js", "postcss.config.js"];

await generateClients();

await whenChanged({ stamp: "dist/.stamp", inputs: CODE }, async () => {
  rmSync("dist", { recursive: true, force: true });
  await build(BUNDLES);
  if (existsSync("lib/index.ts")) buildDeclarations();
});

await whenChanged({ stamp: ".next/.stamp", inputs: [...CODE, ...SCREENS] }, buildWebApp);
