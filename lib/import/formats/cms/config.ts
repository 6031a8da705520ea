import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { InputError } from "@/lib/plan/errors";
import { excerpt } from "../../reading/report";
import { recordOf } from "./menus";

/** Parsing YAML takes a hundred times the text's memory, and no site's settings come near this. */
const LONGEST = 10_000_000;

const PARSERS = {
  JSON: (text: string): unknown => JSON.parse(text),
  TOML: (text: string): unknown => parseToml(text),
  // A tag such as !!python/name is read as the text after it. Nothing is run or looked up.
  YAML: (text: string): unknown =>
    parseYaml(text, { logLevel: "error", uniqueKeys: false, merge: true }),
};

/** A site's settings file as plain data. */
export function readConfig(text: string, syntax: keyof typeof PARSERS): Record<string, unknown> {
  if (text.length > LONGEST)
    throw new InputError("It is too large for a site's settings. Add the site's sitemap instead.");
  try {
    return recordOf(PARSERS[syntax](text));
  } catch (error) {
    const [cause] = String(error instanceof Error ? error.message : error).split("\n");
    const { line } = Object(error) as { line?: number };
    throw new InputError(
      `Its ${syntax} is broken${line ? ` on line ${line}` : ""}: ${excerpt(cause.replace(/[:.]$/, ""))}. Mend it, and add it again.`,
    );
  }
}
