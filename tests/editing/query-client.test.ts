import { setImmediate } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { createQueue } from "@/lib/editing/query-client";

it("saves in order, after a failure and while the tab is hidden", async () => {
  vi.stubGlobal("document", { visibilityState: "hidden" });
  onTestFinished(() => vi.unstubAllGlobals());
  const inTurn = createQueue();
  const ended = [];

  await Promise.allSettled([
    inTurn(async () => {
      await setImmediate();
      ended.push("first");
      throw new Error("No answer.");
    }),
    inTurn(async () => void ended.push("second")),
  ]);
  expect(ended).toEqual(["first", "second"]);
});
