import { fieldsWhere } from "@/lib/plan/page-fields";
import { toSolverPage, type Page, type Plan } from "@/lib/plan/schema";
import { hashPlan } from "@/lib/server/scenarios/plan-hash";

const FACTS = fieldsWhere({ solver: false });

/** The plan that a result was solved from, with today's values in the fields that did not count. */
export function withFactsOf(today: Plan, solvedFrom: Plan): Plan {
  if (hashPlan(today) === hashPlan(solvedFrom)) return today;

  const byPath = new Map(today.pages.map((page) => [page.path, page]));
  const pages = solvedFrom.pages.map((page): Page => {
    const current = byPath.get(page.path);
    if (!current) return page;
    const facts = FACTS.map((field) => [field, current[field]]);
    return Object.assign(toSolverPage(page), Object.fromEntries(facts));
  });
  return { ...solvedFrom, site: today.site, pages };
}

/** Whether no label can differ between the plans. A reason, an owner or a note is never part of one. */
export function readAlike(one: Plan, other: Plan): boolean {
  const fields = FACTS.filter(
    (field) => !["reason", "owner", "teamNotes", "contentStatus"].includes(field),
  );
  const isAlike = (page: Page, index: number): boolean =>
    page.path === other.pages[index].path &&
    fields.every((field) => page[field] === other.pages[index][field]);
  return (
    one.site === other.site && one.pages.length === other.pages.length && one.pages.every(isAlike)
  );
}
