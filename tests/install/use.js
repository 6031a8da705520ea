// Run by scripts/check-install.sh, beside an installed copy of the package.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { solve } from "clickplan";

const COMMAND = path.resolve("node_modules/.bin/clickplan");
const MANIFEST = "node_modules/clickplan/.next/server/server-reference-manifest.json";

const clickplan = (...args) => execFileSync(COMMAND, args, { cwd: homedir(), encoding: "utf8" });

// The paper's example.
const needs = [
  [1, 4],
  [2, 1],
  [2, 2],
  [2, 3],
  [4, 5],
];
const plan = {
  settings: { layout: "free", homeWidth: 2, menuWidth: 2 },
  pages: needs.map(([limit, penalty], index) => ({ path: `/p${index + 1}`, limit, penalty })),
};

assert.equal(solve(plan).penalty, 3);
console.log("  the library solves");

writeFileSync(path.join(homedir(), "plan.json"), JSON.stringify(plan));
assert.equal(JSON.parse(clickplan("solve", "plan.json", "--json")).penalty, 3);
console.log("  clickplan solve solves");

const server = spawn(COMMAND, ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
try {
  await useApp(await addressOf(server));
} finally {
  server.kill();
}
assert.deepEqual(await once(server, "exit"), [0, null]);
assert.match(clickplan("backup"), /Saved 1 project and 1 account/);
assert.ok(existsSync(path.join(homedir(), ".local/share/clickplan/clickplan.db")));
console.log("  clickplan serve solves the example, and keeps it in the user's own folder");

async function addressOf({ stdout }) {
  for await (const line of createInterface(stdout)) {
    if (line.includes("running at")) return line.split(" ").at(-1);
  }
  assert.fail("The server did not start.");
}

/** Touches each part that packing could break: the database, static files, actions and workers. */
async function useApp(origin) {
  const form = await (await fetch(`${origin}/setup`)).text();
  const assets = form.match(/\/_next\/static\/[^"\\]+/g);
  for (const asset of new Set(assets)) assert.equal((await fetch(origin + asset)).status, 200);

  const actions = Object.entries(JSON.parse(readFileSync(MANIFEST, "utf8")).node);
  const [setUp] = actions.find(([, { exportedName }]) => exportedName === "setUpAction");
  const admin = {
    name: "Web team",
    email: "admin@example.org",
    password: "correct horse",
    code: "",
  };
  const answer = await fetch(`${origin}/setup`, {
    method: "POST",
    headers: { origin, "next-action": setUp },
    body: JSON.stringify([admin]),
  });
  const [project] = /\/projects\/\w+/.exec(answer.headers.get("x-action-redirect"));
  const headers = { cookie: answer.headers.getSetCookie()[0].split(";")[0] };

  for (const screen of ["pages", "owners", "scenarios", "compare", "export"]) {
    assert.equal((await fetch(`${origin}${project}/${screen}`, { headers })).status, 200, screen);
  }
  for (let second = 0; second < 60; second++) {
    const file = await fetch(`${origin}${project}/project-file`, { headers });
    const { scenarios } = JSON.parse(gunzipSync(await file.arrayBuffer()));
    if (scenarios.every(({ result }) => result)) return;
    await setTimeout(1_000);
  }
  assert.fail("The example was not solved.");
}
