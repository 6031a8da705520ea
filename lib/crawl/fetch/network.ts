import { promisify } from "node:util";
import zlib from "node:zlib";
import { Agent, type Dispatcher } from "undici";
import { formatNumber } from "@/lib/plan/words";
import { version } from "@/package.json";
import {
  FetchError,
  MAX_PAGE_BYTES,
  MAX_UNPACKED_PAGE_BYTES,
  PRODUCT_TOKEN,
  REQUEST_SECONDS,
  type Answer,
  type Fetcher,
  type Wanted,
} from "./fetcher";
import { guardedConnector, type Guard } from "./guard";

const HEADERS = {
  "user-agent": `${PRODUCT_TOKEN}/${version} (a planner for website navigation)`,
  accept: "text/html,application/xhtml+xml,*/*;q=0.5",
  "accept-encoding": "gzip, br",
};
const UNPACK: Record<
  string,
  ((bytes: Buffer, options: zlib.ZlibOptions) => Promise<Buffer>) | undefined
> = {
  gzip: promisify(zlib.gunzip),
  deflate: promisify(zlib.inflate),
  br: promisify(zlib.brotliDecompress),
};
const COPY_INSTEAD = "Try again later, or crawl a built copy of the site with the command line.";

/** Fetches over HTTP and HTTPS. It keeps no cookies and uses no proxy. */
export class Network implements Fetcher {
  private readonly agent: Agent;

  constructor(
    guard: Guard | undefined,
    private readonly seconds = REQUEST_SECONDS,
  ) {
    this.agent = new Agent(guard && { connect: guardedConnector(guard) });
  }

  async get(address: string, wanted: Wanted): Promise<Answer> {
    const { origin, pathname, search } = new URL(address);
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timer = setTimeout(abort, 1000 * this.seconds);
    wanted.signal?.addEventListener("abort", abort);
    try {
      wanted.signal?.throwIfAborted();
      const { signal } = request;
      return await read(
        await this.agent.request({
          origin,
          path: pathname + search,
          method: "GET",
          headers: HEADERS,
          signal,
        }),
        wanted,
      );
    } catch (error) {
      if (error instanceof FetchError) throw error;
      if (request.signal.aborted)
        throw new FetchError(`gave no whole answer within ${this.seconds} seconds`, COPY_INSTEAD);
      throw explain(error);
    } finally {
      clearTimeout(timer);
      wanted.signal?.removeEventListener("abort", abort);
    }
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }
}

async function read(
  { statusCode: status, headers: raw, body }: Dispatcher.ResponseData,
  { type, maxBytes }: Wanted,
): Promise<Answer> {
  const headers = Object.fromEntries(
    Object.entries(raw).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.join(", ") : value,
    ]),
  );
  const contentType = headers["content-type"];
  if (status >= 300 || (type && contentType && !type.test(contentType))) {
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
  const unpack = UNPACK[headers["content-encoding"]?.toLowerCase() ?? ""];
  const maxOutputLength = maxBytes ?? MAX_UNPACKED_PAGE_BYTES;
  try {
    return {
      status,
      headers,
      body: unpack
        ? await unpack(Buffer.concat(chunks), { maxOutputLength })
        : Buffer.concat(chunks),
    };
  } catch (error) {
    throw error instanceof RangeError
      ? tooLarge(maxOutputLength, " unpacked")
      : new FetchError("sent compressed data that is damaged", COPY_INSTEAD);
  }
}

export function tooLarge(bytes: number, state: string): FetchError {
  return new FetchError(
    `is larger than ${formatNumber(bytes / 2 ** 20)} MiB${state}`,
    "Give the address of the site's home page.",
  );
}

function explain(error: unknown): FetchError {
  const { code = "" } = Object(error) as { code?: string };
  if (/^(?:ENOTFOUND|EAI_AGAIN)$/.test(code))
    return new FetchError(
      "is on a host whose name was not found",
      "Check how the address is spelled.",
    );
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) {
    return new FetchError(
      `has no secure connection that can be trusted (${code})`,
      "Check the site's certificate, or try the address with http://.",
    );
  }
  return new FetchError(
    `did not answer (${code || "the connection failed"})`,
    "Check that the site is up, and that the address and its port are right.",
  );
}
