import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { InputError } from "@/lib/plan/errors";
import { config } from "../config";
import { log } from "../log";
import { isAddressedHere, settleForwardedHeaders } from "./origin";
import { setSecurityHeaders } from "./security-headers";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Longer than a load balancer's usual 60 s, so that it never reuses a connection as it closes. */
const KEEP_ALIVE_MS = 75_000;
/** Shorter than the 10 s that Docker allows before it kills. */
const DRAIN_MS = 8_000;

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: "another program is using that port. Choose another with --port",
  EACCES: "this user may not use that port. Choose one above 1023 with --port",
  EADDRNOTAVAIL: "that is not an address of this machine. Choose another with --host",
  ENOTFOUND: "no such host is known. Choose another with --host",
};

/** Listens on the configured host and port, and guards and logs each request that `handle` gets. */
export async function listen(handle: Handler, { dev }: { dev: boolean }): Promise<Server> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    logWhenAnswered(request, response);
    setSecurityHeaders(request, response, dev);
    if (!isAddressedHere(request)) {
      const message = "To use Clickplan under this name, set CLICKPLAN_PUBLIC_URL.\n";
      response.writeHead(421, { "Content-Type": "text/plain" }).end(message);
      return;
    }

    settleForwardedHeaders(request);
    handle(request, response).catch((err: unknown) => {
      log.error({ err }, "A request failed");
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    });
  });

  const { host, port } = config();
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const fault = LISTEN_FAULTS[error.code ?? ""] ?? error.message;
    throw new InputError(`Cannot listen on ${host}, port ${port}: ${fault}.`);
  });
  return server;
}

function logWhenAnswered({ method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const started = performance.now();
  response.once("finish", () => {
    const { statusCode: status } = response;
    const ms = Math.round(performance.now() - started);
    log[status >= 500 ? "error" : "debug"](
      { method, path: url.split("?")[0], status, ms },
      "Request",
    );
  });
}

/** Where the server can be reached from this machine. */
export function localAddress(server: Server): URL {
  const { address, port } = server.address() as AddressInfo;
  const host = { "0.0.0.0": "127.0.0.1", "::": "::1" }[address] ?? address;
  return new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${port}`);
}

/** Takes no new connections, and lets the requests under way finish. */
export async function drain(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  await once(server.close(), "close", { signal: AbortSignal.timeout(DRAIN_MS) }).catch(() =>
    server.closeAllConnections(),
  );
  clearInterval(idle);
}
