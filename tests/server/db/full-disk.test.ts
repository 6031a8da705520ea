import { expect, test } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { configure } from "@/lib/server/config";
import { pageInsertion } from "@/lib/server/db/bulk-writes";
import { db, transaction } from "@/lib/server/db/client";
import { runWrites } from "@/lib/server/db/prepared-writes";
import { describeFailure } from "@/lib/server/failures";
import { listProjects } from "@/lib/server/projects/reads";
import { createProject } from "@/lib/server/projects/writes";
import { PROVIDER, useDatabase } from "@/tests/support/database";
import { newPlanner } from "@/tests/support/projects";

useDatabase();

/** Past this size SQLite fails just as it does when the disk is full. */
const limitSize = (pages) => db().$queryRawUnsafe(`PRAGMA max_page_count = ${pages}`);

const importSite = (name) =>
  transaction(async (tx) => {
    const { id } = await tx.project.create({ data: { name } });
    const rows = Array.from({ length: 20_000 }, (_, page) => ({ id: page, path: `/${page}` }));
    await runWrites(tx, [await pageInsertion(id, rows)]);
  });

test.runIf(PROVIDER === "sqlite")(
  "a full disk is named, and saving resumes once there is room",
  async () => {
    configure({ CLICKPLAN_LOG_LEVEL: "silent" });
    await limitSize(200);
    const failure = await importSite("Refused").catch(describeFailure);
    expect(failure?.message).toContain("disk is full, so this was not saved");
    expect([await db().project.count(), await db().page.count()]).toEqual([0, 0]);

    await limitSize(1_000_000);
    await importSite("Saved");
    expect(await db().project.findMany()).toMatchObject([{ name: "Saved" }]);
  },
);

test.runIf(PROVIDER === "sqlite")(
  "a new project that fills the disk gives its room back",
  async () => {
    configure({ CLICKPLAN_LOG_LEVEL: "silent" });
    const planner = await newPlanner();
    const [{ page_count: size }] = await db().$queryRaw<
      { page_count: bigint }[]
    >`PRAGMA page_count`;
    await limitSize(Number(size) + 300);
    const pagesBefore = await db().page.count();

    const pages = Array.from({ length: 10_000 }, (_, page) => ({ path: `/${page}` }));
    await expect(createProject(planner, "Large", parsePlan({ pages }))).rejects.toThrow(
      "disk is full, so this was not saved",
    );
    expect(await listProjects(planner)).toEqual([]);
    expect(await db().page.count()).toBe(pagesBefore);
  },
);
