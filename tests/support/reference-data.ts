import path from "node:path";
import { describe } from "vitest";
import { noteSkipped } from "./skipped";

const folder = process.env.CLICKPLAN_REFERENCE_DATA;

/** A file in the reference data: `cases/` (known optima) and `corpus/` (third-party files). */
export const referencePath = (...parts) => path.join(folder ?? "", ...parts);

/** A suite that needs the reference data, which is not distributed with the project. */
export function describeWithReferenceData(name, body) {
  if (folder) return describe(name, body);
  noteSkipped(`"${name}"`, "CLICKPLAN_REFERENCE_DATA is not set");
  return describe(name, (it) => it.skip("needs CLICKPLAN_REFERENCE_DATA"));
}
