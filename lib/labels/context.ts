import { wordsFor } from "@/lib/language/words";
import { compact, fold } from "./text";

/** English labels that could stand in any section. They read well after its name. */
const ENGLISH = wordsFor("vagueNouns");

/** Labels that are as vague, but do not: they take the section's name and a colon. */
const OTHERS = wordsFor("vagueLabels");

/** Whether a label means little away from its section: "Opening hours", "2024", "Part 2". */
export function isVague(label: string): boolean {
  const key = compact(label);
  return ENGLISH.has(key) || OTHERS.has(key) || /^(?:v|part|step|chapter)?\d*$/.test(key);
}

/** "Library opening hours", or "Library: Contact us". */
export function inContext(label: string, section: string): string {
  if (fold(label).includes(fold(section))) return label;
  const readsOn = ENGLISH.has(compact(label)) && /^[A-Za-z]+(?: [A-Za-z]+)?$/.test(section);
  if (!readsOn) return `${section}: ${label}`;
  return `${section} ${label.replace(/\b[A-Z](?=[a-z]{2})/g, (letter) => letter.toLowerCase())}`;
}
