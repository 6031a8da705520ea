import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect } from "react";

const POLL_MS = 2_500;

interface FollowingOptions {
  projectId: string;
  scenarioId: string;
  /** The version of the scenario that is on the screen. */
  version: string;
  isPaused: boolean;
}

/** Brings what others do to a scenario to the screen. */
export function useFollowing({ projectId, scenarioId, version, isPaused }: FollowingOptions): void {
  const router = useRouter();
  const address = `/projects/${projectId}/scenarios/${scenarioId}/version`;
  const { data: latest } = useQuery({
    queryKey: ["version", scenarioId, version],
    queryFn: async ({ signal }): Promise<string | null> =>
      document.hidden ? null : (await fetch(address, { signal })).json(),
    initialData: version,
    staleTime: Infinity,
    refetchInterval: POLL_MS,
    enabled: !isPaused,
  });
  useEffect(() => {
    if (!isPaused && latest !== null && latest !== version) router.refresh();
  }, [isPaused, latest, version, router]);
}
