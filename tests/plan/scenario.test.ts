import { expect, it } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { resolveScenario } from "@/lib/plan/scenario";

const base = parsePlan({
  pages: [
    { path: "/study/", owner: "Admissions", limit: 1, penalty: 10, visits: 500 },
    { path: "/study/apply", limit: 2 },
    { path: "/study/fees", owner: "Finance", limit: 2, penalty: 0.07, visits: 30 },
  ],
});

function resolve({ weights = {}, overrides = {}, penaltiesFromVisits = false }, plan = base) {
  return resolveScenario(plan, {
    settings: plan.settings,
    penaltiesFromVisits,
    weights: new Map(Object.entries(weights)),
    overrides: new Map(Object.entries(overrides)),
  });
}
const penalties = (plan) => parsePlan(plan).pages.map(({ penalty }) => penalty);

it("is the owners' own plan when it changes nothing", () => {
  expect(resolve({})).toStrictEqual(base);
});

it("weights an owner's pages, inherited ones too, and stays in hundredths", () => {
  expect(penalties(resolve({ weights: { Admissions: 2.5, Finance: 3 } }))).toEqual([25, 2.5, 0.21]);
});

it("never rounds a penalty down to nothing, unless the weight is 0", () => {
  expect(penalties(resolve({ weights: { Admissions: 0, Finance: 0.01 } }))).toEqual([0, 0, 0.01]);
});

it("takes penalties from visits, and weights those", () => {
  const rules = { penaltiesFromVisits: true, weights: { Finance: 2 } };
  expect(penalties(resolve(rules))).toEqual([500, 1, 60]);
});

it("shrinks all penalties alike when one would pass the largest allowed", () => {
  const pages = [4e6, 1e6, 0].map((visits, index) => ({ path: `/${index}`, visits }));
  const plan = resolve({ penaltiesFromVisits: true }, parsePlan({ pages }));
  expect(penalties(plan)).toEqual([1_000_000, 250_000, 0.25]);
});

it("lets an override win over need and weight, and alters no need", () => {
  const before = structuredClone(base);
  const overrides = { "/study/": { limit: 3, penalty: 4, required: true } };
  const { pages } = resolve({ weights: { Admissions: 5 }, overrides });
  expect(pages[0]).toMatchObject({ limit: 3, penalty: 4, required: true });
  expect(base).toEqual(before);
});
