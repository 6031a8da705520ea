import { unzipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { readDetails, writeDetails } from "@/components/export/download-headers";
import { importFiles } from "@/lib/import/import-files";
import { parsePlan } from "@/lib/plan/parse";
import { db } from "@/lib/server/db/client";
import { readDownload } from "@/lib/server/exports/reads";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { startSolve } from "@/lib/server/results/solving";
import { listScenarioNames } from "@/lib/server/scenarios/reads";
import { changeScenario, renameScenario } from "@/lib/server/scenarios/writes";
import { closePools } from "@/lib/server/workers/pool";
import { byHeading, readJson, readXlsx } from "@/tests/export/support/readers";
import { OVERFULL, SITE } from "@/tests/export/support/sites";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

const PLAN = {
  site: SITE,
  pages: [{ path: "/a", owner: "Library", limit: 1, penalty: 5 }, { path: "/b" }],
  menuChoices: { menus: [{ section: "/", order: ["/b", "/a"] }] },
};

async function scenarioOf(plan) {
  const access = await newProject(plan);
  const [{ id }] = await listScenarioNames(access);
  return {
    access,
    id,
    solve: () => ended(access, startSolve(access, id)),
    download: (format) => readDownload(access, { scenarioId: id, format }),
    async weigh(weight) {
      const owner = await db().owner.findFirstOrThrow({ where: { projectId: access.projectId } });
      await changeScenario(access, id, { weights: { [owner.id]: weight } });
    },
  };
}

test("a scenario's reordered entries reach its exports", async () => {
  const { solve, download } = await scenarioOf(PLAN);
  await solve();
  const { bytes, fileName } = await download("json");
  expect(fileName).toBe("menus.json");
  expect(readJson(Buffer.from(bytes)).children.map(({ title }) => title)).toEqual(["B", "A"]);
});

test("an unsolved scenario has no exports, but it has its plan file", async () => {
  const { download, weigh } = await scenarioOf(PLAN);
  await expect(download("sitemap")).rejects.toThrow("Solve it first");

  await weigh(3);
  const { plan } = await importFiles([{ name: "plan", bytes: (await download("plan")).bytes }]);
  const pages = [{ ...PLAN.pages[0], penalty: 15 }, PLAN.pages[1]];
  expect(plan).toEqual(parsePlan({ ...PLAN, pages }));
});

test("a spreadsheet holds the owners' latest needs, whatever the scenario made of them", async () => {
  const { access, solve, download, weigh } = await scenarioOf(PLAN);
  await weigh(3);
  await solve();
  await editPages(access, [{ kind: "set", path: "/a", from: { limit: 1 }, to: { limit: 2 } }]);

  const { bytes } = await download("xlsx");
  const [row] = byHeading(await readXlsx(Buffer.from(bytes)));
  expect(row).toMatchObject({ Limit: 2, Penalty: 5, "Limit used": 1, "Penalty used": 15 });
  const { plan } = await importFiles([{ name: "pages", bytes }]);
  expect(plan).toEqual({ ...(await readPlan(access)).plan, menuChoices: PLAN.menuChoices });
});

test("another project's scenario cannot be downloaded", async () => {
  const [mine, theirs] = [await scenarioOf(PLAN), await scenarioOf(PLAN)];
  await theirs.solve();
  for (const format of ["json", "plan"] as const) {
    await expect(readDownload(mine.access, { scenarioId: theirs.id, format })).rejects.toThrow(
      "no longer exists",
    );
  }
});

test("a scenario's name makes a file name that is safe in a header", async () => {
  const { access, id, download } = await scenarioOf(PLAN);
  await renameScenario(access, id, '../Café "入学"; x=\r\n2');
  const { fileName } = await download("plan");
  expect(fileName).toBe("café-入学-x-2-plan.json");

  const details = { fileName, notes: ["Left out: /入学/100%", "And another"] };
  const headers = new Headers(writeDetails(details));
  expect(headers.get("Content-Disposition")).toMatch(
    /^attachment; filename="caf_-__-x-2-plan.json";/,
  );
  expect(readDetails(headers)).toEqual(details);
});

test("a sitemap in parts comes as one zip file", async () => {
  const { solve, download } = await scenarioOf(OVERFULL);
  await solve();
  const { bytes, ...details } = await download("sitemap");
  expect(details).toMatchObject({ fileName: "sitemap.zip", mediaType: "application/zip" });
  expect(Object.keys(unzipSync(bytes))).toEqual(["sitemap.xml", "sitemap-1.xml", "sitemap-2.xml"]);
});
