import { anyOf, isOneOf, wordsFor } from "@/lib/language/words";

// What sites call their usual pages, in every language. All are without case, accents or spaces.

export const POSTS = wordsFor("posts");

export const PRODUCTS = wordsFor("products");

/** Where a shop sorts its products. These belong in the menus. */
export const SHELVES = wordsFor("shelves");

export const PEOPLE = wordsFor("people");

export const TAGS = wordsFor("tags");

export const CATEGORIES = wordsFor("categories");

export const PAGING = wordsFor("paging");

export const SEARCH = wordsFor("search");

export const CARTS = wordsFor("carts");

export const THANKS = wordsFor("thanks");

/** Pages and folders that a site's software makes for itself. */
export const MACHINERY = wordsFor("machinery");

export const SIGN_IN = wordsFor("signIn");

export const SIGN_UP = wordsFor("signUp");

/** What happens on the way through a form or a sign-in. */
export const STEPS = wordsFor("steps");

/** With a number, one page of a form: "step-2". */
export const STEP = wordsFor("step");

/** Labels that say nothing of what is behind them, in whichever menu they stand. */
export const EMPTY_LABELS = wordsFor("emptyLabels");

/** What a call to action starts with: "Book a visit". */
export const CALLS = wordsFor("calls");

/** A legal page's name has one of these words, and otherwise only `LEGAL_FILLERS`. */
export const LEGAL = wordsFor("legal");

export const LEGAL_FILLERS = wordsFor("legalFillers");

/** Names whose words run together, or that say it in other words. */
export const LEGAL_PHRASES = new RegExp(`^${anyOf("legalNames")}$|${anyOf("legalWithin")}`);

/** Folders that hold nothing else. */
export const LEGAL_FOLDERS = wordsFor("legalFolders");

/** Sections that a site keeps its legal pages in. */
export const ABOUT = wordsFor("about");

/** Where a visitor starts, in a section or on a site. */
export const STARTS = wordsFor("starts");

/** What a site offers. */
export const OFFERS = wordsFor("offers");

export const PRICES = wordsFor("prices");

export const HELP = wordsFor("help");

export const CAREERS = wordsFor("careers");

export const ABOUT_US = wordsFor("aboutUs");

export const CONTACT = wordsFor("contact");

/** Pages that visitors look for in a main menu. */
export const MAIN = wordsFor(
  "about",
  "aboutUs",
  "contact",
  "help",
  "offers",
  "prices",
  "mainPages",
);

/** Matches a whole label, as it is written. */
export const HOME_TITLE = isOneOf("home");
