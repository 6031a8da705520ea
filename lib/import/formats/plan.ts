import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import { checkRowCount } from "../reading/rows";
import type { Format } from "./format";
import { countOccurrences } from "../text/lines";
import { excerpt } from "../reading/report";
import { tidyFields } from "./plan-fields";

const MOST_FIELDS_A_PAGE = 20;
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|\d+\s*,))/;
/** Comments above the plan, and the fence around one that was copied from Markdown. */
const WRAPPING = /^(?:\s*(?:\/\/ |# |```)[^\n]*(?=\n)){1,50}|\n```\s*$/g;

export const plan: Format = {
  label: "Plan",
  kind: "authored",
  matches: ({ text }) => JSON_START.test(unwrapped(text)),
  read({ text, report }) {
    const json = tidyFields(parseJson(unwrapped(text)), report);
    checkIsPlan(json);
    // The report names unknown fields already.
    const plan = parsePlan(json, () => {});
    const rows = plan.pages.map((page, index) => {
      const { path, url, ...values } = page;
      return { number: index + 1, address: path, location: { path, url }, values };
    });
    return { rows, plan };
  },
};

/** Keeps the line ends, so that an error names the right line. */
function unwrapped(text: string): string {
  return text.replace(WRAPPING, (wrapping) => wrapping.replace(/.+/g, ""));
}

function checkIsPlan(json: unknown): void {
  if (Object.hasOwn(Object(json), "pages")) return;
  throw new InputError(
    'It is JSON, but not a plan, which has a list of "pages". A result or a menu export cannot be imported: use the plan that it came from.',
  );
}

function parseJson(text: string): unknown {
  // JSON.parse cannot be stopped, so its work is sized up first.
  checkRowCount(countOccurrences(text, "{") + countOccurrences(text, "["));
  checkRowCount(countOccurrences(text, ",") / MOST_FIELDS_A_PAGE);

  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is not valid JSON: ${describeSyntaxError(error, text)}.`);
  }
}

function describeSyntaxError(error: unknown, text: string): string {
  const message = error instanceof Error ? error.message : String(error);
  return excerpt(message.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ")).replace(
    /(?: in JSON)? at position (\d+).*/,
    (_, at: string) => ` on line ${countOccurrences(text.slice(0, Number(at)), "\n") + 1}`,
  );
}
