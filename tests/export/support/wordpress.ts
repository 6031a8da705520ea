// Debian's WordPress, or that in the folder CLICKPLAN_TEST_WORDPRESS, with a database and a web
// server of its own on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { vi } from "vitest";
import { canRun, run } from "./programs";
import { freePort } from "./web-servers";

const PACKAGE = process.env.CLICKPLAN_TEST_WORDPRESS ?? "/usr/share/wordpress";
const DATABASE = "/usr/sbin/mariadbd";
export const hasWordpress = () =>
  existsSync(PACKAGE) && existsSync(DATABASE) && canRun("php", "-v");

/** `base` is the folder that the site stands in on its host, such as "/blog". */
export async function startWordpress(base = "") {
  const folder = mkdtempSync(path.join(os.tmpdir(), "clickplan-wordpress-"));
  const [host, data, socket] = ["host", "data", "socket"].map((name) => path.join(folder, name));
  const root = path.join(host, base);
  const site = `http://127.0.0.1:${await freePort()}${base}`;
  cpSync(PACKAGE, root, { recursive: true, dereference: true, filter: existsSync });
  writeFileSync(
    path.join(root, "wp-config.php"),
    `<?php
    const DB_NAME = 'wordpress', DB_USER = 'root', DB_PASSWORD = '', DB_HOST = 'localhost:${socket}';
    const DB_CHARSET = 'utf8mb4', WP_HOME = '${site}', WP_SITEURL = '${site}';
    const DISABLE_WP_CRON = true, WP_HTTP_BLOCK_EXTERNAL = true;
    $GLOBALS['wp_filter']['pre_http_request'][10][] = ['accepted_args' => 0, 'function' => fn() => new WP_Error()];
    $table_prefix = 'wp_';
    require_once ABSPATH . 'wp-settings.php';`,
  );

  const options = ["--no-defaults", `--datadir=${data}`, `--user=${os.userInfo().username}`];
  const quick = ["--innodb-flush-method=nosync", "--innodb-log-file-size=8M"];
  run("mariadb-install-db", [...options, ...quick, "--skip-test-db"], folder);
  const local = ["--skip-networking", "--skip-grant-tables", `--socket=${socket}`];
  const servers = [
    spawn(DATABASE, [...options, ...quick, ...local], { stdio: "ignore" }),
    spawn("php", ["-S", new URL(site).host], { cwd: host, stdio: "ignore" }),
  ];
  const sql = ["--no-defaults", `--socket=${socket}`, "--execute=CREATE DATABASE wordpress"];
  await vi.waitFor(() => run("mariadb", sql, folder), { timeout: 60_000, interval: 200 });

  const php = (code, before = "") =>
    run("php", ["-r", `${before} require 'wp-load.php'; ${code}`], root);
  php(
    `require 'wp-admin/includes/upgrade.php';
    wp_install('Example', 'admin', 'web@example.org', false);
    update_option('permalink_structure', '/%postname%/');`,
    "const WP_INSTALLING = true; function wp_new_blog_notification() {}",
  );

  return {
    site,
    php,
    /** As Tools › Import does, for a user who may not save raw HTML. */
    importFile(content) {
      const file = path.join(folder, "menus.xml");
      writeFileSync(file, content);
      const script = path.join(import.meta.dirname, "wordpress-import.php");
      php(`$file = '${file}'; require '${script}';`, "const WP_LOAD_IMPORTERS = true;");
    },
    async stop() {
      await Promise.all(servers.map((server) => server.kill() && once(server, "exit")));
      rmSync(folder, { recursive: true });
    },
  };
}
