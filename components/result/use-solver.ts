import { useEffect, useState } from "react";
import type { Decision } from "@/lib/plan/decisions";
import type { Answers } from "./solver.worker";
import type { Solved } from "./use-solved";

/** Solves in the browser, so that an answer needs no trip to the server and holds up nobody else. */
export class Solver {
  #worker: Worker | undefined;
  /** The result that the worker holds. */
  #solved: Solved | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #giveUp: (() => void) | undefined;

  /** Starts the thread ahead of the first question. */
  load(solved: Solved): Worker {
    this.#worker ??= new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module" });
    if (solved !== this.#solved) this.#worker.postMessage({ solved });
    this.#solved = solved;
    return this.#worker;
  }

  /** One question at a time. One that is no longer wanted when its turn comes is passed over. */
  ask<Question extends keyof Answers>(
    solved: Solved,
    message: { question: Question; decisions?: Decision[] },
    signal: AbortSignal,
  ): Promise<ReturnType<Answers[Question]>> {
    const answer = this.#last.then(
      () =>
        new Promise<ReturnType<Answers[Question]>>((resolve, reject) => {
          signal.throwIfAborted();
          const worker = this.load(solved);
          this.#giveUp = () => reject(new Error("The solver gave no answer."));
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = (event) => {
            event.preventDefault();
            this.stop();
          };
          worker.postMessage(message);
        }),
    );
    this.#last = answer.catch(() => undefined);
    return answer;
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = this.#solved = undefined;
    this.#giveUp?.();
  }
}

export function useSolver(): Solver {
  const [solver] = useState(() => new Solver());
  useEffect(() => () => solver.stop(), [solver]);
  return solver;
}
