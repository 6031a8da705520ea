import type { PageUpdate, Row } from "./schema";

/** The pages as the server last said they were. */
export class SavedCopy {
  rows = new Map<string, Row>();
  #latest: Omit<PageUpdate, "rows"> | undefined;

  get revision(): number | undefined {
    return this.#latest?.revision;
  }

  get home(): string {
    return this.#latest?.home ?? "/";
  }

  get site(): string | undefined {
    return this.#latest?.site;
  }

  get owners(): string[] {
    return (this.#latest?.owners ?? []).map(({ name }) => name).sort((a, b) => a.localeCompare(b));
  }

  /**
   * Takes in what has changed, and returns the paths concerned. `removed` are the paths that this
   * planner has just deleted. Returns nothing where the update cannot tell the whole story, because
   * someone else has deleted a page, or renamed or deleted an owner.
   */
  merge({ rows, ...update }: PageUpdate, removed: string[]): string[] | undefined {
    const names = new Map(update.owners.map(({ id, name }) => [id, name]));
    if (this.#latest?.owners.some(({ id, name }) => names.get(id) !== name)) return undefined;

    const merged = new Set(rows.map(({ path }) => path));
    const gone = new Set(removed.filter((path) => this.rows.has(path) && !merged.has(path)));
    const added = rows.filter(({ path }) => !this.rows.has(path));
    if (this.rows.size + added.length - gone.size !== update.count) return undefined;

    for (const path of gone) this.rows.delete(path);
    for (const row of rows) this.rows.set(row.path, row);
    this.#latest = update;
    return [...gone, ...merged];
  }

  /** Starts afresh from all of the pages, and returns the paths that may have changed. */
  replace({ rows, ...update }: PageUpdate): string[] {
    const before = this.rows;
    this.rows = new Map(rows.map((row) => [row.path, row]));
    this.#latest = update;
    return [...before.keys(), ...this.rows.keys()];
  }
}
