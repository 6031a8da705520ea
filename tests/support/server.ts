import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { QUICK_START } from "./node-flags";
import { createStorage, type Storage } from "./storage";

export const COMMAND = path.resolve(import.meta.dirname, "../../bin/clickplan.js");

export interface ServerOptions {
  env?: Record<string, string>;
  args?: string[];
  /** A benchmark gives none, and so runs the server as it ships. */
  nodeFlags?: string[];
  /** Storage that the caller owns. Without it the server gets its own, on SQLite. */
  storage?: Storage;
}

/** The built `clickplan serve` on a free port of loopback. It keeps that port when it restarts. */
export async function startServer({
  env,
  args = [],
  nodeFlags = QUICK_START,
  storage: shared,
}: ServerOptions = {}) {
  const storage = shared ?? (await createStorage());
  let child: ChildProcessWithoutNullStreams;

  const server = {
    url: "",
    pid: 0,
    storage,
    /** All that it has written, to standard output and standard error. */
    output: "",

    async start() {
      const port = server.url ? new URL(server.url).port : "0";
      child = spawn(process.execPath, [...nodeFlags, COMMAND, "serve", "--port", port, ...args], {
        env: { ...process.env, ...storage.env, ...env },
      });
      server.pid = Number(child.pid);
      const earlier = server.output.length;
      server.url = await new Promise((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (text) => {
            server.output += text;
            const address = /running at (http:[^\s,]+)[\s,]/.exec(server.output.slice(earlier));
            if (address) resolve(address[1]);
          });
        }
        child.on("close", () => reject(new Error(`The server stopped:\n${server.output}`)));
      });
    },

    /** Returns the exit code. */
    async stop(signal: NodeJS.Signals = "SIGTERM") {
      if (child.kill(signal)) await once(child, "close");
      return child.exitCode;
    },

    async restart(signal: NodeJS.Signals = "SIGTERM") {
      await server.stop(signal);
      await server.start();
    },

    async remove() {
      await server.stop("SIGKILL");
      if (!shared) await storage.remove();
    },
  };

  await server.start().catch(async (error) => {
    await server.remove();
    throw error;
  });
  return server;
}

export type Server = Awaited<ReturnType<typeof startServer>>;
