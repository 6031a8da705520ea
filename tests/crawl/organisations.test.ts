// Every connection here ends on loopback. The names under .test are known only to the test's own proxy.
import { execFile, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import path from "node:path";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { useCommandLine } from "@/tests/support/command-line";
import { college, crawlQuickly, listen, page, redirect, serve } from "./support";

const { main, folder } = useCommandLine();
const [key, cert] = ["key.pem", "cert.pem"].map((name) => path.join(folder, name));
const SIGN_IN = { user: "web", password: "sésame" };
const BASIC = `Basic ${Buffer.from("web:sésame").toString("base64")}`;

beforeAll(() => {
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=College";
  const names = "subjectAltName=IP:127.0.0.1,DNS:college.test";
  execFileSync("openssl", [...request.split(" "), "-addext", names, "-keyout", key, "-out", cert], {
    stdio: "ignore",
  });
});
afterEach(() => void vi.unstubAllEnvs());

const secureSite = (handle = (request, response) => response.end(page(request.url))) =>
  listen(createSecureServer({ key: readFileSync(key), cert: readFileSync(cert) }, handle));

/** Whatever it is asked for, it leads to one port on loopback, or answers itself. */
async function proxyTo(port) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(`GET ${request.url}`);
    response.writeHead(request.headers["proxy-authorization"] ? 200 : 407).end(page(request.url));
  }).on("connect", (request, socket) => {
    asked.push(`CONNECT ${request.url}`);
    const onward = connect(port, "127.0.0.1", () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(onward).pipe(socket);
    });
    for (const end of [socket, onward])
      end.on("error", () => {}).on("close", () => socket.destroy() && onward.destroy());
  });
  return { asked, port: (await listen(server)).port };
}

const run = (env, ...args) =>
  new Promise<{ stdout: string; stderr: string }>((resolve) =>
    execFile(
      process.execPath,
      [main, "crawl", "--delay", "0", ...args],
      { env },
      (_, stdout, stderr) => resolve({ stdout, stderr }),
    ),
  );

test("an authority that is not known gets the advice that then works, after a redirect from http", async () => {
  const { port } = await secureSite();
  const { site } = await serve({ "/": redirect(`https://127.0.0.1:${port}/`) });
  await expect(crawlQuickly(site)).rejects.toThrow(
    /authority that is not known.*NODE_EXTRA_CA_CERTS/,
  );
  const { stdout } = await run({ NODE_EXTRA_CA_CERTS: cert }, site);
  expect(JSON.parse(stdout)).toMatchObject({
    site: `https://127.0.0.1:${port}`,
    pages: { length: 3 },
  });
});

test("https goes through a tunnel, with a password that shows nowhere, and its certificate is still checked", async () => {
  const { port } = await secureSite((request, response) =>
    response.writeHead(request.headers.authorization === BASIC ? 200 : 401).end(page(request.url)),
  );
  const proxy = await proxyTo(port);
  const env = {
    NODE_EXTRA_CA_CERTS: cert,
    HTTPS_PROXY: `http://127.0.0.1:${proxy.port}`,
    CLICKPLAN_CRAWL_PASSWORD: "sésame",
  };
  const { stdout, stderr } = await run(
    env,
    "https://college.test",
    "--user",
    "web",
    "--show-lists",
    "--list",
    "nav/ul=footer",
  );
  expect(stderr).toContain("Read 3 pages. Menu entries: 2 in the footer.");
  expect(stderr).toContain("nav/ul=footer (your choice)\n  2 links: Study, News");
  expect(stdout + stderr).not.toContain("sésame");
  expect(new Set(proxy.asked)).toEqual(new Set(["CONNECT college.test:443"]));
  expect((await run(env, "https://other.test")).stderr).toContain("ERR_TLS_CERT_ALTNAME_INVALID");
});

test("plain http is asked of the proxy, with the proxy's own password", async () => {
  const { port, asked } = await proxyTo(0);
  vi.stubEnv("http_proxy", `http://127.0.0.1:${port}`);
  await expect(crawlQuickly("http://college.test")).rejects.toThrow(
    /refused by the proxy \(error 407\)/,
  );
  vi.stubEnv("http_proxy", `http://web:word@127.0.0.1:${port}`);
  expect((await crawlQuickly("http://college.test")).report.pages).toBe(3);
  expect(asked).toContain("GET http://college.test/study/");
});

test("behind a proxy the guard still checks each name, and the proxy gets the address that was checked", async () => {
  const server = await college();
  const proxy = await proxyTo(server.port);
  const reached = [];
  const guard = {
    allowedHosts: [],
    howToAllow: () => "",
    resolve: async (name) => [name === "intranet.test" ? "10.0.0.5" : "93.184.215.14"],
    connect({ hostname, port }, callback) {
      reached.push(hostname);
      const socket = connect(
        Number(port) === proxy.port ? proxy.port : server.port,
        "127.0.0.1",
        () => callback(null, socket),
      );
    },
  };
  vi.stubEnv("http_proxy", `http://127.0.0.1:${proxy.port}`);
  vi.stubEnv("no_proxy", ".direct.test");
  await expect(crawlQuickly("http://intranet.test", { guard })).rejects.toThrow(/private or local/);
  expect(reached).toEqual([]);
  expect((await crawlQuickly("http://college.test", { guard })).report.pages).toBe(3);
  expect(new Set(proxy.asked.splice(0))).toEqual(new Set(["CONNECT 93.184.215.14:80"]));
  expect((await crawlQuickly("http://www.direct.test", { guard })).report.pages).toBe(3);
  expect(proxy.asked).toEqual([]);
});

test("a password goes to the host that it was given for and no other, and into no checkpoint", async () => {
  const other = await college();
  const given = await serve({ "/": redirect(`${other.site}/`) });
  let kept = "";
  const onProgress = ({ checkpoint }) => void (kept += JSON.stringify(checkpoint()));
  const found = await crawlQuickly(given.site, { signIn: SIGN_IN, onProgress });
  expect(found.plan.site).toBe(other.site);
  const sentTo = ({ requests }) => new Set(requests.map(({ headers }) => headers.authorization));
  expect([sentTo(given), sentTo(other)]).toEqual([new Set([BASIC]), new Set([undefined])]);
  expect(kept + JSON.stringify(found)).not.toMatch(/sésame|Basic/);
});
