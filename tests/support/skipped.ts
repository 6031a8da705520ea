import { appendFileSync } from "node:fs";

/** Says that tests are skipped, and why. `.ci/run` repeats it at its end. */
export function noteSkipped(what: string, why: string) {
  console.warn(`Skipped ${what}: ${why}.`);
  const list = process.env.CLICKPLAN_TEST_SKIPPED;
  if (list) appendFileSync(list, `${what}: ${why}\n`);
}
