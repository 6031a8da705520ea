import { build } from "esbuild";
import { BUNDLES } from "@/scripts/build/bundles";
import { generateClients } from "@/scripts/build/clients";

/** Worker threads and the command line run from dist/, so it is made afresh before any test. */
export async function setup() {
  await generateClients();
  await build(BUNDLES);
}
