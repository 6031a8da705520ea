import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { a, list, pageWith } from "@/tests/crawl/support";
import { folderWith } from "@/tests/export/support/programs";

const link = (label) => a(label, `/${label.toLowerCase()}`);

test("an audit says which limits hold, which changes are done and what has drifted", () => {
  const folder = mkdtempSync(`${tmpdir()}/clickplan-audit-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function build(...menu) {
    for (const name of ["index", "study", "apply", "fees", "news"])
      writeFileSync(`${folder}/${name}.html`, pageWith(`<nav>${list(...menu)}</nav>`));
  }
  const audit = (...flags) =>
    spawnSync(
      process.execPath,
      ["bin/clickplan.js", "audit", `${folder}/plan.json`, folder, ...flags],
      { encoding: "utf8" },
    );
  const study = link("Study") + list(link("Apply"), link("Fees"));

  build(study, link("News"));
  const plan = JSON.parse(
    execFileSync(process.execPath, ["bin/clickplan.js", "crawl", folder], { stdio: "pipe" }),
  );
  Object.assign(
    plan.pages.find(({ path }) => path === "/apply"),
    { limit: 1, penalty: 5, required: true },
  );
  writeFileSync(`${folder}/plan.json`, JSON.stringify(plan));
  expect(audit()).toMatchObject({
    status: 1,
    stdout: `0 of 1 limit met on the live site, with a penalty of 5. 1 required limit missed.
  Apply (/apply) takes 2 clicks; its required limit is 1.

0 steps done, 1 to do.
  To do: Add a shortcut to “Apply” (/apply) in the main menu, after “News”.
`,
  });

  build(study, link("Apply"), a("Latest", "/news"));
  const { status, stdout } = audit("--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    penalty: 0,
    changes: [{ path: "/apply", done: true }],
    done: [{ kind: "add", paths: ["/apply"] }],
    steps: [{ kind: "reorder" }, { sentence: "Rename “Latest” in the main menu to “News”." }],
    unasked: [{ kind: "rename" }],
    drift: [
      { kind: "moved", path: "/apply", before: "Study", after: "the main menu and in Study" },
      { kind: "relabelled", before: "News", after: "Latest" },
    ],
  });
});

test("an audit fails on a dead old address, unless the folder leaves redirects to its server", () => {
  const html = pageWith(`<nav>${list(link("Study"), link("Costs"))}</nav>`);
  const pages = [{ path: "/" }, { path: "/study" }, { path: "/fees", newPath: "/costs" }];
  const folder = folderWith({
    ...Object.fromEntries(["index", "study", "costs"].map((name) => [`${name}.html`, html])),
    "plan.json": JSON.stringify({ pages }),
  });
  const audit = () =>
    spawnSync(process.execPath, ["bin/clickplan.js", "audit", `${folder}/plan.json`, folder], {
      encoding: "utf8",
    });
  expect(audit()).toMatchObject({ status: 1, stdout: expect.stringContaining("/fees is dead") });

  writeFileSync(`${folder}/_redirects`, "/fees /costs 301!\n");
  expect(audit()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 old address went unchecked.\n  /fees"),
    stderr: expect.stringContaining("Only a server follows _redirects."),
  });
});
