import type { z } from "zod";
import { InputError } from "./errors";
import { planSchema, type Plan } from "./schema";

const ISSUES_SHOWN = 5;

/** Checks a plan and fills in its defaults. Throws an InputError that names each faulty field. */
export function parsePlan(input: unknown): Plan {
  const parsed = planSchema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;

  const { issues } = parsed.error;
  const lines = issues.slice(0, ISSUES_SHOWN).map((issue) => describeIssue(issue, input));
  if (issues.length > ISSUES_SHOWN) lines.push(`And ${issues.length - ISSUES_SHOWN} more.`);
  throw new InputError([...new Set(lines)].join("\n"));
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
