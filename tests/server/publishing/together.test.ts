import { afterAll, describe, expect, test } from "vitest";
import { findOwnerAccess, findReportAccess } from "@/lib/server/access/scopes";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { listThreads } from "@/lib/server/comments/reads";
import { addComment, resolveThread } from "@/lib/server/comments/writes";
import { db } from "@/lib/server/db/client";
import { arrangeMenu, decide } from "@/lib/server/decisions/writes";
import { readDownload } from "@/lib/server/exports/reads";
import { findPage, readHistory } from "@/lib/server/history/reads";
import { restorePages } from "@/lib/server/history/restore";
import { mergeImport, previewImport } from "@/lib/server/imports/importing";
import { readPlaces } from "@/lib/server/owners/places";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import { createLinks } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan, readStoredPages } from "@/lib/server/pages/reads";
import { findQuestion, listAnswers } from "@/lib/server/publishing/reads";
import { answerPlan, publishScenario } from "@/lib/server/publishing/writes";
import { findReport } from "@/lib/server/reports/reads";
import { shareReport } from "@/lib/server/reports/writes";
import { startSolve } from "@/lib/server/results/solving";
import { findChosenScenario, findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { changeScenario, chooseScenario } from "@/lib/server/scenarios/writes";
import { closePools } from "@/lib/server/workers/pool";
import { byHeading, readCsv, readXlsx } from "@/tests/export/support/readers";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";
import { COLLEGE } from "@/tests/support/steered-college";

useDatabase();
afterAll(closePools);

const [FEES, LABS] = ["/study/fees/", "/research/labs/"];
const set = async (access, path, from, to) =>
  expect((await editPages(access, [{ kind: "set", path, from, to }])).conflicts).toEqual([]);
const stored = async (access, path) =>
  (await readStoredPages(db(), access.projectId)).find((page) => page.path === path);

async function start() {
  const access = await newProject(COLLEGE);
  const { id: ownerId } = await db().owner.findFirstOrThrow({
    where: { projectId: access.projectId, name: "Admissions" },
  });
  const [{ token }] = await createLinks(access, [ownerId]);
  const [{ id }] = await listScenarioNames(access);
  async function publish() {
    await ended(access, startSolve(access, id));
    return publishScenario(access, {
      id,
      solvedAt: (await findScenario(access, id)).result.solvedAt.getTime(),
    });
  }
  return { access, owner: await findOwnerAccess(token), id, publish };
}

describe("comments", () => {
  test("an owner reads and writes only on their own pages, and a reply reopens a thread", async () => {
    const { access, owner } = await start();
    await addComment(access, { path: LABS, text: "Private" });
    await addComment(owner, { path: FEES, text: "Too deep" });
    const threads = await listThreads(access);
    const [own, other] = [FEES, LABS].map(
      (path) => threads.find((thread) => thread.path === path).id,
    );
    await expect(addComment(owner, { path: LABS, text: "x" })).rejects.toThrow("one of yours");
    await expect(addComment(owner, { path: FEES, threadId: other, text: "x" })).rejects.toThrow(
      "no such thread",
    );

    await resolveThread(access, { id: own, resolved: true });
    expect(await listThreads(owner)).toMatchObject([{ title: "Fees", resolved: true }]);
    await addComment(owner, { path: FEES, threadId: own, text: "Still" });
    expect(await listThreads(owner)).toMatchObject([
      {
        resolved: false,
        comments: [{ authorName: "Admissions", byOwner: true }, { text: "Still" }],
      },
    ]);
  });

  test("they follow a page to its new address", async () => {
    const { access } = await start();
    await addComment(access, { path: FEES, text: "Rename" });
    const page = await stored(access, FEES);
    await editPages(access, [
      { kind: "remove", page },
      { kind: "add", page: { ...page, path: "/study/costs/" } },
    ]);
    expect(await listThreads(access)).toMatchObject([{ path: "/study/costs/", title: "Fees" }]);
  });

  test("they are in a member's report, and not in the shared one", async () => {
    const { access, owner, publish } = await start();
    await publish();
    await addComment(owner, { path: FEES, text: "Too deep" });
    expect((await findReport(access)).threads.items).toMatchObject([
      { title: "Fees", comments: [{ text: "Too deep" }] },
    ]);
    const shared = await findReport(await findReportAccess(await shareReport(access)));
    expect(JSON.stringify(shared)).not.toContain("Too deep");
  });

  test.each([
    ["csv", readCsv, "'"],
    ["xlsx", readXlsx, ""],
  ] as const)(
    "they are text in a %s file, and an import passes over them",
    async (format, open, guard) => {
      const { access, owner, publish } = await start();
      const scenarioId = await publish();
      await addComment({ ...owner, ownerName: "=1+1" }, { path: FEES, text: 'Too "deep";\n=2+2' });
      const [{ id: threadId }] = await listThreads(access);
      await addComment(access, { path: FEES, threadId, text: "Lifted" });
      await resolveThread(access, { id: threadId, resolved: true });
      await addComment(access, { path: "/gone/", text: "Where is it?" });

      const { bytes, notes } = await readDownload(access, { scenarioId, format });
      const cell = byHeading(await open(Buffer.from(bytes))).find(({ Path }) => Path === FEES)[
        "Comment threads"
      ];
      expect(cell.replace(/\d{4}-\d\d-\d\d/g, "day")).toBe(
        `${guard}=1+1 (day): Too "deep";\n=2+2\nWeb team (day): Lifted\n(Resolved)`,
      );
      expect(notes).toEqual([expect.stringContaining("/gone/")]);

      const request = { files: [{ name: "pages", content: new Blob([bytes]), options: {} }] };
      const before = (await readPlan(access)).plan;
      await mergeImport(access, request, (await previewImport(request, access)).prospect.digest);
      expect((await readPlan(access)).plan).toEqual(before);
    },
  );
});

describe("history", () => {
  async function edited() {
    const { access } = await start();
    const first = (await readPlan(access)).plan;
    await set(access, FEES, { limit: 1 }, { limit: 2, required: true });
    await set(access, LABS, { label: "Labs" }, { label: "Laboratories" });
    await editPages(access, [
      { kind: "remove", page: await stored(access, FEES) },
      { kind: "add", page: { path: "/jobs/" } },
    ]);
    return { access, first, history: await readHistory(access) };
  }

  test("the project goes back to before a change, and forward again", async () => {
    const {
      access,
      first,
      history: { changes, seen },
    } = await edited();
    const last = (await readPlan(access)).plan;
    expect(changes[2]).toMatchObject({
      authorName: "Web team",
      pages: [{ path: FEES, differences: ["Limit: 1 → 2", "Required: no → yes"] }],
    });
    await restorePages(access, { revision: changes[2].revision, seen });
    expect((await readPlan(access)).plan).toEqual(first);

    const now = await readHistory(access);
    await restorePages(access, { revision: now.changes[0].revision, seen: now.seen });
    expect((await readPlan(access)).plan).toEqual(last);
  });

  test("one deleted page comes back alone, in a copy of the project too", async () => {
    const { access: original } = await edited();
    const copy = await importProjectFile(
      original.planner,
      (await exportProjectFile(original)).bytes,
    );
    for (const access of [original, copy]) {
      const { id: pageId } = await findPage(access, FEES);
      const { changes, seen } = await readHistory(access, { pageId });
      expect(changes).toHaveLength(2);
      await restorePages(access, { revision: changes[0].revision, pageId, seen });
      expect(await stored(access, FEES)).toMatchObject({ id: pageId, limit: 2, required: true });
      expect(await stored(access, "/jobs/")).toBeDefined();
    }
  });

  test("a change that the planner has not seen is not taken back", async () => {
    const {
      access,
      history: { changes, seen },
    } = await edited();
    await set(access, LABS, {}, { limit: 3 });
    await expect(restorePages(access, { revision: changes[0].revision, seen })).rejects.toThrow(
      "Reload",
    );
  });
});

describe("publishing", () => {
  test("the agreed plan stays as it was, whatever happens to the pages or the scenario", async () => {
    const { access, owner, id, publish } = await start();
    const scenarioId = await publish();
    const files = () =>
      Promise.all(
        (["plan", "html"] as const).map((format) => readDownload(access, { scenarioId, format })),
      );
    const [before, places] = [await files(), await readPlaces(owner, FIRST_PAGES)];
    expect(places.items[0]).toMatchObject({ path: FEES, why: "It stays in its section, “Study”." });
    const decisions = [{ kind: "move" as const, path: FEES, to: "/" }];
    await set(access, FEES, { limit: 1, label: "Fees" }, { limit: 3, label: "Costs" });
    await ended(access, decide(access, { scenarioId: id, decisions }));

    await expect(decide(access, { scenarioId, decisions })).rejects.toThrow("frozen");
    await expect(changeScenario(access, scenarioId, { homeWidth: 9 })).rejects.toThrow("frozen");
    await expect(
      arrangeMenu(access, { scenarioId, arrangement: { kind: "arrange", section: "/" } }),
    ).rejects.toThrow("frozen");
    await expect(chooseScenario(access, id, true)).rejects.toThrow("An agreed plan stands");
    expect(await ended(access, startSolve(access, scenarioId))).toMatchObject({ status: "failed" });
    expect(await files()).toEqual(before);
    expect(await readPlaces(owner, FIRST_PAGES)).toEqual(places);
    expect(await findChosenScenario(access)).toMatchObject({
      id: scenarioId,
      result: { stale: false },
    });
  });

  test("a result that is stale, or not the one on screen, is not published", async () => {
    const { access, id, publish } = await start();
    await publish();
    await expect(publishScenario(access, { id, solvedAt: 0 })).rejects.toThrow("just changed");
    await set(access, FEES, { limit: 1 }, { limit: 3 });
    await expect(publishScenario(access, { id, solvedAt: 0 })).rejects.toThrow("Solve");
  });

  test("an answer counts for one plan, and travels with it", async () => {
    const { access, owner, publish } = await start();
    const scenarioId = await publish();
    await answerPlan(owner, { scenarioId, agrees: true, reason: "" });
    await answerPlan(owner, { scenarioId, agrees: false, reason: "Fees" });
    const answers = [
      { name: "Admissions", answer: { agrees: false, reason: "Fees" } },
      { answer: undefined },
    ];

    const copy = await importProjectFile(access.planner, (await exportProjectFile(access)).bytes);
    const agreed = await findChosenScenario(copy);
    expect(agreed.publishedAt).toBeInstanceOf(Date);
    expect(await listAnswers(copy, agreed.id)).toMatchObject(answers);

    expect(await findQuestion(owner)).toMatchObject({ answer: { agrees: false } });
    const next = await publish();
    expect(await findQuestion(owner)).toEqual({ scenarioId: next, answer: undefined });
    await expect(answerPlan(owner, { scenarioId, agrees: true, reason: "" })).rejects.toThrow(
      "replaced",
    );
    expect(await listAnswers(access, scenarioId)).toMatchObject(answers);
  });
});
