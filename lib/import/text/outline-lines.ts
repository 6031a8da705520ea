import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { firstLines, linesOf, type Line } from "./lines";
import { withInlineLinks } from "./markdown-links";
import { BULLET, numberTidier, withoutBranches } from "./outline-marks";

export interface OutlineLine extends Line {
  /** Prose, a comment, a table or a sample of code, which may stand among the titles but is none. */
  isAside: boolean;
}

const FRONT_MATTER = /^---\n(?=\w+:)[^]{0,2000}?\n---(?=\n)/;
const FENCE = /^\s*(?:```|~~~)\s*([\w-]*)$/;
const NO_LANGUAGE = /^(?:|te?xt|plain(?:text)?|md|markdown|tree)$/i;
const TREE_SUMMARY = /^\d+ director(?:y|ies)(?:, \d+ files?)?$/;
const TABLE_ROW = /^\s*\|.*\|.*\|$/;
/** A question may be a title, and so may anything after a bullet. */
const PROSE = /^\s*(?:> )?\p{L}\S*(?: +\S+){4,}[.!]$|^\s*\p{L}.*[,。]$/u;
/** An indented title with a note after it, as "About: who we are and what we do." */
const NOTED_TITLE = /^\s+\S[^:]{0,40}(?::| [-–—]) /;

/** The lines of an outline, with a drawn tree's branches as indents and its numbers written one way. */
export function* outlineLines(text: string): Generator<OutlineLine> {
  const body = withInlineLinks(text.replace(FRONT_MATTER, (all) => all.replace(/[^\n]/g, "")));
  const tidy = numberTidier(firstLines(body).filter((line) => line.length <= MAX_TEXT_LENGTH));
  let language: string | undefined;
  let isInComment = false;
  for (const { number, text: line } of linesOf(body)) {
    // A comment's first line stands for all of it.
    if (isInComment) {
      isInComment = !line.includes("-->");
      continue;
    }
    const isComment = line.trimStart().startsWith("<!--");
    isInComment = isComment && !line.includes("-->");
    if (isComment || line.length > MAX_TEXT_LENGTH) {
      yield { number, text: line, isAside: true };
      continue;
    }
    const fence = FENCE.exec(line);
    if (fence) language = language === undefined ? fence[1] : undefined;
    const plain = withoutBranches(line);
    // The output of `tree` is often marked as a shell's.
    const isCode = !NO_LANGUAGE.test(language ?? "") && plain === line;
    const isProse = PROSE.test(line) && !BULLET.test(line.trimStart()) && !NOTED_TITLE.test(line);
    const isAside =
      Boolean(fence) || isCode || isProse || TABLE_ROW.test(line) || TREE_SUMMARY.test(line);
    if (plain.trim()) yield { number, text: isAside ? line : tidy(plain), isAside };
  }
}
