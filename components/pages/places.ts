import type { Values } from "@/lib/editing/schema";
import { InputError } from "@/lib/plan/errors";
import { PLACES, type Place } from "@/lib/plan/values";

export const PLACE_WORDS: Record<Place, { name: string; meaning: string }> = {
  menu: { name: "Menu", meaning: "In its section’s menu" },
  list: { name: "List", meaning: "Linked from its section’s page, like news" },
  footer: { name: "Footer", meaning: "At the foot of every page" },
  utility: { name: "Utility", meaning: "In the strip above the main menu" },
  none: { name: "None", meaning: "In no menu, but still in sitemap.xml" },
};

/** The place whose name starts with some text. */
export function findPlace(text: string): Place | undefined {
  return PLACES.find((place) => place.startsWith(text.trim().toLowerCase()));
}

/** Reads a typed or pasted place. Nothing clears it. Throws an InputError if it is no place. */
export function readPlace(text: string): Values {
  if (!text.trim()) return { place: undefined };
  const place = findPlace(text);
  if (place) return { place };
  const names = PLACES.map((known) => PLACE_WORDS[known].name);
  throw new InputError(`A place is one of ${names.join(", ")}.`, "place");
}
