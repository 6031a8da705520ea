import * as z from "zod";
import { MAX_NAME_LENGTH, MAX_PAGES } from "./bounds";
import { menuChoiceSchema, menuTitleSchema, type MenuChoice, type MenuTraits } from "./menu-choice";
import { linkSchema, pathSchema, placeSchema, plainText } from "./values";
import { formatNumber } from "./words";

/** Each of these costs a solve to price. */
export const MAX_DECISIONS = 500;
/** Names and orders of menus cost none, so there may be more of them. */
export const MAX_ARRANGEMENTS = 5_000;

const signed = z.object({
  /** Who made it. */
  by: plainText("A name", MAX_NAME_LENGTH).optional(),
});

const changeSchema = z.object({
  kind: z.enum(["shortcut", "tuck"]),
  path: pathSchema,
  menu: pathSchema,
});

/** A menu's name or order. It is applied after the solve, and changes no page's clicks. */
export const arrangementSchema = signed.extend({
  kind: z.literal("arrange"),
  ...menuChoiceSchema.shape,
});

/** A planner's choice for one scenario. The solver finds the best layout around it. */
export const decisionSchema = z.discriminatedUnion(
  "kind",
  [
    /** The entry stands directly in the menu of `to`, or has another `place`. Its URL stays. */
    signed.extend({
      kind: z.literal("move"),
      path: pathSchema,
      /** Left out, the entry keeps its parent. */
      to: pathSchema.optional(),
      place: placeSchema.optional(),
      /** The entry that it stands before. Left out, it comes last. */
      before: pathSchema.optional(),
      /** Its words in the menu, unless its page has a label. */
      label: plainText("A label").optional(),
    }),
    /** A heading in the menu of `to`, whose `path` is a placeholder, with `members` under it. */
    signed.extend({
      kind: z.literal("group"),
      path: pathSchema,
      to: pathSchema,
      label: menuTitleSchema,
      members: z.array(pathSchema).min(1).max(MAX_PAGES),
      before: pathSchema.optional(),
    }),
    /** A second entry for the page `target`, in the menu of `to`. Its `path` is a placeholder. */
    signed.extend({
      kind: z.literal("link"),
      path: pathSchema,
      to: pathSchema,
      target: linkSchema,
      label: plainText("A label"),
      place: z.enum(["utility", "footer"]).optional(),
    }),
    /** For the layout "improve": this change is made, or is never made. */
    signed.extend({ kind: z.enum(["accept", "reject"]), change: changeSchema }),
    arrangementSchema,
  ],
  { error: 'A decision\'s kind is "move", "group", "link", "accept", "reject" or "arrange".' },
);

export const decisionsSchema = z.array(decisionSchema).superRefine((decisions, context) => {
  const message = excessOf(decisions);
  if (message) context.addIssue({ code: "custom", message });
});

/** What sets one layout apart from another that ranks the same. */
export const shownSchema = z.object({
  /** Its promotions, as shortcuts, and its tucks. */
  changes: z.array(changeSchema),
  missed: z.array(pathSchema),
});

export type Decision = z.output<typeof decisionSchema>;
export type Arrangement = Extract<Decision, { kind: "arrange" }>;
export type Shown = z.output<typeof shownSchema>;

/** A decision that cannot hold. It stays in the plan, and holds again once it can. */
export interface Lapse {
  /** Its index in the plan's decisions. */
  decision: number;
  reason: string;
}

export function isArrangement(decision: Decision): decision is Arrangement {
  return decision.kind === "arrange";
}

/** It leaves its menu as it was solved. */
export function isBlank({ title, order }: MenuChoice): boolean {
  return title === undefined && order === undefined;
}

/** The refusal, if a scenario cannot hold so many. */
export function excessOf(decisions: Decision[]): string | undefined {
  const arrangements = decisions.filter(isArrangement).length;
  if (arrangements > MAX_ARRANGEMENTS)
    return `A scenario names or orders at most ${formatNumber(MAX_ARRANGEMENTS)} menus.`;
  return decisions.length - arrangements > MAX_DECISIONS
    ? `A scenario holds at most ${formatNumber(MAX_DECISIONS)} decisions.`
    : undefined;
}

/** What a decision is about. Of two with the same subject, only one can hold. */
export function subjectOf(decision: Decision): string {
  if (decision.kind === "arrange")
    return JSON.stringify([decision.kind, decision.section, decision.holds?.sample]);
  return JSON.stringify(
    "change" in decision
      ? [decision.change.kind, decision.change.path, decision.change.menu]
      : [decision.kind, decision.path],
  );
}

/** The decision with each path that it names passed through `rename`. */
export function withPaths(decision: Decision, rename: (path: string) => string): Decision {
  if ("change" in decision) {
    const { change } = decision;
    return {
      ...decision,
      change: { ...change, path: rename(change.path), menu: rename(change.menu) },
    };
  }
  if (decision.kind === "arrange") {
    const { section, holds, order } = decision;
    const renamed = (traits: MenuTraits): MenuTraits => ({
      ...traits,
      sample: traits.sample.map(rename),
    });
    return {
      ...decision,
      section: rename(section),
      ...(holds && { holds: renamed(holds) }),
      ...(order && {
        order: order.map((item) => (typeof item === "string" ? rename(item) : renamed(item))),
      }),
    };
  }
  if (decision.kind === "link") {
    const { path, to, target } = decision;
    const page = target.startsWith("/") ? rename(target) : target;
    return { ...decision, target: page, to: rename(to), path: rename(path) };
  }
  const { path, to, before } = decision;
  return {
    ...decision,
    path: rename(path),
    ...(to && { to: rename(to) }),
    ...(before && { before: rename(before) }),
    ...(decision.kind === "group" && { members: decision.members.map(rename) }),
  };
}

/** Every path that a decision names. */
export function pathsOf(decision: Decision): string[] {
  const paths = new Set<string>();
  withPaths(decision, (path) => (paths.add(path), path));
  return [...paths];
}
