import { csvText } from "@/lib/export/csv";
import type { Navigation } from "@/lib/navigation/navigation";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import { groupBy } from "@/lib/plan/group-by";
import type { EncodedAttempt } from "@/lib/server/db/attempt-reads";
import { pack, unpack } from "@/lib/server/packed";
import { unpackNavigation, type PackedResult } from "@/lib/server/results/packing";
import { decodeBase, type Base } from "@/lib/server/scenarios/source";
import { answerOf, hurriedAmong, type Attempt } from "@/lib/study/attempt";
import { compareAttempts, type StudyComparison } from "@/lib/study/comparison";
import type { Task } from "@/lib/study/design";
import { resolveResults, type ResultsFile } from "@/lib/study/other-tools";
import { proposeTasks } from "@/lib/study/proposals";
import { studyResults, type StudyResults } from "@/lib/study/results";
import { medianOf } from "@/lib/study/statistics";
import { entriesOf, TOP, trailOf, variantOf, type Variant } from "@/lib/study/tree";
import { readUxtweak } from "@/lib/study/uxtweak";

/** What a navigation is made from. */
export type VariantSource = { name: string } & (
  { today: Base } | { scenarioId: string; stored: PackedResult }
);

export interface Person {
  number: number;
  variant: number;
  panelId: string | null;
  excluded: boolean;
}

/** A study with all that people did, as it is stored. */
export interface StudyData {
  variants: Uint8Array;
  tasks: Task[];
  people: Person[];
  /** JSON: see `selectEncodedAttempts`. */
  attempts: string;
}

export interface Analysis {
  /** Each navigation's results and, from the second on, how it compares with the first. */
  variants: (StudyResults &
    Pick<Variant, "name" | "scenarioId"> & { comparison?: StudyComparison })[];
  /** Those who have attempted anything, the hurried first. `seconds` is their median. */
  people: (Person & { attempts: number; successes: number; seconds: number; isHurried: boolean })[];
}

function navigationFrom(source: VariantSource): Navigation {
  return "today" in source
    ? standingNavigation(todayOf(decodeBase(source.today)))
    : unpackNavigation(source.stored);
}

function freeze(source: VariantSource, navigation: Navigation): Variant {
  return {
    ...variantOf(navigation, source.name),
    ...("scenarioId" in source && { scenarioId: source.scenarioId }),
  };
}

export function freezeVariants(sources: VariantSource[]): {
  variants: Uint8Array<ArrayBuffer>;
  tasks: Task[];
} {
  const navigations = sources.map(navigationFrom);
  const variants = sources.map((source, at) => freeze(source, navigations[at]));
  return { variants: pack(variants), tasks: proposeTasks(variants, navigations) };
}

export async function readOtherResults(input: {
  source: VariantSource;
  files: { name: string; bytes: Uint8Array }[];
}): Promise<{ variants: Uint8Array<ArrayBuffer>; tasks: Task[]; attempts: Attempt[] }> {
  const variant = freeze(input.source, navigationFrom(input.source));
  const files: ResultsFile[] = [];
  for (const file of input.files) files.push(await readUxtweak(file));
  return { variants: pack([variant]), ...resolveResults(variant, files) };
}

function attemptsIn({ attempts }: StudyData): Attempt[] {
  return (JSON.parse(attempts) as EncodedAttempt[])
    .map(([participant, task, path, seconds, skipped, success, direct]) => ({
      participant,
      task,
      path: JSON.parse(path),
      seconds,
      skipped: Boolean(skipped),
      success: Boolean(success),
      direct: Boolean(direct),
    }))
    .sort((a, b) => a.participant - b.participant || a.task - b.task);
}

export function analyseStudy(data: StudyData): Analysis {
  const variants = unpack<Variant[]>(data.variants);
  const all = attemptsIn(data);
  const byPerson = groupBy(all, ({ participant }) => participant);
  const counted = variants.map((_, at) =>
    data.people.flatMap(
      ({ number, variant, excluded }) =>
        (variant === at && !excluded && byPerson.get(number)) || [],
    ),
  );
  const hurried = hurriedAmong(all);
  return {
    variants: variants.map((variant, at) => ({
      name: variant.name,
      scenarioId: variant.scenarioId,
      ...studyResults(variant, data.tasks, counted[at]),
      comparison:
        at > 0 ? compareAttempts(counted[0], counted[at], variants.length - 1) : undefined,
    })),
    people: data.people
      .flatMap((person) => {
        const own = byPerson.get(person.number);
        if (!own) return [];
        return {
          ...person,
          attempts: own.length,
          successes: own.filter(({ success }) => success).length,
          seconds: medianOf(own.map(({ seconds }) => seconds)),
          isHurried: hurried.has(person.number),
        };
      })
      .sort((a, b) => Number(b.isHurried) - Number(a.isHurried)),
  };
}

const HEADINGS = [
  "Participant",
  "Panel id",
  "Left out",
  "Menus",
  "Task",
  "Wording",
  "Result",
  "Direct",
  "Seconds",
  "Path",
  "Answer",
];

export function writeAttempts(data: StudyData): string {
  const variants = unpack<Variant[]>(data.variants);
  const people = new Map(data.people.map((person) => [person.number, person]));
  const rows = attemptsIn(data).map((attempt) => {
    const { participant, task, path, skipped, success, direct, seconds } = attempt;
    const { variant = 0, panelId, excluded } = people.get(participant) ?? {};
    const { name, entries, home } = variants[variant];
    return [
      participant,
      panelId,
      excluded ? "yes" : "",
      name,
      task,
      data.tasks[task - 1].text,
      skipped ? "skip" : success ? "success" : "failure",
      direct ? "yes" : "no",
      seconds,
      path.map((entry) => (entries[entry] ?? home).label).join(" > "),
      trailOf(entries, answerOf(attempt) ?? TOP).join(" › "),
    ];
  });
  return csvText([HEADINGS, ...rows]);
}

/** Which of some studies' navigations a result's is, label for label. */
export function findTested(input: {
  stored: PackedResult;
  studies: Uint8Array[];
}): { study: number; variant: number } | undefined {
  const shapeOf = (entries: Variant["entries"]): string =>
    JSON.stringify(entries.map(({ label, parent, target }) => [label, parent, target]));
  const shape = shapeOf(entriesOf(unpackNavigation(input.stored)));
  for (const [study, packed] of input.studies.entries()) {
    const variant = unpack<Variant[]>(packed).findLastIndex(
      (one) => shapeOf(one.entries) === shape,
    );
    if (variant >= 0) return { study, variant };
  }
  return undefined;
}
