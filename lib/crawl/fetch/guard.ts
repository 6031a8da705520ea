import { lookup } from "node:dns/promises";
import ipaddr from "ipaddr.js";
import type { buildConnector } from "undici";
import { FetchError } from "./fetcher";

/** Keeps a server that crawls for its users out of its own network. */
export interface Guard {
  /** Hosts that may be at any address, as "intranet.example.org", or with a port as "localhost:1313". */
  allowedHosts: readonly string[];
  /** How an administrator allows a host. The refusal ends with it. */
  howToAllow: (host: string) => string;
  /** In place of the system's name look-up, and of opening a connection. Tests give their own. */
  resolve?: (hostname: string) => Promise<string[]>;
  connect?: buildConnector.connector;
}

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/** Whether an IP address is an ordinary one of the internet: not loopback, private, link-local or the like. */
export function isPublic(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(GLOBAL_IPV6));
}

/**
 * Opens every connection of a crawl. It looks a name up once and connects to the address that it has
 * checked, so a name that answers differently the second time gains nothing.
 */
export function guardedConnector(
  guard: Guard,
  connect: buildConnector.connector,
): buildConnector.connector {
  const { resolve = resolveByDns } = guard;
  const allowed = new Set(guard.allowedHosts.map((host) => host.toLowerCase()));

  async function addressesOf({
    hostname,
    port,
    protocol,
  }: buildConnector.Options): Promise<string[]> {
    const name = hostname.replace(/^\[|\]$/g, "");
    const addresses = ipaddr.isValid(name) ? [name] : await resolve(name);
    const spelled = name.includes(":") ? `[${name}]` : name;
    const withPort = `${spelled}:${port || (protocol === "https:" ? 443 : 80)}`;
    if (allowed.has(spelled) || allowed.has(withPort) || addresses.every(isPublic))
      return addresses;
    throw new FetchError(
      "is on a private or local network, which this server does not crawl",
      guard.howToAllow(port ? withPort : spelled),
    );
  }

  return (options, callback) => {
    const name = options.hostname.replace(/^\[|\]$/g, "");
    const attempt = ([address, ...others]: string[]): void => {
      // The certificate is checked against the name, not the address.
      const servername = ipaddr.isValid(name) ? undefined : name;
      connect({ ...options, hostname: address, servername }, (...outcome) => {
        if (outcome[0] && others.length > 0) attempt(others);
        else callback(...outcome);
      });
    };
    addressesOf(options)
      .then((addresses) => {
        if (addresses.length === 0)
          throw Object.assign(new Error("No address."), { code: "ENOTFOUND" });
        attempt(addresses);
      })
      .catch((error: Error) => callback(error, null));
  };
}

/** IPv4 first, since a machine with no route for IPv6 may take long to say so. */
async function resolveByDns(hostname: string): Promise<string[]> {
  const found = await lookup(hostname, { all: true });
  return found.sort((a, b) => a.family - b.family).map(({ address }) => address);
}
