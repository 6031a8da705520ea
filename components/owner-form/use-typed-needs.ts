import { useEffect, useState, useSyncExternalStore } from "react";
import { saveNeedAction } from "@/app/owner/[token]/actions";
import { attempt } from "@/components/ui/use-action";
import type { Points } from "@/lib/server/owners/own-pages";
import { TypedNeeds, type TypedNeedsState } from "./typed-needs";

/** What an owner has typed, saved before the page is left and when the connection comes back. */
export function useTypedNeeds(token: string, points: Points): [TypedNeeds, TypedNeedsState] {
  const [store] = useState(
    () => new TypedNeeds(points, (change) => attempt(saveNeedAction(token, change))),
  );

  useEffect(() => {
    function warnIfUnsaved(event: Event): void {
      if ([...store.getState().needs.values()].some((typed) => !typed.isSaved)) {
        void store.save();
        event.preventDefault();
      }
    }
    const listening = new AbortController();
    addEventListener("beforeunload", warnIfUnsaved, listening);
    addEventListener("online", store.retry, listening);
    // A phone gives no other warning before it puts a page away.
    document.addEventListener("visibilitychange", store.save, listening);
    return () => listening.abort();
  }, [store]);

  return [store, useSyncExternalStore(store.subscribe, store.getState, store.getState)];
}
