import type { Language as Table } from "@/lib/language/language";
import { LANGUAGES as TABLES } from "@/lib/language/languages";
import { listOf } from "@/lib/language/words";

export interface Language extends NonNullable<Table["menus"]> {
  codes: string[];
  /** Small words and usual pages' names that tell it from most others. */
  words: Set<string>;
}

/** The languages that generated menus are named in. */
export const LANGUAGES: Language[] = TABLES.flatMap(({ codes, menus, words }) =>
  menus ? { ...menus, codes, words: new Set(listOf(words.telling)) } : [],
);
