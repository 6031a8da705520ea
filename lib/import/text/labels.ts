import { looksLikeAddress } from "./addresses";

export const HOME_TITLE =
  /^(?:home(?: ?page)?|front ?page|start(?:seite|pagina)?|accueil|inicio|domů)$/i;
/** A link may have a title in quotation marks, and a note before or after it. */
export const MARKDOWN_LINK =
  /(?<!!)\[((?:[^[\]]|\[[^[\]]*\])*)\]\(<?((?:[^\s()<>]|\([^\s()]*\))*)>?(?: "[^"]*"| '[^']*')?\)/;
const EMPHASIS = /^(\*{1,3}|_{1,2}|`)(.+)\1$/;

/** "[Apply](/apply/)", "Apply (/apply/)", "Apply - /apply/", "/apply/" or only "Apply". */
export function splitLabel(marked: string): { title?: string; address?: string } {
  const label = marked.replace(EMPHASIS, "$2");
  const link = MARKDOWN_LINK.exec(label);
  if (link) {
    const [before, words] = [label.slice(0, link.index), link[1].replace(EMPHASIS, "$2")];
    const address = /^(?:#|$)/.test(link[2]) ? undefined : link[2];
    if (!/\p{L}/u.test(before)) return { title: words || undefined, address };
    // A link in the middle of a phrase is a remark on the page, and may lead anywhere.
    const after = label.slice(link.index + link[0].length);
    return /[:–—-] $/.test(before)
      ? { title: before + words, address }
      : { title: before + words + after };
  }
  const cut = label.lastIndexOf(" ") + 1;
  const address = label.slice(cut).replace(/^[(<`](.*)[)>`]$/, "$1");
  if (!looksLikeAddress(address)) return { title: label };
  const title = label.slice(0, cut).replace(/(?: [-–—|→]| ->|[:,])? $/, "");
  return { title: title.replace(EMPHASIS, "$2") || undefined, address };
}
