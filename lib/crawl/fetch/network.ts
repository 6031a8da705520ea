import { Agent, buildConnector, type Dispatcher } from "undici";
import { version } from "@/package.json";
import { failureOfConnection } from "./failures";
import {
  basicAuthorization,
  COPY_INSTEAD,
  FetchError,
  MAX_PAGE_BYTES,
  MAX_UNPACKED_PAGE_BYTES,
  PRODUCT_TOKEN,
  REQUEST_SECONDS,
  tooLarge,
  type Answer,
  type Fetcher,
  type Wanted,
} from "./fetcher";
import { guardedConnector, type Guard } from "./guard";
import { proxyFor, proxyHeaders, proxyRefusal, throughProxy } from "./proxy";
import { unpack } from "./unpack";

const HEADERS = {
  "user-agent": `${PRODUCT_TOKEN}/${version} (a planner for website navigation)`,
  accept: "text/html,application/xhtml+xml,*/*;q=0.5",
  "accept-encoding": "gzip, br",
};
/** As much as Chrome takes. A site's security policy alone can pass Node's 16 KiB. */
const MAX_HEADER_BYTES = 256 * 1024;
/** The errors that a firewall's or a maintenance page may come with. Their text is read, to say which. */
const TELLING_ERRORS = new Set([403, 405, 429, 503]);

export interface NetworkOptions {
  /** With it, only public addresses are reached, and no folder is read. */
  guard?: Guard;
  /** The time that one request may take. */
  requestSeconds?: number;
  /** For HTTP Basic. It goes to the host of the address given and no other, and is kept nowhere. */
  signIn?: { user: string; password: string };
}

/** Fetches over HTTP and HTTPS, through the environment's proxy if it has one. It keeps no cookies. */
export class Network implements Fetcher {
  private readonly agent: Agent;
  /** Speaks to a proxy itself, and so is neither guarded nor sent through one. */
  private readonly toProxy = new Agent({ maxHeaderSize: MAX_HEADER_BYTES });

  constructor(
    private readonly start: URL,
    private readonly options: NetworkOptions,
  ) {
    const { guard } = options;
    const connect = throughProxy(
      guard?.connect ?? buildConnector({ timeout: 1000 * REQUEST_SECONDS }),
    );
    this.agent = new Agent({
      connect: guard ? guardedConnector(guard, connect) : connect,
      maxHeaderSize: MAX_HEADER_BYTES,
    });
  }

  async get(address: string, wanted: Wanted): Promise<Answer> {
    const { requestSeconds: seconds = REQUEST_SECONDS } = this.options;
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timer = setTimeout(abort, 1000 * seconds);
    wanted.signal?.addEventListener("abort", abort);
    try {
      wanted.signal?.throwIfAborted();
      return await read(await this.request(new URL(address), request.signal), wanted);
    } catch (error) {
      if (error instanceof FetchError) throw error;
      if (request.signal.aborted)
        throw new FetchError(`gave no whole answer within ${seconds} seconds`, COPY_INSTEAD, true);
      throw failureOfConnection(error);
    } finally {
      clearTimeout(timer);
      wanted.signal?.removeEventListener("abort", abort);
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.agent.destroy(), this.toProxy.destroy()]);
  }

  private async request(url: URL, signal: AbortSignal): Promise<Dispatcher.ResponseData> {
    const { origin, host, protocol, pathname, search } = url;
    const path = pathname + search;
    const headers = { ...HEADERS, ...this.signInFor(url) };
    // Many proxies tunnel only to port 443, so plain HTTP is asked of the proxy by its whole address.
    // That lets the proxy look the name up, which a guarded crawl cannot allow.
    const proxy = protocol === "http:" && !this.options.guard ? proxyFor(origin) : undefined;
    if (!proxy) return this.agent.request({ origin, path, method: "GET", headers, signal });
    const response = await this.toProxy.request({
      origin: proxy.origin,
      path: origin + path,
      method: "GET",
      headers: { ...headers, ...proxyHeaders(proxy), host },
      signal,
    });
    if (response.statusCode !== 407) return response;
    await response.body.dump();
    throw proxyRefusal(407);
  }

  /** A password that was given for https is never sent in the clear. */
  private signInFor({ host, protocol }: URL): Record<string, string> {
    const { signIn } = this.options;
    const isOwn = host === this.start.host && ["https:", this.start.protocol].includes(protocol);
    return signIn && isOwn
      ? { authorization: basicAuthorization(signIn.user, signIn.password) }
      : {};
  }
}

async function read(
  { statusCode: status, headers: raw, body }: Dispatcher.ResponseData,
  { type, maxBytes }: Wanted,
): Promise<Answer> {
  const headers: Answer["headers"] = Object.fromEntries(
    Object.entries(raw).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.join("\n") : value,
    ]),
  );
  const contentType = headers["content-type"];
  const isTold = status < 300 || (type !== undefined && TELLING_ERRORS.has(status));
  if (!isTold || (type && contentType && !type.test(contentType))) {
    await body.dump();
    return { status, headers, body: Buffer.alloc(0) };
  }

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    if ((size += chunk.length) > (maxBytes ?? MAX_PAGE_BYTES))
      throw tooLarge(maxBytes ?? MAX_PAGE_BYTES, "");
  }
  const most = maxBytes ?? MAX_UNPACKED_PAGE_BYTES;
  return {
    status,
    headers,
    body: await unpack(Buffer.concat(chunks), headers["content-encoding"], most),
  };
}
