import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";

const MANUAL = path.resolve(import.meta.dirname, "../../../docs/operations.md");

export const hasNginx = () => spawnSync("nginx", ["-v"]).status === 0;

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Runs nginx with the manual's configuration and a certificate of its own. Returns its stop. */
export async function startNginx(port: number, upstream: string) {
  const folder = mkdtempSync(path.join(tmpdir(), "clickplan-nginx-"));
  // Its workers run as another user, and keep uploads here.
  chmodSync(folder, 0o755);
  const certify =
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out certificate.pem";
  execFileSync("openssl", certify.split(" "), { cwd: folder, stdio: "ignore" });

  const site = readFileSync(MANUAL, "utf8")
    .split("```nginx")[1]
    .split("```")[0]
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replaceAll("/etc/ssl/clickplan", folder)
    .replace("http://127.0.0.1:3000", upstream);
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const file = path.join(folder, "nginx.conf");
  writeFileSync(
    file,
    `daemon off; pid pid; events {} http { access_log off; ${scratch.join(" ")} ${site} }`,
  );

  const nginx = spawn("nginx", ["-p", folder, "-c", file, "-e", "stderr"], { stdio: "inherit" });
  await expect(() => once(connect(port, "127.0.0.1").end(), "connect")).toPass({ timeout: 30_000 });
  return async () => {
    if (nginx.kill()) await once(nginx, "exit");
    rmSync(folder, { recursive: true });
  };
}
