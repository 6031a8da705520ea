import type { FormatKind, Reading } from "../reading/rows";
import type { Source } from "../table/source";

export interface Format {
  label: string;
  kind: FormatKind;
  /** It holds a site's own menus. */
  hasMenus?: boolean;
  matches(source: Source): boolean;
  read(source: Source): Reading;
}
