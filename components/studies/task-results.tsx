import clsx from "clsx";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Analysis } from "@/lib/server/studies/tasks";
import { percent, points } from "@/lib/study/comparison";
import type { Tally, TaskResult } from "@/lib/study/results";
import type { Difference, Interval } from "@/lib/study/statistics";
import type { Way } from "@/lib/study/ways";

const MOST_TALLIED = 4;
const MOST_WAYS = 30;
const VERDICTS = {
  better: { tone: "good", words: "Better" },
  worse: { tone: "bad", words: "Worse" },
  unclear: { tone: "neutral", words: "No clear difference" },
} as const;

/** One task, with each navigation's results side by side. */
export function TaskResults({
  task,
  text,
  variants,
}: {
  task: number;
  text: string;
  variants: Analysis["variants"];
}): ReactElement {
  const columns = variants.map(({ name, tasks, comparison }) => ({
    name,
    result: tasks.find((one) => one.task === task),
    difference: comparison?.tasks[task],
  }));
  const grid = clsx(
    "grid gap-x-8 gap-y-4",
    ["", "md:grid-cols-2", "lg:grid-cols-3"][variants.length - 1],
  );
  return (
    <li className="grid gap-3 border-t pt-4">
      <h3 className="font-medium wrap-anywhere">
        {task}. {text}
      </h3>
      <div className={grid}>
        {columns.map(({ name, result, difference }, at) => (
          <div key={at} className="grid content-start gap-1.5">
            {variants.length > 1 && (
              <p className="text-xs font-medium wrap-anywhere text-muted">{name}</p>
            )}
            {result ? <Figures result={result} /> : <p className="text-muted">No attempts yet.</p>}
            {difference && <Verdict difference={difference} />}
          </div>
        ))}
      </div>
      <details>
        <summary className="cursor-pointer text-muted">Where people went</summary>
        <div className={clsx(grid, "mt-3")}>
          {columns.map(({ name, result }, at) => (
            <div key={at} className="grid min-w-0 content-start gap-3">
              {variants.length > 1 && (
                <p className="text-xs font-medium wrap-anywhere text-muted">{name}</p>
              )}
              {result && (
                <>
                  <Tallies title="First clicks" tallies={result.firstClicks} />
                  <Tallies title="Answers" tallies={result.ends} />
                  <Ways ways={result.ways} total={result.attempts} />
                </>
              )}
            </div>
          ))}
        </div>
      </details>
    </li>
  );
}

function rangeOf(interval: Interval): string {
  return interval.map(percent).join(" to ");
}

function Figures({ result }: { result: TaskResult }): ReactElement {
  const { success, interval, directness, directnessInterval, seconds, attempts, skips } = result;
  const [low, high] = interval;
  return (
    <>
      <p>
        <strong className="text-base tabular-nums">{percent(success)}</strong> found it{" "}
        <span className="text-muted">({rangeOf(interval)})</span>
      </p>
      <div aria-hidden className="relative h-2 rounded-full bg-subtle">
        <span
          className="absolute inset-y-0 rounded-full bg-accent/30"
          style={{ left: percent(low), width: percent(high - low) }}
        />
        <span
          className="absolute -inset-y-0.5 w-1 -translate-x-1/2 rounded-full bg-accent"
          style={{ left: percent(success) }}
        />
      </div>
      <p className="text-xs text-muted">
        {percent(directness)} never went back ({rangeOf(directnessInterval)}) · median{" "}
        {formatNumber(seconds)} s · {countOf(attempts, "attempt")}
        {skips > 0 && `, ${formatNumber(skips)} skipped`}
      </p>
    </>
  );
}

function Verdict({
  difference: { verdict, before, after, interval },
}: {
  difference: Difference;
}): ReactElement {
  return (
    <p className="text-xs text-muted">
      <Badge tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].words}</Badge>{" "}
      {points(after - before)} points ({interval.map(points).join(" to ")})
    </p>
  );
}

function Tallies({ title, tallies }: { title: string; tallies: Tally[] }): ReactElement {
  const others = tallies.slice(MOST_TALLIED).reduce((sum, { people }) => sum + people, 0);
  const parts = tallies
    .slice(0, MOST_TALLIED)
    .map(
      ({ trail, people, isRight }) =>
        `${trail.join(" › ")} (${formatNumber(people)}${isRight ? ", right" : ""})`,
    );
  return (
    <p className="wrap-anywhere">
      <span className="font-medium">{title}:</span>{" "}
      {[...parts, ...(others > 0 ? [`elsewhere (${formatNumber(others)})`] : [])].join(" · ") ||
        "none"}
    </p>
  );
}

/** The tree as people walked it. A bar is all who opened an entry, and its solid part those who chose it. */
function Ways({ ways, total }: { ways: Way[]; total: number }): ReactElement {
  // A menu is opened at least as often as its entries, so the rarest can go without breaking the tree.
  const cut =
    ways
      .map(({ people }) => people)
      .sort((a, b) => b - a)
      .at(MOST_WAYS) ?? 0;
  const shown = ways.filter(({ people, leadsRight }) => people > cut || leadsRight);
  return (
    <figure className="grid gap-1">
      <ul className="grid gap-0.5">
        {shown.map(({ entry, label, level, people, ended, isRight, leadsRight }) => (
          <li key={entry} className="grid grid-cols-[1fr_35%_auto] items-center gap-2 text-xs">
            <span
              className={clsx("wrap-anywhere", leadsRight && "font-medium text-good")}
              style={{ paddingLeft: `${level}em` }}
            >
              {label}
              {isRight && " ✓"}
            </span>
            <span aria-hidden className="flex h-3">
              <span
                className={isRight ? "bg-good" : "bg-bad"}
                style={{ width: percent(ended / total) }}
              />
              <span
                className={leadsRight ? "bg-good/30" : "bg-line-strong"}
                style={{ width: percent((people - ended) / total) }}
              />
            </span>
            <span className="w-14 text-right text-muted tabular-nums">
              {formatNumber(people)}
              {ended > 0 && ` (${formatNumber(ended)})`}
            </span>
          </li>
        ))}
      </ul>
      <figcaption className="text-xs text-muted">
        How many opened each entry and, in brackets, chose it. Green leads to a right answer.
        {shown.length < ways.length &&
          ` Those opened by ${countOf(cut, "person", "people")} or fewer are left out.`}
      </figcaption>
    </figure>
  );
}
