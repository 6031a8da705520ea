import { Parser, type Handler } from "htmlparser2";

const setOf = (tags: string): Set<string> => new Set(tags.split(" "));

/** No end tag reaches out of a table's cell, but for the table's own. */
const CELLS = "td th caption table";
const BLOCKS = `${CELLS} article aside blockquote button center dd details dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header li main menu nav ol section summary ul`;
const [IN_CELL, IN_LIST, IN_ITEM, IN_BLOCK] = [
  CELLS,
  `${CELLS} ul ol`,
  BLOCKS,
  `${BLOCKS} div p`,
].map(setOf);
/** What these end is ended, whatever is open in it. */
const ALWAYS_ENDS = setOf(`${CELLS} tr tbody thead tfoot head svg math template select`);

/** The open elements that an end tag does not reach past. */
function boundsOf(tag: string): Set<string> {
  if (tag === "li") return IN_LIST;
  return IN_BLOCK.has(tag) ? IN_CELL : IN_BLOCK;
}

/**
 * Reads misplaced tags as browsers do, by the HTML standard's "in body" rules. Left to itself, htmlparser2
 * lets a spare `</li>` or `</span>` in a dropdown end the whole dropdown.
 */
export class LenientParser extends Parser {
  /** The tags of the open elements, outermost first. */
  private readonly open: string[];

  /** `textAt` gives the HTML between two places of what has been written. */
  constructor(
    handler: Pick<Handler, "onopentag" | "ontext" | "onclosetag">,
    private readonly textAt: (start: number, end: number) => string,
  ) {
    const open: string[] = [];
    super({
      ontext: handler.ontext,
      onopentag(tag, attributes, isImplied) {
        open.push(tag);
        handler.onopentag(tag, attributes, isImplied);
      },
      onclosetag(tag, isImplied) {
        open.pop();
        handler.onclosetag(tag, isImplied);
      },
    });
    this.open = open;
  }

  /** A list item ends the one before it, though that has a link or a box still open. */
  override onopentagname(start: number, end: number): void {
    const isItem = end - start === 2 && this.textAt(start, end).toLowerCase() === "li";
    if (isItem && this.open.at(-1) !== "li" && this.reaches("li", IN_ITEM)) {
      const { startIndex } = this;
      super.onclosetag(start, end);
      this.startIndex = startIndex;
    }
    super.onopentagname(start, end);
  }

  override onclosetag(start: number, end: number): void {
    const tag = this.textAt(start, end).toLowerCase();
    const isSpare =
      tag !== this.open.at(-1) &&
      !ALWAYS_ENDS.has(tag) &&
      this.open.includes(tag) &&
      !this.reaches(tag, boundsOf(tag));
    if (isSpare) this.startIndex = end + 1;
    else super.onclosetag(start, end);
  }

  private reaches(tag: string, bounds: Set<string>): boolean {
    return this.open.findLast((one) => one === tag || bounds.has(one)) === tag;
  }
}
