import { stringify } from "csv-stringify/sync";
import { hierarchy } from "d3-hierarchy";
import { menuOf } from "./menu";
import type { Export, ExportSource } from "./types";

/** Participants read these labels, so they carry no formula guard, and the file is named .txt. */
export function write(source: ExportSource): Export {
  const rows: string[][] = [];
  hierarchy(menuOf(source)).eachBefore(({ data, depth }) => {
    rows.push([...Array<string>(depth).fill(""), data.title]);
  });
  return { content: stringify(rows) };
}
