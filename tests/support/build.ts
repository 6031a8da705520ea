import { buildBundles } from "@/scripts/build/bundles";
import { generateClients } from "@/scripts/build/clients";

/** Worker threads and the command line run from dist/, so it is brought up to date before any test. */
export async function setup() {
  await generateClients();
  await buildBundles();
}
