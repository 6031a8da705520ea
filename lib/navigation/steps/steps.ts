import { targetOf } from "../entry";
import type { Navigation } from "../navigation";
import { bundlesOf, type Bundle } from "./bundles";
import { differencesOf, type Difference, type Differences } from "./differences";
import { Editor, type Edit } from "./edits";
import type { Redirects } from "./match-pages";
import { kindOf, Sentences, type StepKind } from "./sentences";

/** One edit to a site's menus or pages. */
export interface Step {
  /** The same for as long as the two navigations are. */
  id: string;
  kind: StepKind;
  sentence: string;
  /** The pages that it concerns, but for those that have no address yet. */
  paths: string[];
  edits: Edit[];
}

export interface StepOptions {
  /** A crawl's `moved`. A page that redirects has changed its address, and is not gone. */
  redirects?: Redirects;
}

/** The steps that turn one navigation, and its pages, into another. None if a visitor would see no difference. */
export function stepsBetween(from: Navigation, to: Navigation, options: StepOptions = {}): Step[] {
  return stepsOf(differencesOf(from, to, options.redirects ?? [])).map(({ step }) => step);
}

/** Each step, with the differences that it stands for. */
export function stepsOf(differences: Differences): { step: Step; bundle: Bundle }[] {
  const editor = new Editor(differences);
  const sentences = new Sentences(differences, (entry) => editor.predecessorOf(entry));

  return bundlesOf(differences).map((bundle) => {
    const kind = kindOf(bundle);
    // The sentence comes first: it names a neighbour as the menu stands before the step.
    const sentence = sentences.of(bundle);
    const paths = pathsIn(bundle, sentences);
    const id = `${kind} ${subjectOf(bundle)}`;
    return { step: { id, kind, sentence, paths, edits: editor.editsOf(bundle) }, bundle };
  });
}

function subjectOf([first]: Bundle): string | undefined {
  if (first.kind === "order") return `${first.place} of ${first.to.id}`;
  if (first.kind === "page") return (first.to ?? first.from)?.path;
  return (first.fate === "leaves" ? first.from : first.to)?.id;
}

function pathsIn(bundle: Bundle, sentences: Sentences): string[] {
  const paths = new Set<string>();
  for (const difference of bundle) {
    for (const target of targetsOf(difference)) {
      const path = target?.startsWith("/") && sentences.withAddress(target);
      if (path) paths.add(path);
    }
  }
  return [...paths];
}

function targetsOf(difference: Difference): (string | undefined)[] {
  if (difference.kind === "order") return difference.entries.map(targetOf);
  if (difference.kind === "page") {
    const { from, to, heir } = difference;
    return [from?.path, to?.path, to?.newPath, heir?.path];
  }
  const entry = difference.to ?? difference.from;
  return [entry && targetOf(entry)];
}
