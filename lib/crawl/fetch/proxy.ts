import { getProxyForUrl } from "proxy-from-env";
import { Client, type buildConnector } from "undici";
import { isWebAddress } from "@/lib/plan/urls";
import { basicAuthorization, FetchError, REQUEST_SECONDS } from "./fetcher";

const THIS_MACHINE = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1\])$/;
const CHECK_PROXY =
  "Check HTTP_PROXY and HTTPS_PROXY, or add the site to NO_PROXY to reach it directly.";

/** The proxy that HTTP_PROXY, HTTPS_PROXY and NO_PROXY give an origin. This machine needs none. */
export function proxyFor(origin: string): URL | undefined {
  const proxy = THIS_MACHINE.test(new URL(origin).hostname) ? "" : getProxyForUrl(origin);
  if (proxy === "") return undefined;
  // The setting may hold a password, so no message repeats it.
  if (!isWebAddress(proxy))
    throw new FetchError("is behind a proxy that is not an http or https address", CHECK_PROXY);
  return new URL(proxy);
}

export function proxyHeaders({ username, password }: URL): Record<string, string> {
  if (!username) return {};
  const [user, secret] = [username, password].map(decodeURIComponent);
  return { "proxy-authorization": basicAuthorization(user, secret) };
}

export function proxyRefusal(status: number): FetchError {
  return new FetchError(
    `was refused by the proxy (error ${status})`,
    status === 407
      ? "Put a name and password in the proxy's address, as in http://name:password@proxy.example.org:3128."
      : CHECK_PROXY,
  );
}

/**
 * Connects through the proxy, if the site has one. The tunnel is asked for by `hostname`, which the
 * guard has replaced with the address that it checked, so the proxy looks up no name of its own.
 */
export function throughProxy(connect: buildConnector.connector): buildConnector.connector {
  return (options, callback) => {
    const { hostname, host = hostname, port, protocol } = options;
    const tunnel = async (): Promise<void> => {
      const proxy = proxyFor(`${protocol}//${host}`);
      if (!proxy) return connect(options, callback);
      const name = hostname.includes(":") && hostname[0] !== "[" ? `[${hostname}]` : hostname;
      const target = `${name}:${port || (protocol === "https:" ? 443 : 80)}`;
      const client = new Client(proxy.origin, { connect, headersTimeout: 1000 * REQUEST_SECONDS });
      const { socket, statusCode } = await client
        .connect({ path: target, headers: { host: target, ...proxyHeaders(proxy) } })
        .catch(() => {
          throw new FetchError("is behind a proxy that did not answer", CHECK_PROXY, true);
        })
        .finally(() => void client.close());
      const httpSocket = socket as NonNullable<buildConnector.Options["httpSocket"]>;
      if (statusCode !== 200) {
        socket.on("error", () => {}).destroy();
        throw proxyRefusal(statusCode);
      }
      if (protocol === "https:") connect({ ...options, httpSocket }, callback);
      else callback(null, httpSocket);
    };
    tunnel().catch((error: Error) => callback(error, null));
  };
}
