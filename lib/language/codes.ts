import { LANGUAGES } from "./languages";

const TAG = /^([a-z]{2})(?:[-_]([a-z]{2}|hans|hant))?$/i;
/** Codes that are seldom anything else. A folder or an entry "it" or "hr" is as often a department. */
const SURE = new Set(
  "en fr de es pt nl zh ja ko ru pl sv da fi el tr hu cy nb nn jp cn cz dk kr ua".split(" "),
);

export interface LanguageCode {
  /** As ISO 639 has it: "ja" for "jp". */
  code: string;
  /** With its region or script, if it has one: "pt-BR". */
  tag: string;
  /** Nothing else is likely to be called so. */
  isSure: boolean;
}

/** The language that a folder's name or a label such as "de", "JP" or "pt_BR" stands for. */
export function readLanguageCode(text: string): LanguageCode | undefined {
  const [, letters, region] = TAG.exec(text) ?? [];
  if (!letters) return undefined;
  const written = letters.toLowerCase();
  const code = LANGUAGES.find(({ codes }) => codes.includes(written))?.codes[0] ?? written;
  if (Intl.DisplayNames.supportedLocalesOf(code).length === 0) return undefined;
  const isSure = region !== undefined || SURE.has(written);
  return { code, tag: region ? `${code}-${region}` : code, isSure };
}

/** What a language is called in another, or else in itself. */
export function languageName({ code, tag }: LanguageCode, speaker = code): string | undefined {
  return new Intl.DisplayNames(speaker, { type: "language", fallback: "none" }).of(tag);
}
