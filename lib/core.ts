/** The part of the library that needs only zod, and so is all that a browser's bundler gets. */

export { InputError } from "./plan/errors";
export { parsePlan } from "./plan/parse";
export { resultSchema, type Entry, type Result } from "./plan/result";
export { planSchema, type Page, type Plan, type PlanInput, type Settings } from "./plan/schema";

export { solve, type SolveOptions } from "./solver/solve";

export { describeChanges, type DescribedChange } from "./analysis/changes/describe-changes";
export { suggest, type Suggestion } from "./import/suggest/suggest";
export { priceDecisions, type DecisionPrice } from "./analysis/decisions/decision-prices";
export type { Decision } from "./plan/decisions";
export { navigationOf, type Navigation } from "./navigation/navigation";
export type { NavigationEntry } from "./navigation/entry";
export { standingNavigation, todayOf } from "./navigation/today";
export { stepsBetween, type Step } from "./navigation/steps/steps";
export { audit, type Audit } from "./analysis/audit/audit";
export { compare, type Comparison, type NamedResult } from "./analysis/compare/compare";
export { review, type Review, type ReviewOptions } from "./analysis/review/review";
export type { Finding, FindingKind } from "./analysis/review/finding";
export { bestRemedy, type BestRemedy } from "./analysis/conflicts/best-remedy";
export { findConflict } from "./analysis/conflicts/conflicts";
export { explain, type ExplainOptions } from "./analysis/explain/explain";
export type { Conflict, Explanation, NamedPage, Remedy } from "./analysis/conflicts/findings";
export { describeConflict, describeExplanation } from "./analysis/explain/words";

export type { TreeOptions } from "./solver/paper/checks";
export { solveCoinCollector, type Coin, type CoinCollection } from "./solver/paper/coin-collector";
export { contract } from "./solver/paper/contract";
export { solveConvexCosts, type ConvexCost } from "./solver/paper/convex-costs";
export { treeFromDepths, type LeafTree } from "./solver/paper/tree-from-depths";
export { solveUnitSteps, type OptimalTree, type UnitStep } from "./solver/paper/unit-steps";
