// No test here opens a connection but to its own server: the resolver and the connector are its own.
import { connect as connectTo } from "node:net";
import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { isPublic } from "@/lib/crawl/fetch/guard";
import { crawlQuickly, list, pageWith, redirect, serve } from "./support";

const PUBLIC = "93.184.215.14";
const HOME = pageWith(`<nav>${list("Study", "News")}</nav>`);

/** Every connection ends at the test's server. `reached` has the addresses that were asked for. */
function guardFor({ port }, answers, allowedHosts = []) {
  const reached = [];
  const guard = {
    allowedHosts,
    howToAllow: (host) => `Allow ${host} first.`,
    resolve: async (name) =>
      typeof answers[name] === "function" ? answers[name]() : (answers[name] ?? []),
    connect({ hostname }, callback) {
      reached.push(hostname);
      const socket = connectTo(port, "127.0.0.1", () => callback(null, socket));
    },
  };
  return { guard, reached };
}

test("only ordinary addresses of the internet are public", () => {
  const special = `0.0.0.0 127.0.0.1 10.1.2.3 172.16.0.1 192.168.1.1 169.254.169.254 100.64.0.1 192.0.0.8 198.18.0.1 224.0.0.1
    255.255.255.255 :: ::1 fe80::1 fd00::1 ff02::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1:: 2001:db8::1 nonsense`;
  expect(special.split(/\s+/).filter(isPublic)).toEqual([]);
  expect([PUBLIC, "2606:2800:21f::1", `::ffff:${PUBLIC}`].every(isPublic)).toBe(true);
});

test.each([
  "http://intranet.example.org",
  "http://mixed.example.org",
  "http://10.0.0.1",
  "http://2130706433",
  "http://[::1]:8080",
])("%s is refused before any connection, with how to allow it", async (address) => {
  const { guard, reached } = guardFor(await serve({}), {
    "intranet.example.org": ["10.0.0.5"],
    "mixed.example.org": [PUBLIC, "127.0.0.1"],
  });
  await expect(crawlQuickly(address, { guard })).rejects.toThrow(
    /private or local network.*Allow \S+ first\.$/,
  );
  expect(reached).toEqual([]);
});

test("a redirect to a private address is refused", async () => {
  const server = await serve({ "/": redirect("http://intranet.example.org/") });
  const { guard, reached } = guardFor(server, {
    "www.example.org": [PUBLIC],
    "intranet.example.org": ["192.168.0.9"],
  });
  await expect(crawlQuickly("http://www.example.org", { guard })).rejects.toThrow(
    /private or local network/,
  );
  expect(new Set(reached)).toEqual(new Set([PUBLIC]));
});

test("a name that turns private after its first answer is not connected to again", async () => {
  const server = await serve({
    "/robots.txt": { status: 404, headers: { connection: "close" } },
    "/": HOME,
  });
  const answers = [[PUBLIC]];
  const { guard, reached } = guardFor(server, {
    "www.example.org": () => answers.pop() ?? ["127.0.0.1"],
  });
  await expect(crawlQuickly("http://www.example.org", { guard })).rejects.toThrow(
    /private or local network/,
  );
  expect(reached).toEqual([PUBLIC]);
});

test("an allowed host is crawled, on the port that is allowed", async () => {
  const { guard } = guardFor(await serve({}, HOME), { "preview.example.org": ["10.0.0.5"] }, [
    "Preview.example.org:8080",
  ]);
  expect((await crawlQuickly("http://preview.example.org:8080", { guard })).report.pages).toBe(3);
  await expect(crawlQuickly("http://preview.example.org:9090", { guard })).rejects.toThrow(
    "Allow preview.example.org:9090 first.",
  );
});

test("a rendered page's requests are guarded too, and the browser reaches nothing by itself", async () => {
  const inner = await serve({});
  const script = `fetch("http://intranet.example.org/a").catch(() => {}); fetch("${inner.site}/b").catch(() => {});
    new WebSocket("${inner.site.replace("http", "ws")}/c"); fetch("/allowed")`;
  const server = await serve({
    "/": `<img src="${inner.site}/d"><iframe src="${inner.site}/e"></iframe><script>${script}</script>`,
  });
  const { guard, reached } = guardFor(server, {
    "www.example.org": [PUBLIC],
    "intranet.example.org": ["10.0.0.5"],
  });
  await crawlQuickly("http://www.example.org", { guard, render: true });
  expect(server.paths()).toContain("/allowed");
  expect([new Set(reached), inner.requests]).toEqual([new Set([PUBLIC]), []]);
});

test.each([
  tmpdir(),
  "file:///etc/",
  "ftp://files.example.org/",
  "http://name:word@www.example.org/",
])("%s is no site to a guarded crawl", async (source) => {
  const { guard, reached } = guardFor(await serve({}), {});
  await expect(crawlQuickly(source, { guard })).rejects.toThrow(
    /Only http and https|without a name and password/,
  );
  expect(reached).toEqual([]);
});
