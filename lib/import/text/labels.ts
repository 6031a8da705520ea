import { looksLikeAddress } from "./addresses";

/** A link may have a title in quotation marks, and a note before or after it. */
export const MARKDOWN_LINK =
  /(?<!!)\[((?:[^[\]]|\[[^[\]]*\])*)\]\(<?((?:[^\s()<>]|\([^\s()]*\))*)>?(?: "[^"]*"| '[^']*')?\)/;
const EMPHASIS = /^(\*{1,3}|_{1,2}|`)((?:(?!\1).)+)\1$/;
const BOLD = /\*\*(.+?)\*\*/g;
const BOLD_BEFORE_NOTE = /^\*\*([^*]+)\*\*(?: [-–—]|:) /;
const ADDRESS_FIRST = /^`?([^\s`]+)`?(?: +(?:[-–—|→#]|->) +(.+)| +\((.+)\)| {2,}(.+))$/;
const IN_BRACKETS = /[(（]`?([^\s()（）`]+)`?[)）]/;

interface Label {
  title?: string;
  address?: string;
}

/** "[Apply](/apply/)", "Apply (/apply/)", "Apply - /apply/", "/apply/ - Apply", "/apply/" or only "Apply". */
export function splitLabel(marked: string): Label {
  const label = withoutEmphasis(marked);
  const linked = fromLink(label);
  if (linked) return linked;
  const found = addressLast(label) ?? addressFirst(label) ?? addressWithin(label);
  const bold = BOLD_BEFORE_NOTE.exec(marked)?.[1].trim();
  return bold && bold !== found?.address ? { ...found, title: bold } : (found ?? { title: label });
}

/** "/apply/ - Apply", "/apply/ (Apply)", or the two in aligned columns. */
export function addressFirst(label: string): Label | undefined {
  const [, address, ...titles] = ADDRESS_FIRST.exec(label) ?? [];
  if (!address || !looksLikeAddress(address)) return undefined;
  return { title: titles.find(Boolean), address };
}

function fromLink(label: string): Label | undefined {
  const link = MARKDOWN_LINK.exec(label);
  if (!link) return undefined;
  const [before, words] = [label.slice(0, link.index), withoutEmphasis(link[1])];
  const address = /^(?:#|$)/.test(link[2]) ? undefined : link[2];
  if (!/\p{L}/u.test(before)) return { title: words || undefined, address };
  // A link in the middle of a phrase is a remark on the page, and may lead anywhere.
  const after = label.slice(link.index + link[0].length);
  return /[:–—-] $/.test(before)
    ? { title: before + words, address }
    : { title: before + words + after };
}

function addressLast(label: string): Label | undefined {
  const cut = label.lastIndexOf(" ") + 1;
  const address = label
    .slice(cut)
    .replace(/^[(<](.*)[)>]$/, "$1")
    .replace(/^`(.*)`$/, "$1");
  return looksLikeAddress(address) ? { title: titleBefore(label, cut), address } : undefined;
}

/** "Apply (/apply/) - a note". East Asian brackets have no space before them. */
function addressWithin(label: string): Label | undefined {
  const found = IN_BRACKETS.exec(label);
  if (!found || !looksLikeAddress(found[1])) return undefined;
  return { title: titleBefore(label, found.index), address: found[1] };
}

function titleBefore(label: string, end: number): string | undefined {
  const title = label.slice(0, end).replace(/(?: [-–—|→]| ->|[:,])? $/, "");
  return withoutEmphasis(title) || undefined;
}

function withoutEmphasis(text: string): string {
  return text.replace(BOLD, "$1").replace(EMPHASIS, "$2");
}
