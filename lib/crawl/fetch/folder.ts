import { readFile, realpath, stat } from "node:fs/promises";
import path from "node:path";
import { decodeEscapes, ENDING } from "@/lib/plan/urls";
import { MAX_PAGE_BYTES, tooLarge, type Answer, type Fetcher, type Wanted } from "./fetcher";

const INDEX_FILES = ["index.html", "index.htm"];
const TYPES: [RegExp, string][] = [
  [new RegExp(`${ENDING}$|^[^.]*$`, "i"), "text/html"],
  [/\.m?js$/i, "text/javascript"],
  [/\.css$/i, "text/css"],
  [/\.json$/i, "application/json"],
];

/** Serves a built site on disk as a static host would. It requests nothing, and reads nothing outside. */
export class Folder implements Fetcher {
  constructor(
    /** A real path, with no link in it. */
    private readonly root: string,
    /** The address that the folder stands at. Its path ends in a slash. */
    private readonly site: URL,
  ) {}

  async get(address: string, { type, maxBytes = MAX_PAGE_BYTES }: Wanted): Promise<Answer> {
    const { hostname, pathname, search } = new URL(address);
    const isHere = hostname.replace(/^www\./, "") === this.site.hostname.replace(/^www\./, "");
    if (!isHere || !`${pathname}/`.startsWith(this.site.pathname)) return answer(404);
    const name = decodeEscapes(pathname.slice(this.site.pathname.length));

    // A mirror may keep a page under a name with its query in it. Otherwise a host ignores the query.
    const stem = name + decodeEscapes(search);
    const isFolder = stem === "" || stem.endsWith("/");
    const names = isFolder
      ? [...INDEX_FILES.map((index) => stem + index), `${stem.slice(0, -1)}.html`]
      : [stem, `${stem}.html`];
    for (const candidate of names) {
      const file = await this.find(candidate);
      if (!file) continue;
      const contentType =
        TYPES.find(([ending]) => ending.test(path.basename(candidate)))?.[1] ??
        "application/octet-stream";
      if (type && !type.test(contentType)) return answer(200, { "content-type": contentType });
      if (file.size > maxBytes) throw tooLarge(maxBytes, "");
      return { ...answer(200, { "content-type": contentType }), body: await readFile(file.path) };
    }
    if (search) return answer(301, { location: pathname });
    for (const index of isFolder ? [] : INDEX_FILES) {
      if (await this.find(`${name}/${index}`)) return answer(301, { location: `${pathname}/` });
    }
    return answer(404);
  }

  async close(): Promise<void> {}

  private async find(name: string): Promise<{ path: string; size: number } | undefined> {
    try {
      const real = await realpath(path.join(this.root, name));
      const facts = await stat(real);
      return real.startsWith(path.join(this.root, path.sep)) && facts.isFile()
        ? { path: real, size: facts.size }
        : undefined;
    } catch {
      return undefined;
    }
  }
}

function answer(status: number, headers: Answer["headers"] = {}): Answer {
  return { status, headers, body: Buffer.alloc(0) };
}
