// npm run fixtures: saves both databases, a backup and a project file of this release. Run it once
// for each release, and never again for an earlier one.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { backUp, restore } from "@/lib/server/backup/instance";
import { configure } from "@/lib/server/config";
import { closeDatabase, db } from "@/lib/server/db/client";
import { migrate } from "@/lib/server/db/migrate";
import { closePools } from "@/lib/server/workers/pool";
import { version } from "@/package.json";
import { createStorage } from "@/tests/support/storage";
import { fillInstance, RELEASES } from "./sample";

const folder = path.join(RELEASES, version);
mkdirSync(folder);

const storage = await createStorage();
configure(storage.env);
await migrate();
const { bytes } = await exportProjectFile(await fillInstance());
writeFileSync(path.join(folder, "project.clickplan"), bytes);
await backUp(path.join(folder, "instance.backup"));
await db().$executeRaw`VACUUM INTO ${path.join(folder, "clickplan.db")}`;

await closePools();
await closeDatabase();
await storage.remove();

const postgres = await createStorage("postgresql");
configure(postgres.env);
await migrate();
await restore(path.join(folder, "instance.backup"));
await closeDatabase();
const flags = ["--inserts", "--no-owner", "--no-privileges", "--no-comments"];
const dump = execFileSync("pg_dump", [...flags, postgres.env.DATABASE_URL], { encoding: "utf8" });
// Comments, and the lines that only psql or one version of the server understands.
const statements = dump.replace(/^(?:--|\\|SET |SELECT pg_catalog).*\n|^\n/gm, "");
writeFileSync(path.join(folder, "postgresql.sql"), statements);
await postgres.remove();
