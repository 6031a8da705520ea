import { useEffect, useState } from "react";
import type { Result } from "@/lib/plan/result";
import type { MenuChoices, Plan } from "@/lib/plan/schema";

/** Names one solve of one scenario. */
export interface ResultSource {
  projectId: string;
  scenarioId: string;
  solvedAt: number;
}

export interface Solved {
  plan: Plan;
  result: Result;
  menuChoices: MenuChoices;
}

interface SolvedState {
  /** The previous one stays until the next has come, so the screen does not blink. */
  solved: Solved | undefined;
  hasFailed: boolean;
  retry: () => void;
}

export function useSolved({ projectId, scenarioId, solvedAt }: ResultSource): SolvedState {
  const [state, setState] = useState<{ solved?: Solved; hasFailed?: boolean }>({});
  const [attempts, setAttempts] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    fetchSolved(`/projects/${projectId}/scenarios/${scenarioId}/result`, signal).then(
      (solved) => signal.aborted || setState({ solved }),
      () => signal.aborted || setState({ hasFailed: true }),
    );
    return () => controller.abort();
  }, [projectId, scenarioId, solvedAt, attempts]);

  function retry(): void {
    setState({});
    setAttempts(attempts + 1);
  }

  return { solved: state.solved, hasFailed: state.hasFailed ?? false, retry };
}

async function fetchSolved(address: string, signal: AbortSignal): Promise<Solved> {
  // An error page, or the sign-in page, is not form data and so fails here.
  const parts = await (await fetch(address, { signal })).formData();
  const unpack = <Value>(name: string): Promise<Value> => {
    const packed = new Response(parts.get(name)).body;
    return new Response(packed?.pipeThrough(new DecompressionStream("gzip"))).json();
  };
  const [plan, result] = await Promise.all([unpack<Plan>("plan"), unpack<Result>("result")]);
  return { plan, result, menuChoices: JSON.parse(String(parts.get("menuChoices"))) };
}
