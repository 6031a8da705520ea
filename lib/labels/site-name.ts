import { anyOf } from "@/lib/language/words";
import { canParseUrl } from "@/lib/plan/urls";
import { capitalise, compact, DIVIDER, SEPARATOR, SHORT, STOP_WORDS, wordsOf } from "./text";

/** The share of titles that must end, or start, with a phrase for it to be the site's. */
const SUFFIX_SHARE = 0.25;
const PREFIX_SHARE = 0.5;
/** A long title that this many pages share was written for none of them. */
const SHARED_BY = 3;
/** Enough titles to tell what most of them do. */
const SAMPLE_SIZE = 2_000;
/** A name and a tagline, and one more to spare. */
const MOST_AFFIXES = 3;
/** In words. */
const LONGEST_NAME = 8;
const LONGEST_ACRONYM = 6;

/** What ties a title to the name after it: "Fees at the ", or "Fees - ". */
const BEFORE_NAME = new RegExp(
  String.raw`(?:[\s,]${anyOf("beforeName")}){0,2}[\s,:|–—-]{1,3}$`,
  "i",
);
const ALL_SEPARATORS = new RegExp(`(${SEPARATOR.source})`, "u");

/** What a site's titles repeat: its name, and a tagline. */
export class SiteName {
  /** In compact form. */
  private readonly names = new Set<string>();
  private readonly counts = new Map<string, number>();
  /** The words of the site's host, which its addresses spell in lower case. */
  private readonly hostWords: RegExp | undefined;
  /** The name at the start of a title, with no separator, if several titles start so. */
  private readonly lead: RegExp | undefined;
  private readonly size: number;
  /** The name where it stands with no separator, as in "Fees at Example University". */
  private readonly bare: string | undefined;
  /** By their lower case, the words that titles only ever write with capitals inside: "FAFSA", "GitHub". */
  private readonly spellings: Map<string, string>;

  constructor(
    titles: string[],
    private readonly homeTitle: string | undefined,
    site: string | undefined,
  ) {
    for (const title of titles) this.counts.set(title, (this.counts.get(title) ?? 0) + 1);
    const step = Math.ceil(titles.length / SAMPLE_SIZE);
    const sample = titles.filter((_, index) => index % step === 0);
    this.spellings = spellingsOf(sample);
    const homeParts = homeTitle?.split(SEPARATOR).filter(Boolean) ?? [];

    const host = site && canParseUrl(site) ? new URL(site).hostname : "";
    const hostNames = [host.replace(/^www\./, ""), ...host.split(".").slice(0, -1)].map(compact);
    const words = host
      .split(".")
      .slice(0, -1)
      .filter((word) => /^(?!www|docs|blog|example)[a-z]{4,}$/.test(word));
    this.hostWords = words.length > 0 ? new RegExp(`\\b(?:${words.join("|")})\\b`, "g") : undefined;
    const hints = new Set([...homeParts.map(compact), ...hostNames]);
    for (let round = 0; round < MOST_AFFIXES; round++) this.learnAffixes(sample, hints);

    this.size = titles.length;
    const lead = leadOf(homeParts, words);
    const led = new Set(sample.filter((title) => lead?.test(this.trim(title).rest)));
    this.lead = led.size >= SHARED_BY ? lead : undefined;

    this.bare = homeParts.flatMap(endsOf).find((part) => {
      const carriers = sample.filter((title) => withoutBare(title, part) !== title);
      return carriers.length >= Math.max(SHARED_BY, sample.length * PREFIX_SHARE);
    });
  }

  /** A title without the site's name, tagline and breadcrumbs. None if nothing else is in it. */
  strip(title: string): string | undefined {
    if (this.isEverywhere(title)) return undefined;
    if (this.isShared(title) && title.length > SHORT && !DIVIDER.test(title)) {
      const rest = this.trim(title).rest;
      return rest.length <= SHORT && title !== this.homeTitle ? rest || undefined : undefined;
    }
    const { rest, hadPrefix } = this.trim(title);
    const crumbs = rest.split(DIVIDER).filter(Boolean);
    const own = hadPrefix ? crumbs.at(-1) : crumbs.at(0);
    if (title === this.homeTitle && rest !== title) return undefined;
    return own && this.withoutLead(this.bare ? withoutBare(own, this.bare) : own);
  }

  /** Whether a title or a heading comes from a template: home has it, or several pages do. */
  isShared(text: string): boolean {
    return text === this.homeTitle || (this.counts.get(text) ?? 0) >= SHARED_BY;
  }

  /** A title without the site's name and tagline at its ends, and otherwise as it is. */
  without(title: string): string {
    return this.trim(title).rest;
  }

  /** "What is acme", on acme.org, is "What is Acme". "Github help" is spelled as the titles have it. */
  respell(label: string): string {
    const named = this.hostWords ? label.replace(this.hostWords, capitalise) : label;
    if (this.spellings.size === 0) return named;
    return named.replace(
      /[\p{L}\p{M}\p{N}]+/gu,
      (word) => this.spellings.get(word.toLowerCase()) ?? word,
    );
  }

  /** "AcmeReportBuilder", on acme.org, is "ReportBuilder". */
  withoutHost(label: string): string {
    const word = /^\p{Lu}\p{Ll}+/u.exec(label)?.[0] ?? "";
    const isHost = word !== "" && this.respell(word.toLowerCase()) === word;
    return isHost ? capitalise(label.slice(word.length).replace(/^\W+/, "")) : label;
  }

  isIn(text: string): boolean {
    return this.names.size > 0 && wordsOf(text).some((word) => this.names.has(compact(word)));
  }

  /** Whether it is the site's name alone: many pages have it, and so has the home page's title. */
  private isEverywhere(text: string): boolean {
    const isCommon = (this.counts.get(text) ?? 0) >= Math.max(SHARED_BY, this.size * SUFFIX_SHARE);
    return isCommon && compact(this.homeTitle ?? "").includes(compact(text));
  }

  /** "Acme Mailing Lists", on acme.org, is "Mailing Lists". "Acme wins a prize" is a sentence. */
  private withoutLead(text: string): string {
    const lead = this.lead?.exec(text)?.[0];
    const rest = lead ? text.slice(lead.length) : "";
    const words = rest.split(" ");
    const isName = words.length === 1 || (words.length <= 4 && /^\p{Lu}/u.test(rest));
    return isName && /^\p{L}{3}/u.test(rest) && !STOP_WORDS.has(words[0].toLowerCase())
      ? rest
      : text;
  }

  private trim(title: string): { rest: string; hadPrefix: boolean } {
    if (this.names.size === 0) return { rest: title, hadPrefix: false };
    // The separators stand at the odd places.
    const pieces = title.split(ALL_SEPARATORS);
    let [first, last] = [0, pieces.length - 1];
    const isName = (piece: string): boolean => !piece || this.names.has(compact(piece));
    while (first <= last && isName(pieces[first])) first += 2;
    while (last >= first && (isName(pieces[last]) || (last > first && this.isLike(pieces[last])))) {
      last -= 2;
    }
    return { rest: pieces.slice(first, last + 1).join(""), hadPrefix: first > 0 };
  }

  /** A name with a word more or less, or cut short: "Example University Library", "Example Univ". */
  private isLike(piece: string): boolean {
    const key = compact(piece);
    for (const name of this.names) {
      const [short, long] = key.length < name.length ? [key, name] : [name, key];
      const isEnd = long.startsWith(short) || long.endsWith(short);
      if (isEnd && short.length >= Math.max(3, long.length * 0.4)) return true;
    }
    return false;
  }

  /** A phrase that the home page's title or the host confirms needs to stand in only one other. */
  private learnAffixes(titles: string[], hints: Set<string>): void {
    const split = titles.map((title) => this.trim(title).rest.split(SEPARATOR).filter(Boolean));
    for (const [end, share] of [
      [-1, SUFFIX_SHARE],
      [0, PREFIX_SHARE],
    ]) {
      const others = new Map<string, Set<string>>();
      for (const parts of split.filter(({ length }) => length > 1)) {
        const key = compact(parts.at(end) ?? "");
        others.set(key, (others.get(key) ?? new Set()).add(parts.join()));
      }
      const homeOnly = this.homeTitle?.split(SEPARATOR).filter(Boolean).join();
      for (const [key, carriers] of others) {
        carriers.delete(homeOnly ?? "");
        const needed = hints.has(key) ? 1 : Math.max(2, titles.length * share);
        if (key && carriers.size >= needed) this.names.add(key);
      }
    }
  }
}

/** "Acme " or "Example Acme ", if the home page's title ends in "Acme" and the host has those words. */
function leadOf(homeParts: string[], hostWords: string[]): RegExp | undefined {
  const name = homeParts
    .map((part) => wordsOf(part.toLowerCase()).at(-1) ?? "")
    .find((word) => hostWords.includes(word));
  return name ? new RegExp(`^(?:(?:${hostWords.join("|")}) )?${name}[™®]? `, "i") : undefined;
}

/** A phrase, and then its first words and its last, the longest first: the name may have words around it. */
function endsOf(phrase: string): string[] {
  const words = phrase.split(" ");
  const ends = [phrase];
  for (let count = Math.min(words.length - 1, LONGEST_NAME); count >= 2; count--)
    ends.push(words.slice(0, count).join(" "), words.slice(-count).join(" "));
  return ends;
}

function spellingsOf(titles: string[]): Map<string, string> {
  const spellings = new Map<string, string>();
  const ordinary = new Set(STOP_WORDS);
  for (const title of titles) {
    // A phrase that is all in capitals may be so only for style.
    const phrases = title.split(SEPARATOR).filter((phrase) => /\p{Ll}/u.test(phrase));
    for (const word of phrases.flatMap(wordsOf)) {
      if (!/.\p{Lu}/u.test(word)) ordinary.add(word.toLowerCase());
      else if (word.length <= LONGEST_ACRONYM || /\p{Ll}/u.test(word))
        spellings.set(word.toLowerCase(), word);
    }
  }
  for (const word of ordinary) spellings.delete(word);
  return spellings;
}

function withoutBare(title: string, name: string): string {
  const rest = title.endsWith(name)
    ? title.slice(0, -name.length).replace(BEFORE_NAME, "")
    : title.startsWith(name)
      ? title.slice(name.length).replace(/^(?:['’]s|の)?[\s,:|–—-]*/, "")
      : title;
  return rest.length > 2 && !STOP_WORDS.has(rest.toLowerCase()) ? rest : title;
}
