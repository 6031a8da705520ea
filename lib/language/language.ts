/** All that Clickplan knows of one language. */
export interface Language {
  /** Its own, and what sites write in place of that. */
  codes: string[];
  /** Only for a language that generated menus are named in. */
  menus?: {
    /** The endings of hosts that speak for it. */
    countries: string[];
    /** The name of the one generated menu. */
    more: string;
    /** What ends "Fees, Housing & more". */
    andMore: string;
    /** Letters that tell it from most others. */
    letters?: RegExp;
  };
  /** In lower case, parted by commas. A table has only the kinds that are known for its language. */
  words: Partial<Record<WordKind, string>>;
}

export type WordKind =
  /** What the home page is called. */
  | "home"
  /** What closes a menu. */
  | "close"
  /** What leads out of a sub-menu. */
  | "back"
  /** What a menu calls itself. */
  | "menu"
  /** What may stand before that, as in "Open main menu". */
  | "beforeMenu"
  /** What a button says that only shows or hides something. */
  | "toggle"
  /** A word of a link that jumps past the menus. */
  | "skip"
  /** How the heading of a list of posts, tags or filters starts. */
  | "feedHeading"
  /** What the title of a firewall's check for robots has in it. */
  | "challenge"
  /** The same, of a page that stands in for a site that is down. */
  | "maintenance"
  /** The same, of a page that lets nobody on without consent to cookies. */
  | "consent"
  /** The whole title of a page that was not found. */
  | "notFound"
  /** What the address of a calendar has in it. */
  | "calendar"
  /** What stands before the number of a list's page in an address. */
  | "pageNumber"
  /** How a content audit's verdict starts, if it retires a page. */
  | "retire"
  /** The same, if it merges the page into another. */
  | "merge"
  /** The whole verdict, for a page that is yet to be made. */
  | "create"
  /** What a cell that says "indexable" has in it. */
  | "indexable"
  // What a cell that says "not indexable" starts with, has in it, or ends with.
  | "notBefore"
  | "notWithin"
  | "notAfter"
  /** A cell that says yes. */
  | "yes"
  /** A cell that says no. */
  | "no"
  /** What names a row or a column of totals. */
  | "total"
  /** What heads a numbered column of levels, as in "Level 2". Without accents or spaces. */
  | "level"
  /** What a CMS's name for its main menu has in it. */
  | "mainMenuName"
  /** The same, for its footer. */
  | "footerName"
  /** The same, for its utility strip. */
  | "utilityName"
  /** What a heading over status codes may have in it. */
  | "aboutStatus"
  /** The same, over titles, at the start of a word. */
  | "aboutTitle"
  /** The same, at the end of a word, as in "Seitentitel". */
  | "titleEnding"
  /** The same, over a search engine's clicks. */
  | "aboutClicks"
  /** The same, over its impressions. */
  | "aboutImpressions"
  /** The same, over breadcrumbs. */
  | "aboutTrail"
  /** The same, over whether search engines may index a page. */
  | "aboutIndexing"
  /** The same, over a crawl's depths. */
  | "aboutDepth"
  /** The same, over the depths of pages' folders. */
  | "aboutFolders"
  // What heads a spreadsheet's columns, best first. The English ones are with the tools that write them.
  | "urlHeading"
  | "titleHeading"
  | "pageHeading"
  | "ownerHeading"
  | "limitHeading"
  | "penaltyHeading"
  | "requiredHeading"
  | "reasonHeading"
  | "visitsHeading"
  | "entrancesHeading"
  | "depthHeading"
  | "parentHeading"
  | "lastmodHeading"
  | "crawlDepthHeading"
  | "contentTypeHeading"
  | "statusCodeHeading"
  | "indexabilityHeading"
  | "actionHeading"
  | "newPathHeading"
  | "mergeIntoHeading"
  // What sites call their usual pages, without accents or spaces. lib/labels/vocabulary.ts says what each is.
  | "posts"
  | "products"
  | "shelves"
  | "people"
  | "tags"
  | "categories"
  | "paging"
  | "search"
  | "carts"
  | "thanks"
  | "machinery"
  | "signIn"
  | "signUp"
  | "steps"
  | "step"
  | "emptyLabels"
  | "calls"
  | "legal"
  | "legalNames"
  | "legalWithin"
  | "legalFillers"
  | "legalFolders"
  | "about"
  | "starts"
  | "offers"
  | "prices"
  | "help"
  | "careers"
  | "aboutUs"
  | "contact"
  | "mainPages"
  // The three parts of "Forgot your password".
  | "forgot"
  | "owned"
  | "credentials"
  /** What ties a title to the site's name after it: "Fees at the". */
  | "beforeName"
  /** Words that cannot end a topic's name. */
  | "dangling"
  /** Words that start a phrase which can be left off: "Parking | for visitors". */
  | "prepositions"
  /** Other words that say nothing of a topic. */
  | "stopWords"
  /** Words that start a further clause, or a further item of a list. */
  | "joiners"
  /** Labels that could stand in any section, and read well after its name: "Library opening hours". */
  | "vagueNouns"
  /** Labels that are as vague, but take the section's name and a colon. */
  | "vagueLabels"
  /** All twelve, in order. */
  | "months"
  /** Small words and usual pages' names that tell it from most others, without accents. */
  | "telling";
