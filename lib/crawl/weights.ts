/**
 * What each feature adds to the answer to each of the learner's questions. For every question but the
 * first, a sum above 0 is a yes. Each feature is defined, and put in words, where its question is asked.
 */
export const WEIGHTS = {
  /** Which list is the main menu? The highest sum wins. A point is worth twice as many links. */
  main: {
    size: 1,
    repeats: 3,
    namedMain: 1.5,
    namedMenu: 1,
    inHeader: 1,
    columns: 0.5,
    inSidebar: -0.5,
    forPhones: -1.5,
    besideDropdowns: -2,
    lone: -2,
    late: -2,
    partial: -3,
    dropdown: -3,
    namedUtility: -2,
    namedLanguages: -2,
    inText: -4,
    namedOther: -3,
    services: -4,
    inFooter: -6,
  },
  /** Is a list that only some pages have their section's menu? */
  sidebar: {
    sameLinks: 1,
    sameTop: 1,
    namedSidebar: 1,
    wholeOnItsPages: 3,
    inText: -3,
    onHome: -9,
    lone: -9,
    missing: -9,
    filters: -9,
    pager: -9,
    namedOther: -9,
  },
  /** Does a link or a line of text head what follows it? */
  heading: {
    title: 1,
    plainFirst: 1,
    plainInMenu: 1,
    plainInDropdown: 1,
    columnLink: 1,
    inTurns: 1,
    deadLead: 4,
    boxedLink: 1,
    beforeSubMenu: 4,
    inList: 4,
    outside: -3,
    farAbove: -4,
    idleToggle: -3,
    ownEntry: -9,
    likeNext: -3,
    teaser: -3,
    inBar: -9,
    siteName: -9,
    number: -9,
    emblem: -9,
    otherMenu: -9,
  },
  /** Is an element one entry, whose first link or line heads every list in it? */
  entry: {
    namedEntry: 1,
    pairInRow: 1,
    severalLinks: -2,
    severalTitles: -2,
    emblem: -2,
    otherMenu: -2,
  },
  /** Does what an element holds stand in one row with the entries before it? */
  row: {
    oneEntry: 1,
    listEach: 1,
    listItem: 1,
    otherPart: -2,
  },
};

type Question = keyof typeof WEIGHTS;

interface Feature<Subject> {
  /** Finishes the sentence "It …". */
  says: string;
  of: (subject: Subject) => number | boolean;
}

/** What one feature adds to a sum. */
export interface Point {
  feature: string;
  /** Finishes the sentence "It …". */
  says: string;
  points: number;
}

/** Answers one question, by its features and their weights. */
export class Judge<Subject, Asked extends Question> {
  private readonly features: [string, Feature<Subject>][];
  private readonly weights: Record<string, number>;

  constructor(question: Asked, features: Record<keyof (typeof WEIGHTS)[Asked], Feature<Subject>>) {
    this.features = Object.entries(features);
    this.weights = WEIGHTS[question];
  }

  /** The features that a subject has. */
  trace(subject: Subject): Point[] {
    const trace: Point[] = [];
    for (const [feature, { says, of }] of this.features) {
      const value = of(subject);
      if (value && this.weights[feature])
        trace.push({ feature, says, points: this.weights[feature] * Number(value) });
    }
    return trace;
  }

  /** Its trace, if the answer is yes. */
  approve(subject: Subject): Point[] | undefined {
    const trace = this.trace(subject);
    return sumOf(trace) > 0 ? trace : undefined;
  }
}

export function sumOf(trace: Point[]): number {
  return trace.reduce((sum, { points }) => sum + points, 0);
}
