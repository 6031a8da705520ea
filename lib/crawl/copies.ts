import { cleanPath, PAGE_ENDING, sameAddressKey } from "@/lib/plan/urls";
import { ADDRESS_QUERY } from "./frontier";

/** What a crawl has learned of a site's parameters, as JSON. */
export interface KeptCopies {
  idle: string[];
  shorter: [string, string][];
}

/** A parameter is idle once it has changed nothing with this many values, or one value on this many pages. */
const ENOUGH = 3;
/** How many forms of one page are compared, to find the parameters that do change it. */
const MOST_COMPARED = 20;

/**
 * Tells which addresses give the same page, and learns from them which parameters change nothing, such
 * as a session id under a name that nobody else uses. Pages are the same if their text is.
 */
export class Copies {
  /** Names, and pairs as "name=value". */
  readonly idle: Set<string>;
  /** By the address that a page was read at, one with fewer parameters that gave it too. */
  private readonly shorter: Map<string, string>;
  /** By stem and fingerprint. "/about" and "/about.html?from=menu" have one stem. */
  private readonly originals = new Map<string, string>();
  /** By stem, the first addresses that gave different pages. */
  private readonly forms = new Map<string, string[]>();
  /** For a name the values, and for a pair the stems, with which it changed nothing. */
  private readonly evidence = new Map<string, Set<string>>();
  private readonly telling = new Set<string>();

  constructor(
    /** The names that a planner has ruled out. */
    private readonly ignored: readonly string[],
    kept?: KeptCopies,
  ) {
    this.idle = new Set(kept?.idle);
    this.shorter = new Map(kept?.shorter);
  }

  /** An address without its session id, tracking and idle parameters. Its anchor stays. */
  clean(address: string): string {
    if (!/[?;(]/.test(address)) return address;
    const { origin, pathname, search, hash } = new URL(address);
    const [path, query] = cleanPath(pathname + search).split(/\?(.*)/s);
    const kept = (query?.split("&") ?? []).filter(
      (pair) =>
        !this.idle.has(pair) &&
        !this.idle.has(nameOf(pair)) &&
        !this.ignored.includes(nameOf(pair)),
    );
    return origin + path + (kept.length > 0 ? `?${kept.join("&")}` : "") + hash;
  }

  /** As `clean`, but in the shortest form that is known to give the page. */
  shortest(address: string): string {
    return this.clean(this.shorter.get(address) ?? address);
  }

  /** Takes a page down, and gives the address that gave it before, if one did. */
  originalOf(address: string, fingerprint: string): string | undefined {
    const stem = sameAddressKey(new URL(address).pathname).replace(PAGE_ENDING, "");
    const original = this.originals.get(`${stem} ${fingerprint}`);
    if (original === undefined) {
      this.originals.set(`${stem} ${fingerprint}`, address);
      this.noteForm(stem, address);
      return undefined;
    }
    for (const pair of differences(address, original)) {
      this.vote(nameOf(pair), pair);
      this.vote(pair, stem);
    }
    if (pairsOf(address).length < pairsOf(this.shorter.get(original) ?? original).length)
      this.shorter.set(original, address);
    return original;
  }

  keep(): KeptCopies {
    return { idle: [...this.idle], shorter: [...this.shorter] };
  }

  /** A parameter tells pages apart if it is all that two different pages' addresses differ in. */
  private noteForm(stem: string, address: string): void {
    const forms = this.forms.get(stem) ?? [];
    for (const form of forms) {
      const pairs = differences(address, form);
      if (new Set(pairs.map(nameOf)).size !== 1) continue;
      this.telling.add(nameOf(pairs[0]));
    }
    if (forms.length < MOST_COMPARED) this.forms.set(stem, [...forms, address]);
  }

  private vote(parameter: string, witness: string): void {
    const name = nameOf(parameter);
    const witnesses = (this.evidence.get(parameter) ?? new Set<string>()).add(witness);
    this.evidence.set(parameter, witnesses);
    // Three ids of pages that no longer exist may give one and the same apology.
    if (witnesses.size >= ENOUGH && !this.telling.has(name) && !ADDRESS_QUERY.test(`${name}=a`))
      this.idle.add(parameter);
  }
}

function nameOf(pair: string): string {
  return pair.split("=", 1)[0];
}

function pairsOf(address: string): string[] {
  return new URL(address).search.slice(1).split("&").filter(Boolean);
}

function differences(one: string, other: string): string[] {
  const [first, second] = [one, other].map((address) => new Set(pairsOf(address)));
  return [...first, ...second].filter((pair) => first.has(pair) !== second.has(pair));
}
