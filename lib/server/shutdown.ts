import { log } from "./log";
import { singleton } from "./singleton";

const steps = singleton("shutdown", (): (() => unknown)[] => []);

/** Adds work for when the server stops: after its last request, and before the database closes. */
export function onShutdown(step: () => unknown): void {
  steps.get().push(step);
}

/** Runs the steps, latest first. One that fails does not stop the rest. */
export async function runShutdownSteps(): Promise<void> {
  for (const step of steps.take()?.reverse() ?? []) {
    try {
      await step();
    } catch (err) {
      log.error({ err }, "A step of shutting down failed");
    }
  }
}
