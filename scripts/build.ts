// npm run build: makes all that the package ships. A step whose inputs have not changed is skipped.

import { buildBundles } from "./build/bundles";
import { generateClients } from "./build/clients";
import { buildDeclarations } from "./build/declarations";
import { buildWebApp } from "./build/web-app";

await generateClients();
await buildBundles();
await buildDeclarations();
await buildWebApp();
