import * as z from "zod";
import {
  MAX_LIMIT,
  MAX_PATH_LENGTH,
  MAX_PENALTY,
  MAX_TEXT_LENGTH,
  MAX_WIDTH,
  MIN_WIDTH,
} from "./bounds";
import { isWebAddress } from "./urls";
import { formatNumber } from "./words";

/** A whole number in a range, with one message for every way to miss it. */
export function wholeNumber(subject: string, min: number, max: number): z.ZodNumber {
  const error = `${subject} is a whole number from ${formatNumber(min)} to ${formatNumber(max)}.`;
  return z.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

/** Text that every database can store: PostgreSQL refuses the NUL character. */
export function plainText(subject: string, maxLength = MAX_TEXT_LENGTH): z.ZodString {
  return z
    .string({ error: `${subject} is text.` })
    .max(maxLength, { error: `${subject} has at most ${formatNumber(maxLength)} characters.` })
    .refine((text) => !text.includes("\0"), { error: `${subject} cannot hold a NUL character.` });
}

/** The most that a page keeps of a site's redirects, or of its CMS's settings. */
export const MAX_KEPT_LENGTH = 1_000_000;

export const limitSchema = wholeNumber("A limit", 1, MAX_LIMIT);
export const widthSchema = wholeNumber("A menu's width", MIN_WIDTH, MAX_WIDTH);
export const promotionCapSchema = wholeNumber("A number of promotions", 0, MAX_WIDTH);

/** An amount of penalty points. */
export function points(subject: string): z.ZodNumber {
  const error = `${subject} is a number from 0 to ${formatNumber(MAX_PENALTY)}, in steps of 0.01.`;
  return z
    .number({ error })
    .refine(
      (value) => value >= 0 && value <= MAX_PENALTY && Math.round(value * 100) / 100 === value,
      {
        error,
      },
    );
}

export const penaltySchema = points("A penalty");

export const pathSchema = plainText("A path", MAX_PATH_LENGTH).startsWith("/", {
  error: 'A path starts with "/", as in /study/apply/.',
});

export const addressSchema = plainText("An address", MAX_PATH_LENGTH).refine(isWebAddress, {
  error: "An address starts with http:// or https://, as in https://www.example.org.",
});

export const PLACES = ["menu", "list", "footer", "utility", "none"] as const;
export type Place = (typeof PLACES)[number];
export const placeSchema = z.enum(PLACES, {
  error: 'A place is "menu", "list", "footer", "utility" or "none".',
});

/** A browser reads "//host" and "/\host" as another site, so neither counts as a path. */
export const linkSchema = plainText("A link", MAX_PATH_LENGTH).refine(
  (text) => isWebAddress(text) || /^\/(?![/\\\s])/.test(text),
  {
    error:
      "A link is an address that starts with http:// or https://, or a page's path, as in /study/apply/.",
  },
);

/** An address that a server's redirects can lead to: on the site itself, and on one line. */
export const newPathSchema = plainText("A new address", MAX_PATH_LENGTH)
  .refine((text) => !/[\p{Cc}\u2028\u2029]/u.test(text), {
    error: "A new address cannot hold a line break or another control character.",
  })
  .refine(
    (text) => /^\/(?![/\\\s])/.test(text) && !/^[^?#]*\/(?:\.|%2e){1,2}(?:[/?#]|$)/i.test(text),
    {
      error: "A new address is a path on this site, as in /study/apply/.",
    },
  );

/** Paths, one a line. */
export const pathListSchema = plainText("A list of addresses", MAX_KEPT_LENGTH).refine(
  (text) => text.split("\n").every((line) => /^(?:\/|\s*$)/.test(line)),
  { error: "Former addresses are paths, one a line, as in /study/apply/." },
);
