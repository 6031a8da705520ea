import { useEffect, useEffectEvent } from "react";
import { chordOf, type Bindings } from "./chord";

/** Keys that work anywhere on the screen, except in a dialog or where text is being typed. */
export function useShortcuts(bindings: Bindings): void {
  const handleKey = useEffectEvent((event: KeyboardEvent) => {
    const command = bindings[chordOf(event)];
    const target = event.target as Element;
    if (!command || target.closest("[role=dialog], textarea, input:not([type=checkbox])")) return;
    event.preventDefault();
    command();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => handleKey(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}
