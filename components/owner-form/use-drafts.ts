import { useEffect, useState, useSyncExternalStore } from "react";
import { saveNeedAction } from "@/app/owner/[token]/actions";
import { attempt } from "@/components/ui/use-action";
import type { Points } from "@/lib/server/owners/own-pages";
import { Drafts, type DraftsState } from "./drafts";

/** An owner's drafts, saved before the page is left and when the connection comes back. */
export function useDrafts(token: string, points: Points): [Drafts, DraftsState] {
  const [store] = useState(
    () => new Drafts(points, (change) => attempt(saveNeedAction(token, change))),
  );

  useEffect(() => {
    function warnIfUnsaved(event: Event): void {
      if ([...store.getState().drafts.values()].some((draft) => !draft.isSaved)) {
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
