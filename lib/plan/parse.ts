import type { z } from "zod";
import { InputError } from "./errors";
import { pageSchema, planSchema, type Plan, type PlanInput } from "./schema";

const ISSUES_SHOWN = 5;

/**
 * Checks a plan and fills in its defaults. Throws an InputError that names each faulty field. A field
 * that plans do not have is left out with a warning, since it may be a misspelt one.
 */
export function parsePlan(input: unknown, warn: (message: string) => void = console.warn): Plan {
  const parsed = planSchema.safeParse(input, { reportInput: true });
  if (parsed.success) {
    for (const warning of unknownFields(input as PlanInput).slice(0, ISSUES_SHOWN)) warn(warning);
    return parsed.data;
  }

  const { issues } = parsed.error;
  const lines = issues.slice(0, ISSUES_SHOWN).map((issue) => describeIssue(issue, input));
  if (issues.length > ISSUES_SHOWN) lines.push(`And ${issues.length - ISSUES_SHOWN} more.`);
  throw new InputError([...new Set(lines)].join("\n"));
}

/** One sentence for each unknown name, on the first place that has it. */
function unknownFields(plan: PlanInput): string[] {
  const places = new Map<string, PropertyKey[]>();
  const check = (record: object, fields: object, ...place: PropertyKey[]): void => {
    for (const name in record) {
      if (!Object.hasOwn(fields, name) && !places.has(name)) places.set(name, place);
    }
  };
  check(plan, planSchema.shape);
  plan.pages.forEach((page, index) => check(page, pageSchema.shape, "pages", index));
  return [...places].map(
    ([name, place]) =>
      `${describePlace(place, plan)}: the field ${JSON.stringify(name.slice(0, 80))} is unknown, and was passed over.`,
  );
}

function describeIssue(issue: z.core.$ZodIssue, plan: unknown): string {
  const found = ["string", "number", "boolean"].includes(typeof issue.input)
    ? ` Found ${JSON.stringify(issue.input).slice(0, 80)}.`
    : "";
  return `${describePlace(issue.path, plan)}: ${issue.message.replace(/\.?$/, ".")}${found}`;
}

function describePlace(place: PropertyKey[], plan: unknown): string {
  const [list, index, ...field] = place;
  if (list !== "pages" || typeof index !== "number") return place.join(".") || "The plan";

  const { path } = Object((plan as { pages: unknown[] }).pages[index]);
  const page = typeof path === "string" ? ` (${path.slice(0, 200)})` : "";
  return [`Page ${index + 1}${page}`, ...field].join(", ");
}
