import { noteRow } from "../reading/report";
import type { ListedRedirect } from "../reading/rows";
import { holdsRedirects } from "../text/technical-files";
import type { Format } from "./format";

/** From, parameters, to and status. */
const NETLIFY = /^(\/\S*)((?: +[^\s=/]+=\S+)*) +(\/\S*|https?:\/\/\S+)(?: +(\d{3})!?)?( +\w+=.*)?$/;
const MOVED = /^(?:30[1278]|permanent|redirect|temp|seeother)$/i;
const GONE = /^(?:410|gone)$/i;

/** The redirects of a .htaccess, an nginx file or Netlify's _redirects that are for one address each. */
export const serverRedirects: Format = {
  label: "Server's redirects",
  kind: "redirects",
  matches: ({ text }) => holdsRedirects(text) || isNetlify(text),
  read({ text, report }) {
    const redirects: ListedRedirect[] = [];
    const lines = text.split("\n").map((line) => line.trim());
    let before = "";
    for (const [index, line] of lines.entries()) {
      if (!line || line.startsWith("#")) continue;
      const rule = ruleIn(line, before);
      before = line;
      if (!rule) continue;
      const [from, status, to] = rule;
      const isPlain =
        from && (GONE.test(status) || (to && !/\$|%[\d{](?![\da-f])|\/:\w/i.test(to)));
      if (isPlain)
        redirects.push({ number: index + 1, from, to: GONE.test(status) ? undefined : to });
      else
        noteRow(
          report.skipped,
          index + 1,
          line,
          "A pattern or a condition. Keep it in the server's own file.",
        );
    }
    return { rows: [], redirects };
  },
};

function isNetlify(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split("\n")
    .slice(0, 50)
    .map((line) => line.trim());
  const rules = lines.filter((line) => line && !line.startsWith("#"));
  return rules.length > 0 && rules.filter((line) => NETLIFY.test(line)).length > 0.9 * rules.length;
}

/** `from` is undefined where the rule is not for one address. */
type Rule = [from: string | undefined, status: string, to?: string];

function ruleIn(line: string, before: string): Rule | undefined {
  const [directive, ...words] = Array.from(
    line.matchAll(/"([^"]*)"|[^\s;]+/g),
    ([word, quoted]) => quoted ?? word,
  );
  if (/^Redirect(?:Match|Permanent|Temp)?$/i.test(directive)) {
    const [status, from, to] = /^\w+$/.test(words[0]) ? words : ["301", ...words];
    return ifRedirect([/Match/i.test(directive) ? pathOfPattern(from) : from, status, to]);
  }
  if (/^RewriteRule$/i.test(directive)) {
    const [pattern, to, flags = ""] = words;
    const status = /[[,](?:G|gone|R=410)[,\]]/i.test(flags)
      ? "410"
      : /[[,](?:R|redirect)(?:=30\d|=permanent)?[,\]]/i.test(flags)
        ? "301"
        : "";
    return ifRedirect([
      /^RewriteCond/i.test(before) ? undefined : pathOfPattern(pattern),
      status,
      to?.replaceAll("\\", ""),
    ]);
  }
  if (directive === "rewrite")
    return ifRedirect([pathOfPattern(words[0]), words[2], words[1]?.replace(/\?$/, "")]);

  const answer = /\breturn\s+(\d{3})(?:\s+"?([^\s";]+))?/.exec(line);
  if (answer) {
    const location = /location\s+(=|~\*?)\s*"?([^\s"{]+)"?\s*\{\s*return/.exec(
      line.startsWith("return") ? before + line : line,
    );
    return ifRedirect([
      location?.[1] === "=" ? location[2] : pathOfPattern(location?.[2]),
      answer[1],
      answer[2],
    ]);
  }
  // A line of nginx's `map` reads like one of Netlify's.
  const pair = NETLIFY.exec(line.replace(/;$/, "").replace(/\s+/g, " "));
  if (!pair) return undefined;
  const [, path, parameters, to, status = "301", condition] = pair;
  const from = path + parameters.replace(" ", "?").replaceAll(" ", "&");
  return ifRedirect([condition || /\*|[/=]:\w/.test(from) ? undefined : from, status, to]);
}

function ifRedirect(rule: Rule): Rule | undefined {
  return MOVED.test(rule[1]) || GONE.test(rule[1]) ? rule : undefined;
}

/** The one path that a pattern such as ^/old\.html/?$ stands for. People often leave its dots bare. */
function pathOfPattern(pattern = ""): string | undefined {
  const text = /^\^((?:\\\W|[^\\^$*+?()[\]{}|])*?)(?:\/\?)?\$$/.exec(
    pattern.replace(/^\^\/\?/, "^"),
  )?.[1];
  return text?.replace(/\\(.)/g, "$1").replace(/^(?!\/)/, "/");
}
