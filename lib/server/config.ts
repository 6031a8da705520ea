import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import envPaths from "env-paths";
import * as z from "zod";
import { InputError } from "@/lib/plan/errors";
import { canParseUrl } from "@/lib/plan/urls";
import { wholeNumber } from "@/lib/plan/values";
import { singleton } from "./singleton";

export type DatabaseLocation =
  { provider: "sqlite"; file: string } | { provider: "postgresql"; url: string };

export interface Config {
  dataFolder: string;
  database: DatabaseLocation;
  host: string;
  /** 0 asks for any free port. */
  port: number;
  /** The origin that people type, such as https://clickplan.example.org, if there is a proxy. */
  publicUrl: string | undefined;
  /** Whether other machines can reach the server, directly or through a proxy. */
  exposed: boolean;
  /** Whether X-Forwarded-For comes from a proxy of ours, and so can be believed. */
  trustProxy: boolean;
  /** How many tasks run at once. */
  workers: number;
  /** How many tasks may wait for a worker. */
  queueLength: number;
  /** How many crawls run at once, and the most pages that one reads. */
  crawls: number;
  crawlPages: number;
  /** Hosts that may be crawled though they are on a private or local network. */
  crawlHosts: string[];
  logLevel: string;
  /** Where Clickplan is installed: it holds dist/, .next/ and prisma/. Never written to. */
  packageFolder: string;
}

/** Whether a host name or address can only ever mean this machine. */
export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

function count(subject: string, min: number, max: number): z.ZodType<number> {
  return z
    .string()
    .transform(Number)
    .pipe(wholeNumber(subject, min, max));
}

function isOrigin(text: string): boolean {
  if (!/^https?:\/\//i.test(text) || !canParseUrl(text)) return false;
  const { href, origin } = new URL(text);
  return href === `${origin}/`;
}

const HOST_AND_PORT = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

const settingsSchema = z.object({
  CLICKPLAN_DATA: z.string().default(envPaths("clickplan", { suffix: "" }).data),
  DATABASE_URL: z
    .string()
    .refine((text) => /^postgres(ql)?:\/\//.test(text) && canParseUrl(text), {
      error: "Write it as postgres://user:password@host/database, or leave it unset for SQLite.",
    })
    .optional(),
  CLICKPLAN_HOST: z
    .union([z.ipv4(), z.ipv6(), z.hostname()], {
      error: "A host is a name or an IP address, such as 127.0.0.1 or 0.0.0.0, with no port.",
    })
    .default("127.0.0.1"),
  CLICKPLAN_PORT: count("A port", 0, 65_535).default(3000),
  CLICKPLAN_PUBLIC_URL: z
    .string()
    .refine(isOrigin, {
      error: "A public address has no path, as in https://clickplan.example.org.",
    })
    .optional(),
  CLICKPLAN_TRUST_PROXY: z.stringbool({ error: "Write true or false." }).default(false),
  // Two at least, so that one long solve does not hold up every import.
  CLICKPLAN_WORKERS: count("The number of workers", 1, 64).default(
    Math.min(4, Math.max(2, availableParallelism() - 1)),
  ),
  CLICKPLAN_QUEUE_LENGTH: count("The length of the queue", 0, 10_000).default(32),
  CLICKPLAN_CRAWLS: count("The number of crawls at once", 1, 64).default(2),
  CLICKPLAN_CRAWL_PAGES: count("The number of pages in a crawl", 1, 50_000).default(5_000),
  CLICKPLAN_CRAWL_HOSTS: z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .refine((hosts) => hosts.every((host) => HOST_AND_PORT.test(host)), {
      error: "List hosts with commas between, as in intranet.example.org,localhost:1313.",
    })
    .default([]),
  CLICKPLAN_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], {
      error: "The level is debug, info, warn, error or silent.",
    })
    .default("info"),
});

export type Environment = Partial<Record<keyof z.input<typeof settingsSchema>, string>>;

function readConfig(): Config {
  // Deployment tools often set a variable to nothing where they mean to leave it out.
  const given = Object.entries(process.env).filter(([, value]) => value?.trim());
  const parsed = settingsSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    // Values are not repeated, since DATABASE_URL holds a password.
    const lines = parsed.error.issues.map((issue) => `${String(issue.path[0])}: ${issue.message}`);
    throw new InputError([...new Set(lines)].join("\n"));
  }

  const settings = parsed.data;
  const dataFolder = path.resolve(settings.CLICKPLAN_DATA);
  return {
    dataFolder,
    database: settings.DATABASE_URL
      ? { provider: "postgresql", url: settings.DATABASE_URL }
      : { provider: "sqlite", file: path.join(dataFolder, "clickplan.db") },
    host: settings.CLICKPLAN_HOST,
    port: settings.CLICKPLAN_PORT,
    publicUrl: settings.CLICKPLAN_PUBLIC_URL && new URL(settings.CLICKPLAN_PUBLIC_URL).origin,
    exposed: !isLoopback(settings.CLICKPLAN_HOST) || settings.CLICKPLAN_PUBLIC_URL !== undefined,
    trustProxy: settings.CLICKPLAN_TRUST_PROXY,
    workers: settings.CLICKPLAN_WORKERS,
    queueLength: settings.CLICKPLAN_QUEUE_LENGTH,
    crawls: settings.CLICKPLAN_CRAWLS,
    crawlPages: settings.CLICKPLAN_CRAWL_PAGES,
    crawlHosts: settings.CLICKPLAN_CRAWL_HOSTS,
    logLevel: settings.CLICKPLAN_LOG_LEVEL,
    packageFolder: findPackageFolder(),
  };
}

/** This code runs from lib/server/ in tests, and from dist/ once it is built. */
function findPackageFolder(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (
    !existsSync(path.join(folder, "prisma", "migrations")) &&
    folder !== path.dirname(folder)
  ) {
    folder = path.dirname(folder);
  }
  return folder;
}

const current = singleton("config", readConfig);

/** The server's settings. Throws an InputError that names each variable that is wrong. */
export function config(): Config {
  return current.get();
}

/** Overrides variables, as a command's flags do. Worker threads inherit them. */
export function configure(overrides: Environment): Config {
  for (const [name, value] of Object.entries(overrides)) {
    if (value !== undefined) process.env[name] = value;
  }
  current.take();
  return config();
}
