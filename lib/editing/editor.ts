import { InputError } from "@/lib/plan/errors";
import { applyEdits, pathOf, settleConflicts, type Side } from "./edits";
import { History, type Aside, type Change, type Direction } from "./history";
import { buildPageTree, updatePageTree, type PageTree } from "./page-tree";
import { createQueue } from "./query-client";
import { SavedCopy } from "./saved-copy";
import type { Conflict, Edit, PageUpdate, SaveOutcome } from "./schema";

/** Each call rejects with an error whose message can be shown. */
interface PageServer {
  /** The pages that have changed since a revision, or all of them. */
  read(since?: number): Promise<PageUpdate>;
  save(edits: Edit[], since: number): Promise<SaveOutcome & { update: PageUpdate }>;
}

/** Why the oldest unsaved change is waiting. The changes made after it wait behind it. */
export type Holdup = { change: Change } & ({ conflicts: Conflict[] } | { failure: string });

export interface EditorState {
  /** The saved pages with the unsaved changes on top. None until they have been read. */
  tree?: PageTree;
  /** Of the saved pages. */
  revision?: number;
  site?: string;
  owners: string[];
  unsaved: number;
  holdup?: Holdup;
  /** Why the latest attempt to read the pages failed. */
  readFailure?: string;
  /** The labels of the changes that can be reversed next. */
  undo?: string;
  redo?: string;
}

export const UNREAD: EditorState = { owners: [], unsaved: 0 };

/** Shows a planner's changes at once, saves them in order, and takes in other people's. */
export class PageEditor {
  #state = UNREAD;
  readonly #server: PageServer;
  readonly #saved = new SavedCopy();
  readonly #history = new History();
  readonly #unsaved: Change[] = [];
  /** The paths at which the tree may be behind the saved copy. */
  readonly #stale = new Set<string>();
  readonly #listeners = new Set<() => void>();
  /** One call at a time, so that updates arrive in the order of their revisions. */
  readonly #inTurn = createQueue();
  #pauses = 0;

  constructor(server: PageServer) {
    this.#server = server;
  }

  readonly getState = (): EditorState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Throws an InputError, and does nothing, if the edits would break the tree. */
  change(label: string, edits: Edit[], aside?: Aside): void {
    if (edits.length === 0 && !aside) return;
    const change = { label, edits, aside };
    const tree = this.#treeAfter(change);
    this.#history.record(change);
    this.#enqueue(change, tree);
  }

  /** Undoes or redoes. Throws an InputError, and drops that step, if it no longer fits the tree. */
  step(direction: Direction): Change | undefined {
    const change = this.#history.step(direction);
    if (!change) return undefined;
    try {
      this.#enqueue(change, this.#treeAfter(change));
      return change;
    } catch (error) {
      this.#history.forget(change);
      this.#publish({});
      throw error;
    }
  }

  /** Fetches what others have changed, after any save that is under way. */
  sync(): Promise<void> {
    return this.#inTurn(async () => {
      try {
        const since = this.#saved.revision;
        const update = await this.#server.read(since);
        if (update.revision === since && !this.#state.readFailure) return;
        if (this.#pauses > 0) return;
        if (since === undefined) this.#saved.replace(update);
        else await this.#take(update);
        this.#publish({ ...this.#redraw(), readFailure: undefined });
      } catch (error) {
        this.#publish({ readFailure: messageOf(error) });
      }
    });
  }

  /** Keeps others' changes out while the planner decides on something. Returns how to resume. */
  pauseSync(): () => void {
    this.#pauses++;
    return () => void this.#pauses--;
  }

  settle(winner: Side): void {
    const { holdup } = this.#state;
    if (!holdup || !("conflicts" in holdup)) return;
    this.#resume(holdup.change, settleConflicts(holdup.change.edits, holdup.conflicts, winner));
  }

  retry(): void {
    const change = this.#state.holdup?.change;
    if (change) this.#resume(change, change.edits);
  }

  discard(): void {
    const change = this.#state.holdup?.change;
    if (change) this.#resume(change, []);
  }

  #treeAfter({ edits }: Change): PageTree | undefined {
    const { tree } = this.#state;
    return tree && updatePageTree(tree, applyEdits((path) => tree.rows.get(path), edits).changed);
  }

  #enqueue(change: Change, tree: PageTree | undefined): void {
    if (change.edits.length > 0) this.#unsaved.push(change);
    this.#publish({ tree });
    void this.#inTurn(() => this.#saveAll());
    change.aside?.make();
  }

  /** Goes on saving, with these edits in place of those that were held up. */
  #resume(change: Change, edits: Edit[]): void {
    this.#markStale(change);
    change.edits = edits;
    if (edits.length === 0) {
      this.#unsaved.shift();
      this.#history.forget(change);
    }
    this.#publish({ ...this.#redraw(), holdup: undefined });
    void this.#inTurn(() => this.#saveAll());
  }

  async #saveAll(): Promise<void> {
    while (this.#unsaved.length > 0 && !this.#state.holdup) {
      const [change] = this.#unsaved;
      let holdup: Holdup | undefined;
      try {
        const { conflicts, removed, update } = await this.#server.save(
          change.edits,
          this.#saved.revision ?? 0,
        );
        await this.#take(update, removed);
        if (conflicts.length > 0) holdup = { change, conflicts };
      } catch (error) {
        holdup = { change, failure: messageOf(error) };
      }
      if (!holdup) {
        this.#unsaved.shift();
        this.#markStale(change);
      }
      this.#publish({ ...this.#redraw(), holdup });
    }
  }

  async #take(update: PageUpdate, removed: string[] = []): Promise<void> {
    const changed =
      this.#saved.merge(update, removed) ?? this.#saved.replace(await this.#server.read());
    for (const path of changed) this.#stale.add(path);
  }

  #markStale({ edits }: Change): void {
    for (const edit of edits) this.#stale.add(pathOf(edit));
  }

  /** Lays the unsaved changes over the saved copy. */
  #redraw(): Partial<EditorState> {
    const { rows, home, site, owners, revision } = this.#saved;
    let { tree } = this.#state;
    try {
      if (tree?.home !== home) tree = buildPageTree(home, new Map(rows));
      const edits = this.#unsaved.flatMap((change) => change.edits);
      const { changed } = applyEdits((path) => rows.get(path), edits);
      for (const path of this.#stale) if (!changed.has(path)) changed.set(path, rows.get(path));
      tree = updatePageTree(tree, changed);
      this.#stale.clear();
    } catch (error) {
      // An unsaved change no longer fits. The server will refuse it, and until then the tree stands.
      if (!(error instanceof InputError && tree)) throw error;
    }
    return { tree, site, owners, revision };
  }

  #publish(news: Partial<EditorState>): void {
    const [undo, redo] = [this.#history.next("undo"), this.#history.next("redo")];
    this.#state = { ...this.#state, ...news, undo, redo, unsaved: this.#unsaved.length };
    for (const listener of this.#listeners) listener();
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
