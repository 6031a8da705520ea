import { stringify } from "csv-stringify/sync";
import type { Export, ExportSource } from "../types";
import { rulesOf, withoutDollars } from "./rules";

/**
 * WordPress's Redirection plugin passes over a row that starts with "source", and takes the status from
 * the fourth column. It reads the third as "is a pattern" only if that is 1. Every address starts with a
 * slash, so no cell can run as a formula.
 */
const HEADINGS = ["source", "target", "status", "code"];

export function write({ plan }: ExportSource): Export {
  const { rules, notes } = rulesOf(plan);
  const rows = rules.map(({ pathname, query, to }) => {
    const status = to === undefined ? "410" : "301";
    // WordPress drops these two from the address that it redirects to.
    const target = withoutDollars(to ?? "").replaceAll("'", "%27");
    return [query ? `${pathname}?${query}` : pathname, target, status, status];
  });
  return { content: stringify([HEADINGS, ...rows], { quoted_match: /;/ }), notes };
}
