import { createHash } from "node:crypto";
import type { Step } from "@/lib/navigation/steps/steps";
import { workListOf } from "@/lib/navigation/steps/work-list";
import { unpackNavigation, type PackedResult } from "@/lib/server/results/packing";
import type { StepMark, MarkedStep } from "./schema";

export interface WorkListSource {
  stored: PackedResult;
  marks: StepMark[];
}

/** A step's id may be as long as a path, which is too long for an index. */
export function keyOfStep({ id }: Step): string {
  return createHash("sha256").update(id).digest("base64url");
}

/** The work list, with what planners and checks have said of each step. */
export function markedStepsOf({ stored, marks }: WorkListSource): MarkedStep[] {
  const byStep = new Map(marks.map((mark) => [mark.step, mark]));
  return workListOf(unpackNavigation(stored)).map((one) => {
    const { kind, sentence, paths } = one;
    const step = keyOfStep(one);
    const mark = byStep.get(step);
    const { ticked = false, found = null } = mark?.sentence === sentence ? mark : {};
    return { step, kind, sentence, paths, assignee: mark?.assignee ?? "", ticked, found };
  });
}
