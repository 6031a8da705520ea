import * as z from "zod";
import { keyWordsOf } from "@/lib/labels/alike";
import { fold, wordsOf } from "@/lib/labels/text";
import { addressSchema, linkSchema, plainText } from "@/lib/plan/values";

export const MAX_TASKS = 50;
const MOST_RIGHT_PAGES = 50;
const LONGEST_TEXT = 2_000;

/** All that a participant reads besides the labels, the tasks and the two texts. */
export const WORDS = {
  start: "Start",
  progress: "Task {n} of {total}",
  top: "Home",
  choose: "I’d find it here",
  skip: "Skip this task",
  utility: "Links at the top of the page",
  footer: "Links at the bottom of the page",
  retrying: "No connection. Your answer is kept, and will be sent.",
  finish: "Continue",
  closed: "This study has closed. Thank you for your interest.",
};
export type Words = typeof WORDS;

const taskSchema = z.object({
  text: plainText("A task", LONGEST_TEXT),
  /** Any entry that leads to one of these is a right answer. */
  pages: z.array(linkSchema).max(MOST_RIGHT_PAGES),
});

export const designSchema = z.object({
  tasks: z.array(taskSchema).max(MAX_TASKS, { error: `A study has at most ${MAX_TASKS} tasks.` }),
  opening: plainText("The opening text", LONGEST_TEXT),
  closing: plainText("The closing text", LONGEST_TEXT),
  /** For screen readers. */
  language: z.string().regex(/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i, {
    error: "A language is a code, such as de or pt-BR.",
  }),
  words: z.partialRecord(z.enum(Object.keys(WORDS) as (keyof Words)[]), plainText("A phrase")),
  /** The parameter of the link that carries a panel's id. Without it, no id is kept. */
  panelParameter: z
    .string()
    .regex(/^[\w-]{1,40}$/, { error: "Give the parameter's name alone, as in PID." })
    .optional(),
  /** Where participants go on to. "{id}" in it stands for their panel's id. */
  returnUrl: addressSchema.optional(),
});

export type Task = z.output<typeof taskSchema>;
export type Design = z.output<typeof designSchema>;

export function newDesign(tasks: Task[]): Design {
  return {
    tasks,
    opening:
      "We are testing a website’s menus, not you. For each task, open the menus and choose where you would look. It takes a few minutes.",
    closing: "Thank you. Your answers have been saved.",
    language: "en",
    words: {},
  };
}

/** What stops a study from opening, if anything does. */
export function gapIn(tasks: Task[]): string | undefined {
  if (tasks.length === 0) return "Add a task first.";
  for (const [at, { text, pages }] of tasks.entries()) {
    if (!text.trim()) return `Task ${at + 1} needs its wording.`;
    if (pages.length === 0) return `Task ${at + 1} needs a right page.`;
  }
  return undefined;
}

/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{2}/u;

/** The words of a task that are also in its answer's labels. People would only match them. */
export function giveaways(text: string, labels: string[]): string[] {
  const keys = new Set(labels.flatMap((label) => [...keyWordsOf(label)]));
  const words = wordsOf(text).filter((word) => [...keyWordsOf(word)].some((key) => keys.has(key)));
  const within = labels.filter((label) => UNSPACED.test(label) && fold(text).includes(fold(label)));
  return [...new Set([...words, ...within])];
}
