import { formatNumber } from "@/lib/plan/words";
import { noteAbout } from "../text";
import type { Export, ExportSource } from "../types";
import { rulesOf, type Rule } from "./rules";

/** From here on Netlify advises wildcards or Edge Functions, as a deploy may fail. */
const MANY = 10_000;
/** Netlify makes a pattern of a parameter's name, and takes a value that starts with a colon for a placeholder. */
const PARAMETER = /^[\w.-]+=[^\s\p{C}=:][^\s\p{C}=]*$/u;

export function write({ plan }: ExportSource): Export {
  const { rules, notes } = rulesOf(plan);
  const all = rules.map((rule) => ({ rule, parameters: parametersOf(rule) }));
  const fits = ({ parameters }: (typeof all)[number]): boolean =>
    parameters.every((parameter) => PARAMETER.test(parameter));
  const unfit = all.filter((one) => !fits(one)).map(({ rule }) => rule.from);
  notes.push(...noteAbout("No redirect, as Netlify cannot match such a query", unfit));
  if (rules.length >= MANY) {
    notes.push(
      `A deploy with ${formatNumber(rules.length)} redirects may fail. From ${formatNumber(MANY)}, Netlify advises wildcards or an Edge Function.`,
    );
  }
  // The first rule that matches wins, so those that ask for more parameters come first.
  const lines = all
    .filter(fits)
    .sort((a, b) => b.parameters.length - a.parameters.length)
    .map(({ rule, parameters }) => `${lineOf(rule, parameters)}\n`);
  return { content: `# Redirects, written by Clickplan.\n${lines.join("")}`, notes };
}

/** Netlify decodes a visitor's values before it compares them. */
function parametersOf({ query }: Rule): string[] {
  return Array.from(new URLSearchParams(query), ([name, value]) => `${name}=${value}`);
}

/** Netlify compares a path as it comes, and browsers leave brackets and bars unescaped. */
function patternOf({ from, pathname }: Rule): string {
  const asSent = pathname.replace(/%5B|%5D|%7C/g, (escape) => {
    const character = decodeURIComponent(escape);
    return from.includes(character) ? character : escape;
  });
  // "/:name" would be a placeholder, and a last "*" a wildcard.
  return asSent.replaceAll("/:", "/%3A").replace(/(?<=\/)\*|\*(?=\/|$)/g, "%2A");
}

/** With "!", a rule holds even if the old file is still in the deploy. A 410 names the page to show. */
function lineOf(rule: Rule, parameters: string[]): string {
  const target = rule.to?.replaceAll(":", "%3A").replaceAll("*", "%2A");
  const answer = target === undefined ? "/404.html 410!" : `${target} 301!`;
  return [patternOf(rule), ...parameters, answer].join(" ");
}
