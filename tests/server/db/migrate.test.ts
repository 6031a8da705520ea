import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Database from "libsql";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { config, configure } from "@/lib/server/config";
import { closeDatabase, db } from "@/lib/server/db/client";
import { checkMigrated, migrate } from "@/lib/server/db/migrate";
import { readMigrations } from "@/lib/server/db/migrations";
import { migrationSql } from "@/scripts/schema";
import { PROVIDER } from "@/tests/support/database";
import { createStorage } from "@/tests/support/storage";

let storage;
beforeEach(async () => {
  storage = await createStorage(PROVIDER);
  configure({ ...storage.env, CLICKPLAN_LOG_LEVEL: "silent" });
});
afterEach(async () => {
  await closeDatabase();
  await storage.remove();
});

const migrateWith = (sql) => {
  const { database } = config();
  return migrate(database, [...readMigrations(database.provider), { name: "9999_later", sql }]);
};

const addProject = () =>
  db().project.create({ data: { name: "Site", pages: { create: { id: 1, path: "/" } } } });

/** Every column, index and constraint, in an order that does not depend on how it came to be. */
const CATALOGUE = {
  sqlite: `
    SELECT json_array(t.name, c.name, c.type, c."notnull", c.dflt_value, c.pk) AS line
      FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'
    UNION SELECT json_array(t.name, k."from", k."table", k."to", k.on_update, k.on_delete)
      FROM sqlite_master t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table'
    UNION SELECT sql FROM sqlite_master WHERE type = 'index' AND sql IS NOT NULL
    ORDER BY line`,
  postgresql: `
    SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default) AS line
      FROM information_schema.columns WHERE table_schema = 'public'
    UNION SELECT conname || pg_get_constraintdef(oid)
      FROM pg_constraint WHERE connamespace = 'public'::regnamespace
    UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION SELECT concat_ws(' ', enumtypid::regtype, enumlabel) FROM pg_enum
    ORDER BY line`,
}[PROVIDER];

async function catalogueOfSchema() {
  const other = await createStorage(PROVIDER);
  await closeDatabase();
  const { database } = configure(other.env);
  await migrate(database, [{ name: "0001_all", sql: await migrationSql(database.provider) }]);
  const catalogue = await db().$queryRawUnsafe(CATALOGUE);
  await closeDatabase();
  await other.remove();
  return catalogue;
}

describe("drift", () => {
  test("the migrations build exactly what the schema describes", async () => {
    await migrate();
    expect(await db().$queryRawUnsafe(CATALOGUE)).toEqual(await catalogueOfSchema());
  });

  test.each(['ALTER TABLE "Page" ADD COLUMN "note" TEXT', 'DROP INDEX "Page_ownerId_idx"'])(
    "the check notices %s",
    async (sql) => {
      await migrateWith(sql);
      expect(await db().$queryRawUnsafe(CATALOGUE)).not.toEqual(await catalogueOfSchema());
    },
  );
});

test("migrations begun at once are applied once", async () => {
  await Promise.all(Array.from({ length: 6 }, () => migrate()));
  const history = await db().$queryRaw`SELECT "migration_name" FROM "_prisma_migrations"`;
  expect(history).toHaveLength(readMigrations(config().database.provider).length);
});

test("a migration that fails half way changes nothing", async () => {
  await migrate();
  await addProject();
  await expect(migrateWith('DELETE FROM "Page"; DROP TABLE "Missing"')).rejects.toThrow("Missing");
  expect(await db().page.count()).toBe(1);
  await checkMigrated();
});

test("a database from a newer release is refused", async () => {
  await migrateWith('ALTER TABLE "Page" ADD COLUMN "note" TEXT');
  await expect(migrate()).rejects.toThrow(/newer release.*9999_later.*not been changed/);
  await expect(checkMigrated()).rejects.toThrow("newer release");
});

test("a check does not make the database that it fails to find", async () => {
  await expect(checkMigrated()).rejects.toThrow(/no Clickplan database|never been used/);
  await expect(checkMigrated()).rejects.toThrow(/no Clickplan database|never been used/);
  expect(existsSync(path.join(storage.folder, "clickplan.db"))).toBe(false);
});

describe.runIf(PROVIDER === "sqlite")("on SQLite", () => {
  const fileOf = (name) => path.join(storage.folder, name);

  test("the database is copied before a migration, with its latest writes", async () => {
    await migrate();
    await addProject();
    await migrateWith('DELETE FROM "Page"');

    const copy = new Database(fileOf("clickplan.before-9999_later.db"));
    expect(copy.prepare('SELECT "path" FROM "Page"').all()).toEqual([{ path: "/" }]);
    expect(await db().page.count()).toBe(0);
  });

  test("redefining a table keeps the rows that refer to it", async () => {
    await migrate();
    await addProject();
    await migrateWith(`CREATE TABLE "new_Project" AS SELECT * FROM "Project";
      DROP TABLE "Project"; ALTER TABLE "new_Project" RENAME TO "Project"`);
    expect(await db().page.count()).toBe(1);
  });

  test("a newer database is left as it was, byte for byte", async () => {
    const newer = new Database(fileOf("clickplan.db"));
    newer.exec(`CREATE TABLE _prisma_migrations AS SELECT '9999_later' AS migration_name`);
    const before = readFileSync(fileOf("clickplan.db"));
    await expect(migrate()).rejects.toThrow("newer release");
    expect(readFileSync(fileOf("clickplan.db")).equals(before)).toBe(true);
  });

  test("a file that is no database, or a folder that cannot be made, is named", async () => {
    writeFileSync(fileOf("clickplan.db"), "Minutes of the navigation meeting. ".repeat(100));
    await expect(migrate()).rejects.toThrow(/clickplan\.db: file is not a database/);
    configure({ CLICKPLAN_DATA: fileOf("clickplan.db/data") });
    await expect(migrate()).rejects.toThrow("Cannot write to the data folder");
  });
});

test.runIf(PROVIDER === "postgresql")("a missing database is named", async () => {
  const url = Object.assign(new URL(storage.env.DATABASE_URL), { pathname: "no_such_database" });
  configure({ DATABASE_URL: url.href });
  await expect(migrate()).rejects.toThrow(
    'Cannot use the PostgreSQL database in DATABASE_URL: database "no_such_database" does not exist.',
  );
});
