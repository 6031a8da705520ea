import { focusManager, MutationObserver, notifyManager, QueryClient } from "@tanstack/query-core";

// TanStack Query holds back a queued save while its tab is hidden, and a phone may never show that
// tab again. So the tab always counts as shown.
focusManager.setFocused(true);
// Each key press must find the outcome of the one before it on the screen.
notifyManager.setScheduler(queueMicrotask);

let browserClient: QueryClient | undefined;

/** All that the browser saves goes through this. The server gets a new one for each request. */
export function getQueryClient(): QueryClient {
  if (typeof window === "undefined") return createClient();
  return (browserClient ??= createClient());
}

/** Returns a function that runs each call once the calls before it have ended. */
export function createQueue(): (call: () => Promise<void>) => Promise<void> {
  const client = getQueryClient();
  // Not crypto.randomUUID, which browsers withhold on plain http.
  const scope = { id: `queue ${Math.random()}` };
  return (mutationFn) => new MutationObserver(client, { scope, mutationFn }).mutate();
}

function createClient(): QueryClient {
  // A failure is shown at once, offline too. Nothing is kept once no screen shows it.
  const common = { retry: false, networkMode: "always", gcTime: 0 } as const;
  // Comparing each answer with the last, part by part, is slow for a large site.
  const queries = { ...common, refetchOnWindowFocus: false, structuralSharing: false };
  return new QueryClient({ defaultOptions: { queries, mutations: common } });
}
