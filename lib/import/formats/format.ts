import type { FormatKind, Reading } from "../reading/rows";
import type { Source } from "../table/source";

export interface Format {
  label: string;
  kind: FormatKind;
  matches(source: Source): boolean;
  read(source: Source): Reading;
}
