import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isId } from "@/lib/server/ids";

const { encodeReply } = createRequire(import.meta.url)(
  "next/dist/compiled/react-server-dom-turbopack/client.edge",
);

const MANIFEST = path.resolve(
  import.meta.dirname,
  "../../.next/server/server-reference-manifest.json",
);

interface BuiltAction {
  exportedName: string;
  /** By the screens that use it, such as "app/(account)/setup/page". */
  workers: Record<string, unknown>;
}

let actions: [string, BuiltAction][] | undefined;

function builtActions() {
  return (actions ??= Object.entries(JSON.parse(readFileSync(MANIFEST, "utf8")).node));
}

export const actionNames = () => builtActions().map(([, { exportedName }]) => exportedName);

/** Someone who calls the built server's actions as a browser does, and keeps its cookies. */
export class Visitor {
  constructor(
    readonly url: string,
    public cookie = "",
  ) {}

  get(address: string) {
    return fetch(new URL(address, this.url), { headers: { cookie: this.cookie } });
  }

  /** Returns the action's value. A refusal is thrown. */
  async call(name: string, ...args: unknown[]) {
    const outcome = await this.attempt(name, ...args);
    if (!outcome.ok) throw new Error(outcome.message);
    return outcome.value;
  }

  /** Returns the action's Outcome. If it redirects, the value is the address. */
  async attempt(name: string, ...args: unknown[]) {
    const found = builtActions().find(([, { exportedName }]) => exportedName === name);
    if (!found) throw new Error(`The build has no action called ${name}.`);
    const [id, { workers }] = found;
    const screen = Object.keys(workers)[0]
      .replace(/^app|\/\(\w+\)|page$/g, "")
      // A screen that refreshes after the action needs its real project or link.
      .replace(/\[\w+\]/g, () => (isId(args[0]) ? String(args[0]) : "any"))
      .replace(/(?<=.)\/$/, "");

    const response = await fetch(new URL(screen, this.url), {
      method: "POST",
      headers: { "next-action": id, origin: this.url, cookie: this.cookie },
      body: await encodeReply(args),
      redirect: "manual",
    });
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
    if (cookies.length > 0) this.cookie = cookies.join("; ");
    const body = Buffer.from(await response.arrayBuffer());

    const redirect = response.headers.get("x-action-redirect");
    if (redirect) return { ok: true, value: redirect.split(";")[0] };
    if (!response.ok) throw new Error(`${name} answered ${response.status}.`);
    return answerIn(body);
  }
}

/** React sends numbered rows: a line of JSON, or long text after its length. Row 0 names the answer. */
function answerIn(body: Buffer) {
  const rows = new Map<string, () => unknown>();
  const revive = (_: string, value: unknown) => {
    if (typeof value !== "string" || !value.startsWith("$")) return value;
    return rows.get(value.replace(/^\$@?/, ""))?.();
  };

  for (let at = 0; at < body.length;) {
    const [head, id, length] = /^(\w*):(?:T(\w+),)?/.exec(body.toString("latin1", at, at + 32)) ?? [
      "",
    ];
    const start = at + head.length;
    const end = length ? start + parseInt(length, 16) : body.indexOf("\n", start);
    const text = body.toString("utf8", start, end);
    if (id === "0") rows.set(id, () => revive("", JSON.parse(text).a));
    else rows.set(id, () => (length ? text : JSON.parse(text, revive)));
    at = length ? end : end + 1;
  }
  return Object(rows.get("0")?.());
}
