import { afterAll, expect, test } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { importProject, mergeImport, previewImport } from "@/lib/server/imports/importing";
import { readReview } from "@/lib/server/reviews/reads";
import { closePools } from "@/lib/server/workers/pool";
import { lines, SITE, sitemapOf } from "@/tests/import/support";
import { useDatabase } from "@/tests/support/database";
import { uploadOf } from "@/tests/support/planning";
import { newPlanner } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

const MENUS = lines(
  "Level 1,Level 2,URL,Menu text",
  "Study,,/study/,Study",
  ",Fees,/fees/,Fees",
  ",Rooms,/rooms/,Rooms",
  "Visit,,/visit/,Visit",
  ",Maps,/maps/,Maps",
);
/** A page stands in one menu only, so this row is skipped. */
const SECOND_LINK = ",Rooms,/rooms/";

const projectOf = async (table) =>
  importProject(await newPlanner(), "Site", { ...uploadOf(table), site: SITE });
const faultsOf = async (access) =>
  (await readReview(access, undefined)).findings.map(({ kind }) => kind);

test("a menu whose other rows an import skipped is not called one of one entry", async () => {
  expect(await faultsOf(await projectOf(MENUS))).toEqual(["lone-entry"]);

  const access = await projectOf(MENUS + SECOND_LINK);
  expect(await faultsOf(access)).toEqual([]);

  const sitemap = uploadOf(sitemapOf("/study/", "/fees/", "/rooms/", "/visit/", "/maps/", "/new/"));
  await mergeImport(access, sitemap, (await previewImport(sitemap, access)).prospect.digest);
  expect(await faultsOf(access)).toEqual([]);

  const { bytes } = await exportProjectFile(access);
  expect(await faultsOf(await importProjectFile(access.planner, bytes))).toEqual([]);
});
