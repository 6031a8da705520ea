import { formatNumber } from "@/lib/plan/words";
import { noteAbout } from "../text";
import type { Export, ExportSource } from "../types";
import { rulesOf, type Rule } from "./rules";

/** From here on Netlify advises wildcards or Edge Functions, as a deploy may fail. */
const MANY = 10_000;
/** Netlify matches a query by its parameters, and each needs a name and a value. */
const PARAMETERS = /^(?:[^=&]+=[^=&]+(?:&|$))*$/;

export function write({ plan }: ExportSource): Export {
  const { rules, notes } = rulesOf(plan);
  const unfit = rules.filter(({ query }) => !PARAMETERS.test(query)).map(({ from }) => from);
  notes.push(...noteAbout("No redirect, as Netlify cannot match such a query", unfit));
  if (rules.length >= MANY) {
    notes.push(
      `A deploy with ${formatNumber(rules.length)} redirects may fail. From ${formatNumber(MANY)}, Netlify advises wildcards or an Edge Function.`,
    );
  }
  // The first rule that matches wins, so those that ask for more parameters come first.
  const lines = rules
    .filter(({ query }) => PARAMETERS.test(query))
    .map((rule) => ({ line: lineOf(rule), size: rule.query ? rule.query.split("&").length : 0 }))
    .sort((a, b) => b.size - a.size)
    .map(({ line }) => `${line}\n`);
  return { content: `# Redirects, written by Clickplan.\n${lines.join("")}`, notes };
}

/** With "!", a rule holds even if the old file is still in the deploy. A 410 names the page to show. */
function lineOf({ pathname, query, to }: Rule): string {
  const parts = [pathname, ...(query ? query.split("&") : []), to ?? "/404.html"];
  // ":name" would be a placeholder, and "*" a wildcard.
  const escaped = parts.join(" ").replaceAll(":", "%3A").replaceAll("*", "%2A");
  return `${escaped} ${to === undefined ? 410 : 301}!`;
}
