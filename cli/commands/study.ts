import type { Command } from "commander";
import { asItStands } from "@/lib/navigation/today";
import { countOf, formatNumber } from "@/lib/plan/words";
import { percent } from "@/lib/study/comparison";
import { resolveResults, type ResultsFile } from "@/lib/study/other-tools";
import { studyResults, type TaskResult } from "@/lib/study/results";
import { variantOf } from "@/lib/study/tree";
import { readUxtweak } from "@/lib/study/uxtweak";
import { oneLine, print, printJson } from "../output/terminal";
import { importPaths } from "../plans/load-plan";
import { readInput } from "../plans/read-input";

export function addStudyCommand(program: Command): void {
  program
    .command("study")
    .description("read a tree test's results, and say what to change")
    .argument("<tree>", "the tree that was tested: anything that can be imported")
    .argument("<results...>", "UXtweak's raw results")
    .option("--json", "print the figures and all the advice as JSON")
    .action(runStudy);
}

async function runStudy(
  tree: string,
  paths: string[],
  { json }: { json?: boolean },
): Promise<void> {
  const { plan } = await importPaths([tree], {});
  const variant = variantOf(asItStands(plan), tree);
  const files: ResultsFile[] = [];
  for (const path of paths) files.push(await readUxtweak(await readInput(path)));
  const { tasks, attempts } = resolveResults(variant, files);
  const results = studyResults(variant, tasks, attempts);
  if (json) return printJson(results);
  const advice = results.advice
    .filter(({ isClear }) => isClear)
    .map(({ task, sentence }) => oneLine(`- Task ${task}: ${sentence}`));
  print(
    [
      `${countOf(results.participants, "person", "people")} at ${countOf(results.tasks.length, "task")}.`,
      ...results.tasks.map(describeTask),
      advice.length > 0
        ? ["Where people looked:", ...advice].join("\n")
        : "No menu drew enough wrong answers to act on.",
    ].join("\n\n"),
  );
}

function describeTask({ task, text, success, interval, directness, seconds }: TaskResult): string {
  const figures = `${percent(success)} success (${interval.map(percent).join(" to ")}), ${percent(directness)} direct, median ${formatNumber(seconds)} s`;
  return `${oneLine(`${task}. ${text}`)}\n   ${figures}`;
}
