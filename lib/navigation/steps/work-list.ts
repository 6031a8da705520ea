import type { Navigation } from "../navigation";
import { standingNavigation, todayOf } from "../today";
import { stepsBetween, type Step } from "./steps";

/** The steps from Today to a result's navigation. */
export function workListOf(planned: Navigation): Step[] {
  return stepsBetween(standingNavigation(todayOf(planned.plan)), planned);
}
