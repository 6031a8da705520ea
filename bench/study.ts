// npm run bench:study: times a tree test on the built server, on SQLite.

import { setTimeout as sleep } from "node:timers/promises";
import { formatNumber } from "@/lib/plan/words";
import { closeDatabase, db } from "@/lib/server/db/client";
import { openStorage } from "@/tests/support/database";
import { importProject, inventory, setUpAdmin } from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { newSecret, openStudy } from "@/tests/support/study";
import { percentile, timeOf } from "./load/timing";
import { seededRandom } from "./solver/random";
import { markdownTable } from "./solver/tables";

const [AT_ONCE, IN_ALL, TASKS, PAGES] = [200, 2_000, 10, 500];
/** The mean time at a task. Real people take about eight times as long. */
const THINKING_MS = 3_000;

const random = seededRandom(1);
const server = await startServer({ nodeFlags: [] });
try {
  const planner = await setUpAdmin(server.url);
  const projectId = await importProject(planner, "Study", inventory(PAGES));
  const tasks = Array.from({ length: TASKS }, (_, at) => ({ text: `Task ${at}`, pages: ["/"] }));
  const { id: studyId, screen, post } = await openStudy(planner, projectId, tasks);

  const saves: number[] = [];
  async function takePart(): Promise<void> {
    const secret = newSecret();
    await sleep(random() * THINKING_MS);
    const { entries } = await (await post("join", { secret })).json();
    for (let task = 1; task <= TASKS; task++) {
      const path: number[] = [];
      for (;;) {
        const menu = [...entries.keys()].filter((at) => entries[at].parent === (path.at(-1) ?? -1));
        if (menu.length === 0) break;
        path.push(menu[Math.floor(random() * menu.length)]);
      }
      await sleep(2 * random() * THINKING_MS);
      saves.push(
        await timeOf(async () =>
          (await post("answer", { secret, task, path, skipped: false, seconds: 20 })).text(),
        ),
      );
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takePart));

  await openStorage(server.storage);
  const stored = await db().attempt.findMany();
  const people = await db().participant.findMany({ omit: { secretHash: true } });
  for (let offset = AT_ONCE; offset < IN_ALL; offset += AT_ONCE) {
    const copied = <Row extends { number: number }>(row: Row): Row => ({
      ...row,
      studyId,
      number: row.number + offset,
    });
    await db().participant.createMany({ data: people.map(copied) });
    await db().attempt.createMany({ data: stored.map(copied) });
  }
  const openings: number[] = [];
  for (let run = 0; run < 5; run++)
    openings.push(await timeOf(async () => (await planner.get(screen)).text()));

  const ms = (times: number[], share: number): string =>
    `${formatNumber(Math.round(percentile(times, share)))} ms`;
  console.log(
    markdownTable([
      {
        Measure: `Attempts lost, of ${formatNumber(AT_ONCE * TASKS)}`,
        Result: String(AT_ONCE * TASKS - stored.length),
      },
      { Measure: `A save with ${AT_ONCE} people at once, median`, Result: ms(saves, 0.5) },
      { Measure: "The same, 95th percentile", Result: ms(saves, 0.95) },
      {
        Measure: `The results of ${formatNumber(IN_ALL)} people, median of 5`,
        Result: ms(openings, 0.5),
      },
    ]),
  );
} finally {
  await closeDatabase();
  await server.remove();
}
