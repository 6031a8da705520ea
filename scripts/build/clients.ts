import { rmSync, writeFileSync } from "node:fs";
import { run, whenChanged } from "../run.js";
import { PROVIDERS, SCHEMA_FILE, schemaFor } from "../schema";

/** Generates a Prisma client for each database. */
export async function generateClients(): Promise<void> {
  const inputs = [SCHEMA_FILE, "node_modules/prisma/package.json"];
  await whenChanged(
    { name: "Preparing the database client", stamp: "lib/server/db/generated/.stamp", inputs },
    () => {
      for (const provider of PROVIDERS) {
        // Beside the schema, since the client's folder is given relative to it.
        const derived = `prisma/${provider}.derived.prisma`;
        writeFileSync(derived, schemaFor(provider));
        run("node_modules/prisma/build/index.js", ["generate", "--no-hints", "--schema", derived]);
        rmSync(derived);
      }
    },
  );
}
