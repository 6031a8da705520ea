import type { Entry, GeneratedMenu } from "@/lib/plan/result";
import type { Node } from "@/lib/rules/problem";

/** A node's entry, as yet with no words and no children. */
export function entryOf({ path, isPage, link, opens, freedom }: Node, isPromoted: boolean): Entry {
  const entry: Entry =
    link === undefined
      ? { kind: isPage ? "page" : "section", path, title: "", label: "", children: [] }
      : { kind: "link", path, link, ...(opens && { opens }), title: "", label: "", children: [] };
  if (isPromoted) entry.promoted = true;
  else if (freedom.place !== "menu") entry.place = freedom.place;
  return entry;
}

/** As yet with no name. */
export function generatedMenu(children: Entry[]): GeneratedMenu {
  return { kind: "menu", title: "", label: "", children };
}
