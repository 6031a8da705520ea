import { fromCents } from "@/lib/plan/demands";
import { placementsByPath } from "@/lib/plan/entries";
import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import type { Result } from "@/lib/plan/result";
import type { PlanInput } from "@/lib/plan/schema";
import { isPage, titleOf, type Topic } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { solveParsed, type SolveOptions } from "@/lib/solver/solve";
import { canAllHold, narrowConflict } from "../conflicts/fit";
import { findRemedies } from "../conflicts/remedies";
import { Inquiry, type Claim } from "../conflicts/inquiry";
import { priceOf } from "./price";
import { EXPLANATION_FORMAT, type Explanation } from "../conflicts/findings";

/** The time limit, cancelling and progress hold for the whole explanation. */
export interface ExplainOptions extends SolveOptions {
  /** The plan's result, if it is at hand. It saves a solve, and is the layout that is explained. */
  result?: Result;
}

type Reason = Pick<Explanation, "verdict"> & Partial<Explanation>;

/** Why a page is where it is, and what meeting its limit would take. `path` may be a whole address. */
export function explain(plan: PlanInput, path: string, options: ExplainOptions = {}): Explanation {
  const inquiry = new Inquiry(parsePlan(plan, options.onWarning), options);
  const topic = findPage(inquiry.tree.topics, path);
  const result =
    options.result ??
    inquiry.run({ time: 0.5, progress: 0.4 }, (share) => solveParsed(inquiry.plan, share));
  inquiry.relyOn(result);
  const depth = placementsByPath(result.tree).get(topic.path)?.depth ?? null;
  if (depth === null && !result.unlisted?.includes(topic.path)) {
    throw new InputError(`${topic.path} is not in this result. Solve the plan again.`);
  }

  const claim = inquiry.claims.get(topic.path);
  const reason: Reason =
    claim && (depth === null || depth > claim.limit)
      ? whyMissed(inquiry, claim, result)
      : { verdict: claim ? "met" : "no-limit", extraPenalty: 0 };
  const { displaced = [], gained = [], blockedBy = [] } = reason;
  return {
    format: EXPLANATION_FORMAT,
    path: topic.path,
    title: titleOf(topic),
    label: inquiry.labels().of(topic),
    depth,
    limit: claim?.limit ?? null,
    penalty: claim ? fromCents(claim.cents) : null,
    verdict: reason.verdict,
    extraPenalty: reason.extraPenalty ?? null,
    ...(reason.extraClicks !== undefined && { extraClicks: reason.extraClicks }),
    winsAbove: reason.winsAbove ?? null,
    displaced,
    gained,
    blockedBy,
    remedies: reason.remedies ?? [],
    conflicts: result.conflicts,
    ...inquiry.close([...displaced, ...gained, ...blockedBy]),
  };
}

function whyMissed(inquiry: Inquiry, claim: Claim, result: Result): Reason {
  const isUnlisted = result.unlisted?.includes(claim.page.path);
  const price = claim.required || isUnlisted ? undefined : priceOf(inquiry, claim, result);
  if (price) return { verdict: "outweighed", ...price };

  const conflicts = new Set(result.conflicts);
  const met = [...inquiry.claims.values()].filter(
    ({ required, page }) => required && !conflicts.has(page.path),
  );
  // They can all hold only if a search above was stopped short of the best layout.
  if (canAllHold(inquiry, [claim, ...met]) !== false) return { verdict: "unknown" };

  const blockers = narrowConflict(inquiry, met, [claim]);
  return {
    verdict: blockers.length > 0 ? "blocked" : "impossible",
    blockedBy: blockers.map(({ page }) => page.path),
    remedies: findRemedies(inquiry, [claim, ...met], [claim, ...blockers]),
  };
}

function findPage(topics: Topic[], pathOrAddress: string): Topic {
  const key = pageKey(pathOrAddress.trim().replace(/^(?:https?:\/\/[^/?#]*)?\/?/i, "/"));
  const topic = topics.find(({ path }) => pageKey(path) === key);
  if (topic && isPage(topic)) return topic;
  if (topic?.page?.link)
    throw new InputError(`${topic.path} is a link to ${topic.page.link}, and so has no limit.`);
  if (topic) throw new InputError(`${topic.path} has no page of its own, and so has no limit.`);

  const name = key.slice(key.lastIndexOf("/")).toLowerCase();
  const alike = topics.find((other) => isPage(other) && other.path.toLowerCase().includes(name));
  const hint = alike && name.length > 1 ? ` Did you mean ${alike.path}?` : "";
  throw new InputError(`The plan has no page ${pathOrAddress}.${hint}`);
}
