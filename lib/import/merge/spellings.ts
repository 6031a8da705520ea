import type { Page } from "@/lib/plan/schema";
import { pageKey, sameAddressKey } from "@/lib/plan/urls";

type Location = Pick<Page, "path" | "url">;

/**
 * The first spelling of each page. An import takes more spellings for one page than a plan does: a
 * stored plan may have two of them as pages, and then keeps both.
 */
export class Spellings {
  private readonly first = new Map<string, Location>();

  constructor(private readonly pages: ReadonlyMap<string, Page>) {
    for (const { path, url } of pages.values()) this.of({ path, url }, false);
  }

  of(location: Location, mayBeStored = true): Location {
    if (mayBeStored && this.pages.has(pageKey(location.path))) return location;
    const key = sameAddressKey(location.path);
    const first = this.first.get(key);
    if (!first) this.first.set(key, location);
    return first && pageKey(first.path) !== pageKey(location.path) ? first : location;
  }
}
