import type { IncomingMessage } from "node:http";
import { canParseUrl } from "@/lib/plan/urls";
import { config, isLoopback } from "../config";

/**
 * Whether a request was meant for this server. Any website can point its own name at 127.0.0.1 (DNS
 * rebinding), and so reach a server on loopback from a visitor's browser; the Host gives it away.
 */
export function isAddressedHere({ headers }: IncomingMessage): boolean {
  const { host, publicUrl } = config();
  if (!isLoopback(host)) return true;

  const address = `http://${headers.host ?? ""}`;
  if (!canParseUrl(address)) return false;
  const { hostname } = new URL(address);
  return (
    isLoopback(hostname) || (publicUrl !== undefined && hostname === new URL(publicUrl).hostname)
  );
}

/**
 * Replaces the X-Forwarded-* headers, which anyone can send, with what is known to be true. All that
 * comes later can then believe them: links, the check of an action's origin, the limit on sign-ins.
 */
export function settleForwardedHeaders({ headers, socket, url }: IncomingMessage): void {
  const { publicUrl, trustProxy } = config();
  const origin = publicUrl === undefined ? undefined : new URL(publicUrl);
  // A proxy adds the address it saw to the end of whatever the visitor claimed.
  const reported = String(headers["x-forwarded-for"] ?? "")
    .split(",")
    .at(-1)
    ?.trim();

  headers["x-forwarded-for"] = (trustProxy && reported) || socket.remoteAddress;
  headers["x-forwarded-host"] = origin?.host ?? headers.host;
  headers["x-forwarded-proto"] = origin?.protocol === "https:" ? "https" : "http";
  headers["x-forwarded-uri"] = url;
  delete headers["x-forwarded-port"];
}
