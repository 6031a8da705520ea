import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { explain } from "@/lib/analysis/explain/explain";
import type { Explanation } from "@/lib/analysis/conflicts/findings";
import { describeConflict, describeExplanation, type Reader } from "@/lib/analysis/explain/words";
import { formatNumber } from "@/lib/plan/words";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import type { TaskControl } from "@/lib/server/workers/protocol";

/** An explanation, worded on the server so that it holds nothing that its reader may not see. */
export interface Reasons {
  sentences: string[];
  figures: { label: string; value: string }[];
}

export function explainPage(
  { stored, path, reader }: { stored: PackedResult; path: string; reader: Reader },
  control: TaskControl,
): Reasons {
  const options = { ...control, result: unpackResult(stored) };
  const explanation = explain(unpackPlan(stored), path, options);
  return { sentences: describeExplanation(explanation, reader), figures: priceOf(explanation) };
}

export function explainConflict(stored: PackedResult, control: TaskControl): Reasons {
  return { sentences: describeConflict(findConflict(unpackPlan(stored), control)), figures: [] };
}

function priceOf({ verdict, extraPenalty, displaced, winsAbove }: Explanation): Reasons["figures"] {
  if (verdict !== "outweighed" || extraPenalty === null || winsAbove === null) return [];
  return [
    { label: "Extra penalty to meet it", value: formatNumber(extraPenalty) },
    { label: "Pages that would lose out", value: formatNumber(displaced.length) },
    { label: "Wins with a penalty above", value: formatNumber(winsAbove) },
  ];
}
