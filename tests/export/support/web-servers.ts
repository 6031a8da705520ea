// Debian's nginx and Apache on loopback, each in front of a site whose every page says "page".
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const MODULES = "/usr/lib/apache2/modules";

export const SERVERS = {
  nginx: {
    program: "/usr/sbin/nginx",
    files: (redirects: string, port: number) => ({
      "redirects.conf": redirects,
      conf: `daemon off; master_process off; pid pid; events {} http {
        access_log off;
        ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`).join(" ")}
        server {
          listen 127.0.0.1:${port};
          include redirects.conf;
          location / { root site; try_files $uri /front.php; }
        }
      }`,
    }),
    args: (folder: string) => ["-p", folder, "-c", "conf", "-e", "stderr"],
  },
  apache: {
    program: "/usr/sbin/apache2",
    files: (redirects: string, port: number, folder: string) => ({
      "site/.htaccess": `${redirects}\nRewriteCond %{REQUEST_FILENAME} !-f\nRewriteRule ^ front.php [L]\n`,
      conf: `${["mpm_prefork", "authz_core", "dir", "rewrite"].map((name) => `LoadModule ${name}_module ${MODULES}/mod_${name}.so`).join("\n")}
        ServerName 127.0.0.1
        Listen 127.0.0.1:${port}
        ${process.getuid?.() === 0 ? "User nobody\nGroup nogroup" : ""}
        PidFile pid
        ErrorLog errors
        DocumentRoot ${folder}/site
        <Directory ${folder}/site>
          AllowOverride All
        </Directory>`,
    }),
    args: (folder: string) => ["-X", "-d", folder, "-f", "conf"],
  },
};

export const hasServer = (name: keyof typeof SERVERS) => existsSync(SERVERS[name].program);

export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** As on most sites, an address that is no file goes to one script, /front.php. */
export async function startServer(name: keyof typeof SERVERS, redirects: string, pages = {}) {
  const { program, files, args } = SERVERS[name];
  const [folder, port] = [mkdtempSync(path.join(os.tmpdir(), "clickplan-")), await freePort()];
  chmodSync(folder, 0o755);
  const all = { "site/front.php": "page", ...pages, ...files(redirects, port, folder) };
  for (const [file, content] of Object.entries(all)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
  // Apache signals its whole process group as it stops.
  const server = spawn(program, args(folder), { stdio: "inherit", detached: true });
  const origin = `http://127.0.0.1:${port}`;

  /** "301 /new/", "410" or "200". The address is sent exactly as it is given. */
  const ask = (address: string) =>
    new Promise<string>((resolve, reject) => {
      http
        .get({ host: "127.0.0.1", port, path: address, agent: false }, (answer) => {
          answer.resume();
          resolve(
            `${answer.statusCode} ${answer.headers.location?.replace(origin, "") ?? ""}`.trim(),
          );
        })
        .on("error", reject);
    });
  while (!(await ask("/").catch(() => false))) {
    if (server.exitCode !== null) throw new Error(`${name} did not start.`);
    await sleep(30);
  }
  return {
    ask,
    pid: server.pid,
    async stop() {
      if (server.kill("SIGKILL")) await once(server, "exit");
      rmSync(folder, { recursive: true });
    },
  };
}
