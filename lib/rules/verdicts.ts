import type { Lapse } from "@/lib/plan/decisions";
import type { Change } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";

/** A change that a planner has accepted or rejected, with its paths as the plan spells them. */
export interface Verdict extends Change {
  isAccepted: boolean;
  /** Its index in the plan's decisions. */
  decision: number;
}

/** The plan's verdicts on the entries in `nodes`. A later one on the same change replaces an earlier. */
export function verdictsOf(
  { decisions = [], settings }: Plan,
  nodes: { path: string }[],
): { verdicts: Verdict[]; lapsed: Lapse[] } {
  const verdicts = new Map<string, Verdict>();
  const lapsed: Lapse[] = [];
  let paths: Map<string, string> | undefined;
  for (const [decision, made] of decisions.entries()) {
    if (!("change" in made)) continue;
    paths ??= new Map(nodes.map(({ path }) => [pageKey(path), path]));
    const { kind } = made.change;
    const isAccepted = made.kind === "accept";
    const [path, menu] = [made.change.path, made.change.menu].map((spelled) =>
      paths?.get(pageKey(spelled)),
    );
    if (path !== undefined && menu !== undefined && settings.layout === "improve") {
      verdicts.set([kind, path, menu].join("\n"), { kind, path, menu, isAccepted, decision });
    } else if (isAccepted) {
      const gone = path === undefined ? made.change.path : made.change.menu;
      const reason =
        settings.layout === "improve"
          ? `${gone} is no longer in the navigation.`
          : "Only the layout that improves today's menus makes such a change.";
      lapsed.push({ decision, reason });
    }
  }
  return { verdicts: [...verdicts.values()], lapsed };
}
