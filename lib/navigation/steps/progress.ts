import type { Page } from "@/lib/plan/schema";
import type { NavigationEntry } from "../entry";
import type { Navigation } from "../navigation";
import { arrivalsIn } from "./arrivals";
import type { Bundle } from "./bundles";
import { differencesOf, type Difference, type Differences } from "./differences";
import { pagesByKey } from "./match-pages";
import { stepsOf, type Step, type StepOptions } from "./steps";

export interface Sites {
  today: Navigation;
  planned: Navigation;
  live: Navigation;
  /** Today as it was when the work list was drawn up, if a reading has come since. */
  start?: Navigation;
}

export interface Progress {
  /** From Today to the plan. */
  work: (Step & { done: boolean })[];
  /** From the live site to the plan. A page that the plan does not know, and no menu has, is left alone. */
  left: Step[];
  /** From Today to the live site, but for what the plan asked for. */
  drift: Step[];
  /** Those of `left` that neither the work list nor the drift accounts for. */
  unforeseen: Step[];
}

/** Holds the live site against Today and the plan. */
export function progressOf(sites: Sites, { redirects = [] }: StepOptions = {}): Progress {
  const { today, planned, live, start = today } = sites;
  // Only the plan can tell that a page at a new address is one of Today's.
  const arrivals = Array.from(
    arrivalsIn(pagesByKey(live.plan), planned.plan.pages, redirects),
    ([page, there]) => ({ from: page.path, to: there.path, isCertain: true }),
  );
  const compare = (from: Navigation, to: Navigation): Comparison =>
    new Comparison(differencesOf(from, to, to === live ? [...arrivals, ...redirects] : redirects));
  const left = compare(live, planned);
  const [wanted, changed] = [compare(today, planned), compare(today, live)];
  const [work, sinceStart] =
    start === today ? [wanted, changed] : [compare(start, planned), compare(start, live)];

  const isUndone = (one: Difference): boolean =>
    left.touches(isRemoval(one) ? sinceStart.twinOf(one.from) : one.to, one);
  const isDrift = (one: Difference): boolean =>
    isRemoval(one) ? !wanted.removes(one.from) : left.touches(one.to, one);
  const isForeseen = (one: Difference): boolean =>
    [one.from, wanted.twinOf(one.to)].some((subject) => changed.changes(subject, one)) ||
    [one.to, sinceStart.twinOf(one.from)].some((subject) => work.changes(subject, one));
  const isThePlans = (one: Difference): boolean =>
    one.kind !== "page" || one.to !== undefined || work.removes(sinceStart.twinOf(one.from));

  const toDo = left.steps.filter(({ bundle }) => bundle.some(isThePlans));
  return {
    work: work.steps.map(({ step, bundle }) => ({ ...step, done: !bundle.some(isUndone) })),
    left: toDo.map(({ step }) => step),
    drift: changed.steps.filter(({ bundle }) => bundle.some(isDrift)).map(({ step }) => step),
    unforeseen: toDo.filter(({ bundle }) => !bundle.some(isForeseen)).map(({ step }) => step),
  };
}

/** An entry or a page, on either side of a comparison. */
type Subject = NavigationEntry | Page | undefined;

function isRemoval(difference: Difference): boolean {
  return difference.kind === "entry" ? difference.fate === "leaves" : !difference.to;
}

function aspectsOf(difference: Difference): readonly string[] {
  if (difference.kind === "entry") return difference.aspects;
  return [difference.kind === "page" ? "page" : `order of ${difference.place}`];
}

/** The steps between two navigations, looked up by what they concern. */
class Comparison {
  readonly steps: { step: Step; bundle: Bundle }[];
  private readonly bySubject = new Map<Subject, Difference[]>();
  private pageTwins: Map<Page, Page> | undefined;

  constructor(private readonly differences: Differences) {
    this.steps = stepsOf(differences);
    for (const difference of this.steps.flatMap(({ bundle }) => bundle)) {
      for (const subject of [difference.from, difference.to]) {
        if (subject) this.bySubject.set(subject, [...this.about(subject), difference]);
      }
    }
  }

  /** The same entry or page on the other side. */
  twinOf(subject: Subject): Subject {
    if (!subject || "children" in subject) return this.differences.match.twinOf(subject);
    return (this.pageTwins ??= this.pairPages()).get(subject);
  }

  /** Whether a step changes the same thing of this subject as that difference does. */
  changes(subject: Subject, like: Difference): boolean {
    const aspects = aspectsOf(like);
    return this.about(subject).some((one) => aspectsOf(one).some((it) => aspects.includes(it)));
  }

  /** The same, or the other side lacks the subject altogether. */
  touches(subject: Subject, like: Difference): boolean {
    const isWhole = (one: Difference): boolean => one.kind === "entry" && one.fate !== "stays";
    return this.changes(subject, like) || this.about(subject).some(isWhole);
  }

  /** Whether a step retires this page, or takes this entry out of the menus. */
  removes(subject: Subject): boolean {
    return this.about(subject).some(
      (one) => isRemoval(one) || (one.kind === "entry" && one.to?.place === "list"),
    );
  }

  private about(subject: Subject): Difference[] {
    return this.bySubject.get(subject) ?? [];
  }

  private pairPages(): Map<Page, Page> {
    const { from, to, pages } = this.differences;
    const earlier = pagesByKey(from.plan);
    // Two pages may have had one address in turn.
    const apart = new Set([...pages.gone, ...pages.created, ...pages.moved.flat()]);
    const same = [...pagesByKey(to.plan)].flatMap(([key, is]): [Page, Page][] => {
      const was = earlier.get(key);
      return was && !apart.has(was) && !apart.has(is) ? [[was, is]] : [];
    });
    return new Map(
      [...same, ...pages.moved].flatMap(([was, is]) => [[was, is] as const, [is, was] as const]),
    );
  }
}
