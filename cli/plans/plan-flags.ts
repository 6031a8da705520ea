import { InvalidArgumentError, Option, type Command } from "commander";
import type { z } from "zod";
import { settingsSchema, type Settings } from "@/lib/plan/schema";
import { fileFlags, type FileFlags } from "./file-flags";

/** The flags that override a plan. One that was not given is absent. */
export type PlanFlags = Partial<Settings> & FileFlags & { suggest?: boolean };

/** Adds the flags that override a plan to a command that reads one. */
export function withPlanFlags(command: Command): Command {
  const { layout, homeWidth, menuWidth, promotions, defaultLimit, timeLimit } =
    settingsSchema.shape;
  const { stretch, grouping, maxChanges, clickCost, makeRoom, footerClicks } = settingsSchema.shape;
  const options = [
    flag(
      "--layout <layout>",
      '"sections" keeps pages in their topics, "free" does not, and "improve" makes a few changes to today\'s menus',
      layout,
    ),
    flag("--home-width <n>", "most entries in the main menu", homeWidth, toNumber),
    flag("--menu-width <n>", "most entries in any other menu", menuWidth, toNumber),
    flag(
      "--promotions <list>",
      "most promoted entries in a menu, by level, as in 3,2,2; 0 for none",
      promotions,
      (list) => list.split(",").map(toNumber),
    ),
    flag(
      "--stretch <n>",
      "how far a menu may run over its width, to spare a generated menu",
      stretch,
      toNumber,
    ),
    flag(
      "--grouping <aim>",
      'arrange generated menus for "clicks" or for "names" that visitors can predict',
      grouping,
    ),
    flag("--max-changes <n>", 'most changes that "improve" makes', maxChanges, toNumber),
    flag(
      "--click-cost <points>",
      'what "improve" counts for each 1,000 clicks',
      clickCost,
      toNumber,
    ),
    flag(
      "--make-room <way>",
      'what "improve" does with a full menu: "more" tucks entries under More, and "grow" adds to it',
      makeRoom,
    ),
    new Option(
      "--worthwhile",
      'let "improve" leave out small gains, and shortcuts that read alike',
    ),
    new Option("--no-worthwhile", "make those changes too"),
    flag(
      "--footer-clicks <n>",
      "the clicks of a footer entry, from 1 to 3",
      footerClicks,
      toNumber,
    ),
    new Option(
      "--suggest",
      "apply the suggested places and starting settings, as a new project does",
    ),
    flag("--default-limit <n>", "the limit of every page that states none", defaultLimit, toNumber),
    flag("--time-limit <seconds>", "when to settle for the best layout found", timeLimit, toNumber),
  ];
  for (const option of options) command.addOption(option.helpGroup("Overriding the plan:"));
  for (const option of fileFlags()) command.addOption(option.helpGroup("Reading files:"));
  return command;
}

/** The flags that give these settings: "--home-width 9". */
export function flagsFor(settings: Partial<Settings>): string {
  return Object.entries(settings)
    .map(([name, value]) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()} ${value}`)
    .join(" ");
}

/** A flag whose value is held to the same rule, and refused in the same words, as in a plan. */
export function flag(
  usage: string,
  description: string,
  schema: z.ZodType,
  convert: (text: string) => unknown = (text) => text,
): Option {
  return new Option(usage, description).argParser((text) => {
    const parsed = schema.safeParse(convert(text));
    if (!parsed.success) throw new InvalidArgumentError(parsed.error.issues[0].message);
    return parsed.data;
  });
}

/** Number() alone would read "" as 0 and "0x10" as 16. */
export function toNumber(text: string): number {
  return /^\s*\d*\.?\d+\s*$/.test(text) ? Number(text) : NaN;
}
