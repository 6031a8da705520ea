import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";

/** Names one solve of one scenario. */
export interface ResultSource {
  projectId: string;
  scenarioId: string;
  /** 0 if it has not been solved. */
  solvedAt: number;
  /** Rises when a title, a label or an owner changes, which needs no new solve. */
  factsRevision: number;
}

export interface Solved {
  plan: Plan;
  result: Result;
}

function solvedKey({ scenarioId, solvedAt, factsRevision }: ResultSource): unknown[] {
  return ["solved", scenarioId, solvedAt, factsRevision];
}

/** The previous result stays until the next has come, so that the screen does not blink. */
export function useSolved(source: ResultSource): UseQueryResult<Solved> {
  const address = `/projects/${source.projectId}/scenarios/${source.scenarioId}/result`;
  return useQuery({
    queryKey: solvedKey(source),
    queryFn: ({ signal }) => fetchSolved(address, signal),
    enabled: source.solvedAt > 0,
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
}

async function fetchSolved(address: string, signal: AbortSignal): Promise<Solved> {
  // An error page, or the sign-in page, is not form data and so fails here.
  const parts = await (await fetch(address, { signal })).formData();
  const unpack = <Value>(name: string): Promise<Value> => {
    const packed = new Response(parts.get(name)).body;
    return new Response(packed?.pipeThrough(new DecompressionStream("gzip"))).json();
  };
  const [plan, result] = await Promise.all([unpack<Plan>("plan"), unpack<Result>("result")]);
  return { plan, result };
}
