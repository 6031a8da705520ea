import { InputError } from "@/lib/plan/errors";
import { log } from "./log";
import type { Failure } from "./outcome";

/** Words an error for the user. A fault of Clickplan's own goes to the log, not to the browser. */
export function describeFailure(error: unknown): Failure {
  if (error instanceof InputError) return { ok: false, message: error.message, field: error.field };
  log.error({ err: error }, "A request failed");
  return {
    ok: false,
    message:
      "The server could not finish this. Try again; if it fails again, its log has the cause.",
  };
}
