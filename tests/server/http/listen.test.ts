import { once } from "node:events";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { configure } from "@/lib/server/config";
import { drain, listen, localAddress } from "@/lib/server/http/listen";

const PROXY = { CLICKPLAN_PUBLIC_URL: "https://clickplan.example.org" };
const CLAIMS = {
  "x-forwarded-for": "192.0.2.1, 192.0.2.2",
  "x-forwarded-host": "other.example.net",
  "x-forwarded-proto": "https",
};

let server;
afterEach(() => {
  server.close();
  vi.unstubAllEnvs();
});

const echoHeaders = async (request, response) => void response.end(JSON.stringify(request.headers));

async function start(variables = {}, handle = echoHeaders) {
  const all = { CLICKPLAN_PORT: "0", CLICKPLAN_LOG_LEVEL: "silent", ...variables };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  configure({});
  server = await listen(handle, { dev: false });
  const address = localAddress(server);

  return async (headers = {}) => {
    const [response] = await once(get(address, { headers }), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
}

test("a server on loopback answers only to the names of this machine", async () => {
  const request = await start();
  const statusOf = async (host) => (await request({ host })).status;
  for (const host of ["localhost:3000", "127.0.0.1", "[::1]:8080"])
    expect(await statusOf(host)).toBe(200);
  for (const host of ["example.net", "localhost.example.net", "127.0.0.1.example.net", "a b"]) {
    expect(await statusOf(host)).toBe(421);
  }
});

test("behind a proxy it answers to its public name too", async () => {
  const request = await start(PROXY);
  expect((await request({ host: "clickplan.example.org" })).status).toBe(200);
  expect((await request({ host: "example.net" })).status).toBe(421);
});

test("what a visitor claims about a proxy is replaced", async () => {
  const request = await start();
  expect(JSON.parse((await request(CLAIMS)).body)).toMatchObject({
    "x-forwarded-for": "127.0.0.1",
    "x-forwarded-host": localAddress(server).host,
    "x-forwarded-proto": "http",
  });
});

test("a trusted proxy names the visitor, and the settings name the site", async () => {
  const request = await start({ ...PROXY, CLICKPLAN_TRUST_PROXY: "true" });
  const { body, headers } = await request({ ...CLAIMS, "x-forwarded-proto": "http" });
  expect(JSON.parse(body)).toMatchObject({
    "x-forwarded-for": "192.0.2.2",
    "x-forwarded-host": "clickplan.example.org",
    "x-forwarded-proto": "https",
  });
  expect(headers["strict-transport-security"]).toBeDefined();
});

test("every answer carries the security headers, a failure too", async () => {
  const request = await start({}, () => Promise.reject(new Error("Broken")));
  const { status, headers } = await request();
  expect(status).toBe(500);
  expect(headers).toMatchObject({
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
  });
  expect(headers["content-security-policy"]).toMatch(
    /script-src 'self' 'nonce-[^']+';.*frame-ancestors 'none'/,
  );
  expect(headers["strict-transport-security"]).toBeUndefined();
});

test("a port that is in use is named, with what to do", async () => {
  await start();
  const { port } = localAddress(server);
  await expect(start({ CLICKPLAN_PORT: port })).rejects.toThrow(
    `Cannot listen on 127.0.0.1, port ${port}: another program is using that port. Choose another with --port.`,
  );
});

test("stopping lets a request that is under way finish", async () => {
  let stopped;
  const request = await start({}, async (_, response) => {
    stopped = drain(server);
    await setTimeout(100);
    response.end("Saved");
  });
  expect((await request()).body).toBe("Saved");
  await stopped;
  expect(server.listening).toBe(false);
});
