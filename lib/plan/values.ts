import { z } from "zod";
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

export const limitSchema = wholeNumber("A limit", 1, MAX_LIMIT);
export const widthSchema = wholeNumber("A menu's width", MIN_WIDTH, MAX_WIDTH);
export const promotionCapSchema = wholeNumber("A number of promotions", 0, MAX_WIDTH);

/** An amount of penalty points. */
export function points(subject: string): z.ZodNumber {
  const error = `${subject} is a number from 0 to ${formatNumber(MAX_PENALTY)}, in steps of 0.01.`;
  return z
    .number({ error })
    .refine((value) => value >= 0 && value <= MAX_PENALTY && Number(value.toFixed(2)) === value, {
      error,
    });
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
