import type { Server } from "node:http";
import { format } from "node:util";
import { setFlagsFromString } from "node:v8";
import { pendingSetupCode } from "@/lib/server/auth/setup";
import { config } from "@/lib/server/config";
import { watchCrawls } from "@/lib/server/crawls/resuming";
import { closeDatabase } from "@/lib/server/db/client";
import { upgradeDatabase } from "@/lib/server/boot/upgrade";
import { drain, listen, localAddress, type Handler } from "@/lib/server/http/listen";
import { log } from "@/lib/server/log";
import { watchLeftovers } from "@/lib/server/projects/discarding";
import { runShutdownSteps } from "@/lib/server/shutdown";
import { print } from "../output/terminal";

/** Migrates the database, serves the app until a signal comes, and prints the address. */
export async function startWebServer({ dev }: { dev: boolean }): Promise<void> {
  const { database, publicUrl } = config();
  // Left alone, V8 lets each thread's heap grow to four times what is in use before it collects.
  setFlagsFromString("--heap-growing-percent=30");
  if (!dev) logStrayOutput();
  await upgradeDatabase();

  // Next needs to know the port, which may be any free one, so requests wait until it is loaded.
  const server = await listen(async (...exchange) => (await app)(...exchange), { dev });
  const app: Promise<Handler> = loadApp(server, dev);
  await app.catch((error: unknown) => {
    server.close();
    throw error;
  });
  if (!dev) stopOnSignal(server);
  watchCrawls();
  watchLeftovers();

  const local = localAddress(server).origin;
  print(`Data is kept in ${database.provider === "sqlite" ? database.file : "PostgreSQL"}`);
  const setupCode = await pendingSetupCode();
  if (setupCode) print(`Set-up code, for the form that creates the admin: ${setupCode}`);
  print(`Clickplan is running at ${local}${publicUrl ? `, behind ${publicUrl}` : ""}`);
}

async function loadApp(httpServer: Server, dev: boolean): Promise<Handler> {
  const { origin, hostname, port } = localAddress(httpServer);
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // When an action redirects, Next fetches the new page from itself. Untold, it would use the
    // proxy's scheme.
    __NEXT_PRIVATE_ORIGIN: origin,
  });

  // Only now, as React picks its build by NODE_ENV when it loads.
  const { default: next } = await import("next");
  const dir = config().packageFolder;
  const app = next({ dev, dir, hostname, port: Number(port), httpServer });
  await app.prepare();
  return app.getRequestHandler();
}

/** Next and other libraries report to the console. The log keeps private links out of that too. */
function logStrayOutput(): void {
  console.log = (...parts) => log.debug({}, format(...parts));
  console.warn = (...parts) => log.warn({}, format(...parts));
  console.error = (...parts) => log.error({}, format(...parts));
}

function stopOnSignal(server: Server): void {
  let stopping: Promise<never> | undefined;
  async function stop(signal: string): Promise<never> {
    log.info({ signal }, "Stopping");
    await drain(server);
    await runShutdownSteps();
    await closeDatabase();
    process.exit(0);
  }
  // Under npm, Ctrl-C arrives twice: from the terminal, and passed on.
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => void (stopping ??= stop(signal)));
  }
}
