import { z } from "zod";
import { MAX_NAME_LENGTH, MAX_PAGES } from "./bounds";
import { pathSchema, placeSchema, plainText } from "./values";
import { formatNumber } from "./words";

export const MAX_DECISIONS = 500;

const signed = z.object({
  /** Who made it. */
  by: plainText("A name", MAX_NAME_LENGTH).optional(),
});

const changeSchema = z.object({
  kind: z.enum(["shortcut", "tuck"]),
  path: pathSchema,
  menu: pathSchema,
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
      label: plainText("A menu's name", 200).trim().min(1, { error: "A menu needs a name." }),
      members: z.array(pathSchema).min(1).max(MAX_PAGES),
      before: pathSchema.optional(),
    }),
    /** For the layout "improve": this change is made, or is never made. */
    signed.extend({ kind: z.enum(["accept", "reject"]), change: changeSchema }),
  ],
  { error: 'A decision\'s kind is "move", "group", "accept" or "reject".' },
);

export const decisionsSchema = z.array(decisionSchema).max(MAX_DECISIONS, {
  error: `A scenario holds at most ${formatNumber(MAX_DECISIONS)} decisions.`,
});

/** What sets one layout apart from another that ranks the same. */
export const shownSchema = z.object({
  /** Its promotions, as shortcuts, and its tucks. */
  changes: z.array(changeSchema),
  missed: z.array(pathSchema),
});

export type Decision = z.output<typeof decisionSchema>;
export type Shown = z.output<typeof shownSchema>;

/** A decision that cannot hold. It stays in the plan, and holds again once it can. */
export interface Lapse {
  /** Its index in the plan's decisions. */
  decision: number;
  reason: string;
}

/** What a decision is about. Of two with the same subject, only one can hold. */
export function subjectOf(decision: Decision): string {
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
  const before = decision.before && rename(decision.before);
  return decision.kind === "group"
    ? { ...decision, to: rename(decision.to), members: decision.members.map(rename), before }
    : { ...decision, path: rename(decision.path), to: decision.to && rename(decision.to), before };
}
