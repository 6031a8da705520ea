import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import { checkRowCount, type Format } from "../format";
import { countOccurrences } from "../lines";
import { excerpt } from "../report";

const MOST_FIELDS_A_PAGE = 20;
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|\d+\s*,))/;
/** Comments above the plan, and the fence around one that was copied from Markdown. */
const WRAPPING = /^(?:\s*(?:\/\/ |# |```)[^\n]*(?=\n)){1,50}|\n```\s*$/g;

export const plan: Format = {
  label: "Plan",
  kind: "entries",
  matches: ({ text }) => JSON_START.test(unwrapped(text)),
  read({ text }) {
    const plan = parsePlan(withoutNulls(parseJson(unwrapped(text))));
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

/** Programs that write tables as JSON give an empty cell as null. */
function withoutNulls(json: { pages: unknown }): unknown {
  if (!Array.isArray(json.pages)) return json;
  const pages = json.pages.map((page: unknown) =>
    Object.values(Object(page)).includes(null)
      ? Object.fromEntries(Object.entries(Object(page)).filter(([, value]) => value !== null))
      : page,
  );
  return { ...json, pages };
}

function parseJson(text: string): { pages: unknown } {
  // JSON.parse cannot be stopped, so its work is sized up first.
  checkRowCount(countOccurrences(text, "{") + countOccurrences(text, "["));
  checkRowCount(countOccurrences(text, ",") / MOST_FIELDS_A_PAGE);

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is not valid JSON: ${describeSyntaxError(error, text)}.`);
  }
  if (!Object.hasOwn(Object(json), "pages")) {
    throw new InputError(
      'It is JSON, but not a plan, which has a list of "pages". A result or a menu export cannot be imported: use the plan that it came from.',
    );
  }
  return json as { pages: unknown };
}

function describeSyntaxError(error: unknown, text: string): string {
  const message = error instanceof Error ? error.message : String(error);
  return excerpt(message.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ")).replace(
    /(?: in JSON)? at position (\d+).*/,
    (_, at: string) => ` on line ${countOccurrences(text.slice(0, Number(at)), "\n") + 1}`,
  );
}
