import { bestRemedy } from "@/lib/analysis/conflicts/best-remedy";
import { settleMove } from "@/lib/analysis/decisions/moves";
import type { Decision } from "@/lib/plan/decisions";
import type { Solved } from "./use-solved";

// Answers questions about one result, on a thread of the browser's. It is sent that result first.

/** Past this, an answer is of no more use than none. */
const TIME_LIMIT = { timeLimit: 10 };

const ANSWERS = {
  settle: ({ plan, result }: Solved, decisions: Decision[]) =>
    settleMove(plan, result, decisions, TIME_LIMIT),
  remedy: ({ plan, result }: Solved) => bestRemedy(plan, result, TIME_LIMIT) ?? null,
};

export type Answers = typeof ANSWERS;

let solved: Solved;

addEventListener(
  "message",
  ({
    data,
  }: MessageEvent<{ solved: Solved } | { question: keyof Answers; decisions: Decision[] }>) => {
    if ("solved" in data) solved = data.solved;
    else postMessage(ANSWERS[data.question](solved, data.decisions));
  },
);
