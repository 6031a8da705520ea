import { InputError } from "@/lib/plan/errors";
import { groupBy } from "@/lib/plan/group-by";
import { countOf } from "@/lib/plan/words";
import { answerOf, type Attempt } from "./attempt";
import { MAX_TASKS, type Task } from "./design";
import { PathResolver, type Click } from "./resolve-path";
import { TOP, type Variant } from "./tree";

/** An attempt as another tool reports it, in labels. */
export interface ReportedAttempt extends Omit<Attempt, "participant" | "path"> {
  row: number;
  respondent: string;
  text: string;
  clicks: Click[];
}

export interface ResultsFile {
  name: string;
  attempts: ReportedAttempt[];
}

const MOST_NAMED = 8;

/** Another tool's results as attempts on a tree. Each file is its own group of people. */
export function resolveResults(
  variant: Variant,
  files: ResultsFile[],
): { tasks: Task[]; attempts: Attempt[] } {
  const resolver = new PathResolver(variant);
  const people = new Map<string, number>();
  const texts = new Map<number, string>();
  const seen = new Set<string>();
  const attempts = files.flatMap((file, index) => {
    checkLabels(resolver, file);
    return file.attempts.map(({ row, respondent, text, clicks, ...verdict }): Attempt => {
      const refuse = (cause: string): never => {
        throw new InputError(`${file.name}, row ${row}: ${cause}`);
      };
      const { task, skipped } = verdict;
      const person = `${index} ${respondent}`;
      if (task > MAX_TASKS) refuse(`a study has at most ${MAX_TASKS} tasks.`);
      if ((texts.get(task) ?? text) !== text)
        refuse(`task ${task} was worded “${texts.get(task)}” before. Read each study by itself.`);
      if (seen.has(`${task} ${person}`))
        refuse(`respondent ${respondent} has answered task ${task} already.`);
      const path = resolver.resolve(clicks);
      if (typeof path === "string")
        return refuse(
          `“${path}” is not where this path opens it. The results may be for another tree.`,
        );
      if (!skipped && (path.at(-1) ?? TOP) === TOP)
        refuse("it has a verdict, but its path ends at no entry.");
      texts.set(task, text);
      seen.add(`${task} ${person}`);
      if (!people.has(person)) people.set(person, people.size + 1);
      return { ...verdict, participant: people.get(person) ?? 0, path };
    });
  });
  const tasks = Array.from({ length: Math.max(0, ...texts.keys()) }, (_, at) => ({
    text: texts.get(at + 1) ?? "",
    pages: pagesFound(
      variant,
      attempts.filter(({ task, success }) => task === at + 1 && success),
    ),
  }));
  return { tasks, attempts };
}

function checkLabels(resolver: PathResolver, { name, attempts }: ResultsFile): void {
  const labels = new Set(
    attempts.flatMap(({ clicks }) => clicks.flatMap(({ label }) => label ?? [])),
  );
  const unknown = [...labels].filter((label) => !resolver.knows(label));
  if (unknown.length === 0) return;
  const named = unknown.slice(0, MOST_NAMED).map((label) => `“${label}”`);
  const rest = unknown.length > MOST_NAMED ? ` and ${unknown.length - MOST_NAMED} more` : "";
  throw new InputError(
    `${name} is for another tree. This one lacks ${countOf(unknown.length, "label")}: ${named.join(", ")}${rest}.`,
  );
}

/** The export names no right answers, but its successes show them. The most found comes first. */
function pagesFound({ entries }: Variant, successes: Attempt[]): string[] {
  const targets = successes.flatMap((attempt) => entries[answerOf(attempt) ?? TOP]?.target ?? []);
  return [...groupBy(targets, (target) => target)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([target]) => target);
}
