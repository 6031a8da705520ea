import { setImmediate as nextTurn } from "node:timers/promises";
import { LenientParser } from "./lenient-parser";
import { PageReader, type ReadPage } from "./page-reader";
import type { Repeat } from "./repeats";

export type { ReadPage };

// The parser's cost for each tag grows with the elements that are open, and with the drawings and
// formulas that were never closed. A page is read no further than where it passes one of these.
const MOST_OPEN = 1000;
const MOST_FOREIGN = 20_000;
const FOREIGN = new Set(
  "svg math mi mo mn ms mtext annotation-xml foreignobject desc title".split(" "),
);
const MOST_LINKS = 20_000;
/** A crawl can be stopped between two pieces of this many characters. */
const PIECE = 128 * 1024;
/** How often the start of a repeated entry is tried in a page, before it is taken to be missing. */
const MOST_TRIES = 20;
const START_LENGTH = 240;

/** Reads one page's HTML. It runs no script and requests nothing. */
export function readPage(html: string, url: string): ReadPage {
  const steps = new Reading().steps(html, url);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Reads the pages of one site. A dropdown that the first page had, letter for letter, is not read again. */
export class Reading {
  /** For each of the two passes, the dropdowns of the first page that had any. */
  private readonly repeats: Repeat[][] = [[], []];

  /** Gives the event loop a turn within a long page, and throws if `signal` has been aborted by then. */
  async read(html: string, url: string, signal: AbortSignal): Promise<ReadPage> {
    const steps = this.steps(html, url);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      await nextTurn(undefined, { signal });
    }
  }

  /** One pass, two if the page has a misnamed wrapper or panels that stand apart, and three if those have tabs. */
  *steps(html: string, url: string): Generator<void, ReadPage> {
    let reader = new PageReader(url);
    let isCutShort = yield* parse(html, reader, this.repeats[0]);
    const hindsight = reader.hindsight();
    // An entry whose panel stands elsewhere is more than its own letters say.
    const mayRepeat = hindsight.panels.size === 0;
    const found = [reader.repeatsIn(html)];
    if ([...hindsight.panels.values()].some(({ hasTabs }) => hasTabs))
      yield* parse(html, new PageReader(url, hindsight), []);
    if (hindsight.wrappers.size > 0 || !mayRepeat) {
      reader = new PageReader(url, hindsight);
      isCutShort = yield* parse(html, reader, mayRepeat ? this.repeats[1] : []);
      found.push(reader.repeatsIn(html));
    }
    for (const [pass, repeats] of found.entries())
      if (mayRepeat && this.repeats[pass].length === 0) this.repeats[pass] = repeats;
    return { ...reader.finish(), isCutShort };
  }
}

/** Feeds a page to a reader, and returns whether it had to be cut short. */
function* parse(html: string, reader: PageReader, repeats: Repeat[]): Generator<void, boolean> {
  let [open, foreign, passedOver, isCutShort] = [0, 0, 0, false];
  const textAt = (start: number, end: number): string =>
    html.slice(start + passedOver, end + passedOver);
  const parser: LenientParser = new LenientParser(
    {
      onopentag(tag, attributes) {
        if (isCutShort) return;
        if (FOREIGN.has(tag)) foreign++;
        reader.open(tag, attributes, parser.startIndex);
        isCutShort = ++open > MOST_OPEN || foreign > MOST_FOREIGN || reader.linkCount > MOST_LINKS;
        if (isCutShort) parser.pause();
      },
      ontext: (text) => reader.addText(text),
      onclosetag(tag, isImplied) {
        open--;
        // Places in the HTML are only known while none of it is passed over.
        const isKnown = !isImplied && repeats.length === 0 && html[parser.startIndex + 1] === "/";
        reader.close(tag, isKnown ? parser.endIndex + 1 : undefined);
      },
    },
    textAt,
  );

  let [done, sinceTurn] = [0, 0];
  function* feedTo(end: number): Generator<void> {
    while (done < end && !isCutShort) {
      const piece = html.slice(done, Math.min(end, done + PIECE));
      parser.write(piece);
      done += piece.length;
      if ((sinceTurn += piece.length) < PIECE) continue;
      sinceTurn = 0;
      yield;
    }
  }

  for (const repeat of repeats) {
    const start = find(html, repeat.html, done);
    if (start < 0) continue;
    yield* feedTo(start);
    const before = reader.elements;
    yield* feedTo(start + repeat.html.indexOf(">") + 1);
    if (isCutShort || reader.elements !== before + 1 || !reader.replay(repeat)) continue;
    const endTag = start + repeat.html.lastIndexOf("<");
    passedOver += endTag - done;
    done = endTag;
  }
  yield* feedTo(html.length);
  if (isCutShort) for (; open > 0; open--) reader.close("", undefined);
  else parser.end();
  return isCutShort;
}

function find(html: string, text: string, from: number): number {
  const start = text.slice(0, START_LENGTH);
  for (let tries = 0, place = from - 1; tries < MOST_TRIES; tries++) {
    place = html.indexOf(start, place + 1);
    if (place < 0 || html.slice(place, place + text.length) === text) return place;
  }
  return -1;
}
