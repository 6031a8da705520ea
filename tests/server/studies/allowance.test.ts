import { expect, it, onTestFinished, vi } from "vitest";
import { isAllowed } from "@/lib/server/studies/allowance";

it("lets a thousand people in from one address, and more ten minutes later", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const come = (address = "office") => isAllowed("newcomer", "study", address);
  expect(Array.from({ length: 1_001 }, () => come()).indexOf(false)).toBe(1_000);
  expect(come("elsewhere")).toBe(true);
  vi.advanceTimersByTime(600_000);
  expect(come()).toBe(true);
});
