import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import type { DiffTarget } from "@prisma/schema-engine-wasm";

export const PROVIDERS = ["sqlite", "postgresql"] as const;
type Provider = (typeof PROVIDERS)[number];

export const SCHEMA_FILE = "prisma/schema.prisma";

/** The models are written for SQLite; only the provider's name and the client's folder differ. */
export function schemaFor(provider: Provider, schema = readFileSync(SCHEMA_FILE, "utf8")): string {
  return schema.replace(/sqlite"/g, `${provider}"`);
}

let started = false;

/** Prisma's schema engine as WebAssembly, which Node 20 cannot import by itself. */
function startEngine(): void {
  if (started) return;
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const bytes = readFileSync(path.join(path.dirname(entry), "schema_engine_bg.wasm"));
  const imports = { "./schema_engine_bg.js": bindings } as unknown as WebAssembly.Imports;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), imports);
  bindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  started = true;
}

/** The SQL that takes a database from the `previous` schema, or from nothing, to today's. */
export async function migrationSql(provider: Provider, previous?: string): Promise<string> {
  startEngine();
  const target = (content: string): DiffTarget => ({
    tag: "schemaDatamodel",
    files: [{ path: SCHEMA_FILE, content }],
  });

  // The engine insists on a database, though it compares two schemas without looking at it.
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaLibSql({ url: ":memory:" }));
  const engine = await bindings.SchemaEngine.new({ datamodels: undefined }, () => {}, adapter);
  const { stdout } = await engine.diff({
    from: previous ? target(schemaFor(provider, previous)) : { tag: "empty" },
    to: target(schemaFor(provider)),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout ?? "";
}
