import { titleFromPath } from "@/lib/plan/titles";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";

/** What XML cannot hold, or YAML would refuse or read as a line break. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

/** A title as one line of text that every format can hold. */
export function toLabel(title: string): string {
  const label = title.replace(UNPRINTABLE, (character) => (/\s/.test(character) ? " " : ""));
  return label.trim() || "Untitled";
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

/** For the text or an attribute of an XML or HTML element. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/**
 * For a label that its consumer puts into HTML unescaped. Only what could open a tag or an entity
 * is changed, so that "Q&A" and "Fees & funding" stay readable in the file.
 */
export function escapeRawLabel(label: string): string {
  return label.replace(/<(?=[a-z/!?])|&(?=#|[a-z][a-z\d])/gi, (character) => ENTITIES[character]);
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

const EXAMPLE_LENGTH = 60;

/** "Left out, as planned: 3 pages, such as /a." There is no note about no pages. */
export function noteAbout(statement: string, paths: string[]): string[] {
  if (paths.length === 0) return [];
  // Nobody has seen the path of a heading, or of a page that was planned beneath one.
  const first = paths[0].startsWith(PLACEHOLDERS) ? titleFromPath(paths[0]) : paths[0];
  const example = toLabel(
    first.length > EXAMPLE_LENGTH ? `${first.slice(0, EXAMPLE_LENGTH)}…` : first,
  );
  const pages = countOf(paths.length, "page");
  return [`${statement}: ${pages} (${paths.length > 1 ? "such as " : ""}${example}).`];
}
