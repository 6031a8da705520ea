const DEFINITION = /^ {0,3}\[([^[\]\n]{1,200})\]: +<?([^\s<>]+)>?(?: +".*")?$/gm;
const REFERENCE = /\[([^[\]\n]{1,200})\](?:\[([^[\]\n]{0,200})\])?(?!\()/g;

/** Turns "[Apply][1]" into "[Apply](/apply/)", and empties the line "[1]: /apply/". */
export function withInlineLinks(text: string): string {
  const targets = new Map<string, string>();
  const body = text.replace(DEFINITION, (_, name: string, target: string) => {
    targets.set(name.toLowerCase(), target);
    return "";
  });
  if (targets.size === 0) return text;
  return body.replace(REFERENCE, (all, words: string, name: string | undefined) => {
    const target = targets.get((name || words).toLowerCase());
    return target ? `[${words}](${target})` : all;
  });
}
