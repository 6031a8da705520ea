import type { z } from "zod";
import { InputError } from "./errors";
import { ALL_FIELDS, PAGE_FIELDS } from "./page-fields";
import { listOfPages, pageSchema, planSchema, type Plan } from "./schema";

const ISSUES_SHOWN = 5;

let latest: { key: string; schema: typeof planSchema } | undefined;

/**
 * Checks a plan and fills in its defaults. Throws an InputError that names each faulty field. A field
 * that plans do not have is left out with a warning, since it may be a misspelt one.
 */
export function parsePlan(input: unknown, warn: (message: string) => void = console.warn): Plan {
  const places = placesOfFields(input);
  const parsed = schemaFor([...places.keys()]).safeParse(input, { reportInput: true });
  if (parsed.success) {
    const unknown = [
      ...Object.keys(Object(input)).flatMap((name) =>
        Object.hasOwn(planSchema.shape, name) ? [] : { name, place: [] },
      ),
      ...[...places].flatMap(([name, index]) =>
        Object.hasOwn(PAGE_FIELDS, name) ? [] : { name, place: ["pages", index] },
      ),
    ];
    for (const { name, place } of unknown.slice(0, ISSUES_SHOWN)) {
      const field = JSON.stringify(name.slice(0, 80));
      warn(`${describePlace(place, input)}: the field ${field} is unknown, and was passed over.`);
    }
    return parsed.data;
  }

  const { issues } = parsed.error;
  const lines = issues.slice(0, ISSUES_SHOWN).map((issue) => describeIssue(issue, input));
  if (issues.length > ISSUES_SHOWN) lines.push(`And ${issues.length - ISSUES_SHOWN} more.`);
  throw new InputError([...new Set(lines)].join("\n"));
}

/** The name of every field that the pages have, with the index of the first that has it. */
function placesOfFields(input: unknown): Map<string, number> {
  const places = new Map<string, number>();
  const { pages } = Object(input);
  if (!Array.isArray(pages)) return places;
  pages.forEach((page, index) => {
    if (typeof page === "object")
      for (const name in page) if (!places.has(name)) places.set(name, index);
  });
  return places;
}

/** Most plans use few of a page's fields, and a large one is checked sooner for only those. */
function schemaFor(names: string[]): typeof planSchema {
  const fields = ALL_FIELDS.filter((field) => field === "path" || names.includes(field));
  if (latest?.key !== fields.join()) {
    const page = pageSchema.pick(Object.fromEntries(fields.map((field) => [field, true])) as never);
    latest = {
      key: fields.join(),
      schema: planSchema.extend({ pages: listOfPages(page as typeof pageSchema) }),
    };
  }
  return latest.schema;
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
