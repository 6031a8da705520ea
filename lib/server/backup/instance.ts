import { createWriteStream } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import * as z from "zod";
import { InputError } from "@/lib/plan/errors";
import { snapshot, transaction, UNHURRIED, type Transaction } from "@/lib/server/db/client";
import { NOT_HIDDEN } from "@/lib/server/db/hidden-projects";
import { readMigrations } from "@/lib/server/db/migrations";
import { upgradeProjects } from "@/lib/server/upgrades/upgrade-project";
import { TABLES } from "./tables";
import { upgradeRows } from "./upgrades";

// A backup is gzipped JSON, one value a line: a header, then batches of rows. It is the same for
// both databases. Gzip's own checksum tells when a file is damaged or cut short.

const headerSchema = z.object({
  clickplan: z.literal("backup"),
  /** The last migration of the release that made it, which fixes the shape of its rows. */
  migration: z.string(),
});

const batchSchema = z.object({
  table: z.enum(Object.keys(TABLES) as (keyof typeof TABLES)[]),
  rows: z.array(z.record(z.string(), z.unknown())).min(1),
});

export interface Contents {
  projects: number;
  planners: number;
}

async function countContents(tx: Transaction): Promise<Contents> {
  return {
    projects: await tx.project.count({ where: NOT_HIDDEN }),
    planners: await tx.user.count(),
  };
}

function migrationNames(): string[] {
  return readMigrations("sqlite").map(({ name }) => name);
}

/** Saves the instance as it is at one moment, while the server runs. The file appears only whole. */
export async function backUp(file: string): Promise<Contents> {
  async function* linesOf(tx: Transaction): AsyncGenerator<string> {
    const header = { clickplan: "backup", migration: migrationNames().at(-1), madeAt: new Date() };
    yield `${JSON.stringify(header)}\n`;
    for (const [table, { read }] of Object.entries(TABLES)) {
      for await (const rows of read(tx)) yield `${JSON.stringify({ table, rows })}\n`;
    }
  }

  const partial = `${file}.${process.pid}.partial`;
  try {
    const contents = await snapshot(async (tx) => {
      // It holds password hashes, so only its maker may read it.
      const output = createWriteStream(partial, { mode: 0o600, flush: true });
      await pipeline(linesOf(tx), createGzip(), output);
      return countContents(tx);
    }, UNHURRIED);
    await rename(partial, file);
    return contents;
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Puts a backup in place of everything in the database, whole or not at all. */
export function restore(file: string, { replace = false } = {}): Promise<Contents> {
  return transaction(async (tx) => {
    const { projects, planners } = await countContents(tx);
    if (projects + planners > 0 && !replace) {
      throw new InputError(
        "This database is already in use. Restore into an empty one, or add --replace to delete all that it holds.",
      );
    }
    // Every other table hangs from these.
    await tx.project.deleteMany();
    await tx.user.deleteMany();
    await tx.secret.deleteMany();

    for await (const { table, rows } of readBatches(file)) await TABLES[table].write(tx, rows);
    await upgradeProjects(tx);
    return countContents(tx);
  }, UNHURRIED);
}

async function* readBatches(file: string): AsyncGenerator<z.output<typeof batchSchema>> {
  const notABackup = `${file} is not a Clickplan backup. To open a project file, start a new project in the app.`;
  let header;
  try {
    for await (const line of linesIn(file)) {
      if (header) {
        const { table, rows } = batchSchema.parse(JSON.parse(line));
        yield { table, rows: upgradeRows(table, rows, header.migration) };
        continue;
      }
      header = headerSchema.parse(JSON.parse(line));
      if (!migrationNames().includes(header.migration)) {
        throw new InputError(
          `${file} was made by a newer release of Clickplan. Upgrade to restore it.`,
        );
      }
    }
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (error instanceof InputError || syscall) throw error;
    const isDamaged = header !== undefined || code === "Z_BUF_ERROR";
    throw new InputError(
      isDamaged ? `${file} is damaged or cut short. Nothing was changed.` : notABackup,
    );
  }
  if (!header) throw new InputError(notABackup);
}

async function* linesIn(file: string): AsyncGenerator<string> {
  const packed = (await open(file)).createReadStream();
  const text = createGunzip();
  packed.on("error", (error) => text.destroy(error)).pipe(text);
  try {
    let rest = "";
    for await (const chunk of text.setEncoding("utf8") as AsyncIterable<string>) {
      const lines = chunk.split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      yield* lines;
    }
    if (rest) yield rest;
  } finally {
    packed.destroy();
  }
}
