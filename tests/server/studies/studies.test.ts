import { readFileSync } from "node:fs";
import { afterAll, expect, it } from "vitest";
import { findStudyAccess } from "@/lib/server/access/scopes";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { importProject } from "@/lib/server/imports/importing";
import { readWorkList } from "@/lib/server/launch/reads";
import { startSolve } from "@/lib/server/results/solving";
import { findWorkingScenario } from "@/lib/server/scenarios/working";
import { followAdvice, listAdvice } from "@/lib/server/studies/advice";
import { readStudyOutcome } from "@/lib/server/studies/outcome";
import { findStudy, listStudies, readAnalysis, readAttemptsFile } from "@/lib/server/studies/reads";
import { joinStudy, saveAnswer } from "@/lib/server/studies/taking-part";
import {
  changeLink,
  changeStudy,
  createStudy,
  excludeParticipant,
  readResultsAsStudy,
} from "@/lib/server/studies/writes";
import { closePools } from "@/lib/server/workers/pool";
import { newDesign } from "@/lib/study/design";
import { useDatabase } from "@/tests/support/database";
import { MAGAZINE, rawResults } from "@/tests/support/magazine";
import { uploadOf } from "@/tests/support/planning";
import { ended, newPlanner, newProject } from "@/tests/support/projects";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { CAMPUS, newSecret, pathThrough, TASKS } from "@/tests/support/study";

useDatabase();
afterAll(closePools);

async function openStudy(design = newDesign(TASKS)) {
  const access = await newProject(CAMPUS);
  const { id: scenarioId } = await findWorkingScenario(access);
  await ended(access, startSolve(access, scenarioId));
  const id = await createStudy(access, { name: "First", sources: [scenarioId, "today"] });
  await changeStudy(access, { id, name: "First", design, closesAt: null });
  await changeLink(access, { id, change: "open" });
  const { token } = await findStudy(access, id);
  const link = await findStudyAccess(token);
  async function join(panelId?: string) {
    const secret = newSecret();
    const sitting = await joinStudy(link, { secret, panelId }, "office");
    const send = (task, path, skipped = false) =>
      saveAnswer(link, { secret, task, path, skipped, seconds: 9 });
    const answer = (task, ...labels) => send(task, pathThrough(sitting.entries, ...labels));
    return { secret, sitting, send, answer };
  }
  return { access, id, scenarioId, token, link, join };
}

it("shares people out evenly though they come at once, and sends them no answer or address", async () => {
  const { access, id, join, link } = await openStudy();
  const people = await Promise.all(
    Array.from({ length: 20 }, () => join("kept only if asked for")),
  );
  await Promise.all(people.map(({ answer }) => answer(1, "About", "Parking")));

  const analysis = await readAnalysis(access, id);
  expect(
    analysis.variants.map(({ name, participants }) => [name === "Today", participants]),
  ).toEqual([
    [true, 10],
    [false, 10],
  ]);
  expect(analysis.people.filter(({ panelId }) => panelId)).toEqual([]);
  expect(new Set(people.map(({ sitting }) => sitting.tasks[0].task)).size).toBe(2);
  expect(JSON.stringify(people[0].sitting)).not.toContain("/");

  const [{ secret, sitting }] = people;
  const again = await joinStudy(link, { secret }, "office");
  expect(again.tasks).toEqual(sitting.tasks.map((one) => ({ ...one, isDone: one.task === 1 })));
});

it("takes a repeated answer once, and refuses a second, an impossible and an unfinished one", async () => {
  const { access, id, join } = await openStudy();
  const { answer, send } = await join();
  await Promise.all([answer(1, "Visit", "Campus map"), answer(1, "Visit", "Campus map")]);
  await expect(answer(1, "About", "Parking")).rejects.toMatchObject({ status: 409 });
  await expect(send(2, [2])).rejects.toThrow("not one that the menus allow");
  await expect(send(2, [])).rejects.toThrow("ends at no page");
  await expect(send(3, [0])).rejects.toThrow("no task 3");
  await send(2, [0, -1], true);
  expect((await readAnalysis(access, id)).variants[0].tasks).toMatchObject([
    { attempts: 1, success: 0, directness: 1 },
    { attempts: 1, skips: 1, directness: 0 },
  ]);
});

it("opens only with worded tasks, fixes them once somebody starts, and closes", async () => {
  const { access, id, token, join } = await openStudy();
  const change = (tasks, closesAt = null) =>
    changeStudy(access, { id, name: "First", design: newDesign(tasks), closesAt });
  const draft = await createStudy(access, { name: "Draft", sources: ["today"] });
  await expect(changeLink(access, { id: draft, change: "open" })).rejects.toThrow(
    "Task 1 needs its wording.",
  );
  await join();
  await expect(change(TASKS.slice(1))).rejects.toThrow("the tasks are fixed");
  await change(TASKS, "2020-01-01T00:00:00.000Z");
  expect((await findStudyAccess(token)).isOpen).toBe(false);
  await changeLink(access, { id, change: "open" });
  expect((await findStudyAccess(token)).isOpen).toBe(true);
  await changeLink(access, { id, change: "replace" });
  expect(await findStudyAccess(token)).toBeUndefined();
});

it("turns advice into a step and a label, after which the menus count as untested", async () => {
  const { access, id, scenarioId, join } = await openStudy();
  for (let count = 0; count < 6; count++) {
    const { answer } = await join();
    await answer(1, "Visit", "Campus map");
    await answer(2, "Study", "Apply");
  }
  expect(await readStudyOutcome(access, scenarioId)).toMatch(
    /^3 people tried these menus.*No clear difference/,
  );

  await followAdvice(access, { id, variant: 1, task: 1, menu: ["Visit"] });
  await followAdvice(access, { id, variant: 1, task: 2, menu: ["Study"], label: "Tuition costs" });
  await ended(access, startSolve(access, scenarioId));
  expect(
    (await readWorkList(access, scenarioId)).steps.map(({ sentence }) => sentence).sort(),
  ).toEqual([
    expect.stringMatching(/Parking.*Visit/),
    expect.stringMatching(/Fees.*Tuition costs/),
  ]);
  const advice = await listAdvice(access, await readAnalysis(access, id));
  expect(advice.map(({ isFollowed }) => isFollowed)).toEqual([true, true, true, true]);
  expect(await readStudyOutcome(access, scenarioId)).toBeUndefined();
});

it("keeps a study in the project file, without its link, and text as text in the download", async () => {
  const { access, id, join } = await openStudy({ ...newDesign(TASKS), panelParameter: "PID" });
  for (const panelId of ["=1+1", "b", "c"])
    await (await join(panelId)).answer(1, "About", "Parking");
  await excludeParticipant(access, { id, number: 3, excluded: true });
  const file = await readAttemptsFile(access, id);
  expect(file.split("\r\n")[1]).toBe(
    "1,'=1+1,,Today,1,Where can you leave a car?,success,yes,9,About > Parking,About › Parking",
  );

  const copy = await importProjectFile(await newPlanner(), (await exportProjectFile(access)).bytes);
  const [study] = await listStudies(copy);
  expect(study).toMatchObject({ status: "closed", token: null });
  expect(await readAttemptsFile(copy, study.id)).toBe(file);
  expect((await readAnalysis(copy, study.id)).variants).toMatchObject([
    { participants: 1 },
    { participants: 1, scenarioId: (await findWorkingScenario(copy)).id },
  ]);
});

/** Imports the tree that another tool tested, and then that tool's results. */
async function studyFrom(tree, results) {
  const access = await importProject(await newPlanner(), "Magazine", uploadOf(tree));
  const { id: source } = await findWorkingScenario(access);
  await ended(access, startSolve(access, source));
  const files = [{ name: "raw.csv", content: new Blob([results]) }];
  const id = await readResultsAsStudy(access, { source, files });
  return { access, id, source, variant: (await readAnalysis(access, id)).variants[0] };
}

it("reads another tool's results against a project's menus, which stay as wide as they were drawn", async () => {
  const more = Array.from({ length: 30 }, (_, at) => `,Topic ${at},\n`).join("");
  const { variant } = await studyFrom(
    MAGAZINE + more,
    rawResults(
      ["direct success", "Arts > Films > Cinemas"],
      ["direct failure", "Science > Topic 29"],
    ),
  );
  expect(variant).toMatchObject({
    tasks: [{ success: 0.5 }],
    advice: [{ menu: ["Science"] }],
  });
});

describeWithReferenceData("a real tree test", () => {
  it("goes from its two files to a step of the work list", async () => {
    const read = (name) => readFileSync(referencePath("studies", name), "utf8");
    const { access, id, source, variant } = await studyFrom(read("tree.csv"), read("results.csv"));
    const { menu } = variant.advice.find(({ task }) => task === 5);
    expect(menu).toEqual(["Hobbies", "Food"]);
    await followAdvice(access, { id, variant: 0, task: 5, menu });
    await ended(access, startSolve(access, source));
    const { steps } = await readWorkList(access, source);
    expect(steps.map(({ sentence }) => sentence)).toContainEqual(
      expect.stringMatching(/page “Food”.*“Hobbies”.*give it “Mexican/),
    );
  });
});
