import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import { checkRowCount, type Format } from "../format";
import { countOccurrences } from "../lines";
import { excerpt } from "../report";

const MOST_FIELDS_A_PAGE = 20;

export const plan: Format = {
  label: "Plan",
  kind: "entries",
  matches: ({ text }) => /^\s*(?:\{|\[\s*[[\]{"\d])/.test(text),
  read({ text }) {
    const plan = parsePlan(parseJson(text));
    const rows = plan.pages.map((page, index) => {
      const { path, url, ...values } = page;
      return { number: index + 1, address: path, location: { path, url }, values };
    });
    return { rows, plan };
  },
};

function parseJson(text: string): unknown {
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
  return json;
}

function describeSyntaxError(error: unknown, text: string): string {
  return excerpt(error instanceof Error ? error.message : String(error)).replace(
    /(?: in JSON)? at position (\d+).*/,
    (_, at: string) => ` on line ${countOccurrences(text.slice(0, Number(at)), "\n") + 1}`,
  );
}
