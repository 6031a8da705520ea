import { Hint } from "../read/hints";
import { isAside, isFooter, isInText } from "./positions";
import { serviceShare } from "./service-links";
import { shareIn, type SiteBlock, type Target } from "./site";

/** What a list is judged against. */
export interface Context {
  /** The lists that stand around most pages. */
  blocks: SiteBlock[];
  home: Target;
  /** 1 for the list that most pages have. */
  repeatOf: (block: SiteBlock) => number;
}

interface Feature {
  /** Finishes the sentence "It …". */
  says: string;
  of: (block: SiteBlock, context: Context) => number | boolean;
}

const named = (hint: number) => (block: SiteBlock) => (block.hints & hint) !== 0;

const FEATURES = {
  size: {
    says: "leads to many pages",
    of: (block, { home }) => Math.log2(1 + sizeOf(block, home)),
  },
  repeats: { says: "stands on many pages", of: (block, { repeatOf }) => repeatOf(block) },
  namedMain: { says: "is named as the main menu", of: named(Hint.primary) },
  namedMenu: { says: "is named as a menu", of: named(Hint.nav) },
  inHeader: { says: "is in the header", of: named(Hint.header) },
  inSidebar: { says: "is in a sidebar", of: named(Hint.sidebar) },
  forPhones: { says: "is another list's copy for phones", of: isForPhones },
  lone: { says: "leads to only one page", of: (block, { home }) => sizeOf(block, home) === 1 },
  namedUtility: { says: "is named as a utility strip", of: named(Hint.utility) },
  namedLanguages: { says: "is named as a choice of languages", of: named(Hint.languages) },
  inText: { says: "is in the page's text", of: isInText },
  namedOther: { says: "is named as breadcrumbs, posts, social links or the like", of: isAside },
  services: {
    says: "has links such as “Sign in” and “Privacy”",
    of: ({ items }) => serviceShare(items),
  },
  inFooter: { says: "is in the footer", of: isFooter },
} satisfies Record<string, Feature>;

export type FeatureName = keyof typeof FEATURES;

/** What each feature adds to a list's claim to be the main menu. A point is worth twice as many links. */
export const WEIGHTS: Record<FeatureName, number> = {
  size: 1,
  repeats: 3,
  namedMain: 1.5,
  namedMenu: 1,
  inHeader: 1,
  inSidebar: -0.5,
  forPhones: -1.5,
  lone: -2,
  namedUtility: -2,
  namedLanguages: -2,
  inText: -2,
  namedOther: -3,
  services: -4,
  inFooter: -6,
};

export interface Point {
  feature: FeatureName;
  says: string;
  points: number;
}

/** The features that a list has, with what each adds to its score. */
export function traceOf(block: SiteBlock, context: Context): Point[] {
  return (Object.keys(FEATURES) as FeatureName[]).flatMap((feature) => {
    const { says, of }: Feature = FEATURES[feature];
    const points = WEIGHTS[feature] * Number(of(block, context));
    return points === 0 ? [] : { feature, says, points };
  });
}

export function scoreOf(block: SiteBlock, context: Context): number {
  return traceOf(block, context).reduce((sum, { points }) => sum + points, 0);
}

/** How many pages it leads to, besides home. */
export function sizeOf({ targets }: SiteBlock, home: Target): number {
  return targets.size - Number(targets.has(home));
}

/** A sidebar that slides in on phones is named for them too, but no other list has its links. */
function isForPhones({ hints, targets }: SiteBlock, { blocks }: Context): boolean {
  return (
    (hints & Hint.mobile) !== 0 &&
    blocks.some(
      (other) =>
        !(other.hints & Hint.mobile) &&
        !isFooter(other) &&
        !isInText(other) &&
        shareIn(other.targets, targets) >= 0.5 &&
        other.targets.size > 1,
    )
  );
}
