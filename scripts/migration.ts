// npm run migration -- NAME: writes a migration for each database, from the last committed schema
// to the one in the working tree.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { migrationSql, PROVIDERS, SCHEMA_FILE } from "./schema";

const name = process.argv[2] ?? "";
if (!/^\w+$/.test(name)) {
  console.error("Name the migration, as in: npm run migration -- add_page_notes");
  process.exit(2);
}

const committed = execFileSync("git", ["show", `HEAD:${SCHEMA_FILE}`], { encoding: "utf8" });

for (const provider of PROVIDERS) {
  const history = path.join("prisma/migrations", provider);
  mkdirSync(history, { recursive: true });
  const earlier = readdirSync(history).length;
  const sql = await migrationSql(provider, earlier > 0 ? committed : undefined);

  const folder = path.join(history, `${String(earlier + 1).padStart(4, "0")}_${name}`);
  mkdirSync(folder);
  writeFileSync(path.join(folder, "migration.sql"), `${sql.trimEnd()}\n`);
  console.log(`Wrote ${folder}`);
}
