import { readField } from "@/lib/editing/fields";
import { createQueue } from "@/lib/editing/query-client";
import { InputError } from "@/lib/plan/errors";
import type { Failure, Outcome } from "@/lib/server/outcome";
import type { SavedNeed } from "@/lib/server/owners/needs";
import type { OwnPage, Points } from "@/lib/server/owners/own-pages";
import type { Need, NeedChange } from "@/lib/server/owners/schema";

/** How long typing must pause before it is saved. */
const TYPING_PAUSE_MS = 700;

/** A need as it stands in the form's fields. */
export type NeedText = Record<keyof Need, string>;

export interface TypedNeed {
  /** Its `need` is what the server is known to hold. */
  page: OwnPage;
  text: NeedText;
  isSaved: boolean;
  /** Why the text was not saved. */
  failure?: Failure;
  /** What someone else has saved meanwhile. The owner must choose between the two. */
  theirs?: Need;
}

export interface TypedNeedsState {
  /** By page id. */
  needs: ReadonlyMap<number, TypedNeed>;
  points: Points;
}

export function textOf({ limit, penalty, reason = "" }: Need): NeedText {
  return { limit: String(limit ?? ""), penalty: String(penalty ?? ""), reason };
}

export function isStuck({ failure, theirs }: TypedNeed): boolean {
  return failure !== undefined || theirs !== undefined;
}

/** What an owner has typed, saved a page at a time. It outlives paging, searching and failed saves. */
export class TypedNeeds {
  private state: TypedNeedsState;
  private readonly listeners = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly inTurn = createQueue();

  constructor(
    points: Points,
    private readonly send: (change: NeedChange) => Promise<Outcome<SavedNeed>>,
  ) {
    this.state = { needs: new Map(), points };
  }

  readonly getState = (): TypedNeedsState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(page: OwnPage, change: Partial<NeedText>): void {
    const typed = this.state.needs.get(page.id) ?? { page, text: textOf(page.need) };
    this.put({ ...typed, text: { ...typed.text, ...change }, isSaved: false, failure: undefined });
    clearTimeout(this.timer);
    this.timer = setTimeout(this.save, TYPING_PAUSE_MS);
  }

  /** Ends a conflict, or gives up text that cannot be saved. */
  keep(typed: TypedNeed, side: "mine" | "theirs"): void {
    const page = { ...typed.page, need: typed.theirs ?? typed.page.need };
    const isMine = side === "mine";
    this.put({ page, text: isMine ? typed.text : textOf(page.need), isSaved: !isMine });
    void this.save();
  }

  /** Takes in pages as the server has just listed them, except where there is text still to save. */
  adopt(pages: OwnPage[]): void {
    for (const page of pages) {
      const isSaved = this.state.needs.get(page.id)?.isSaved;
      if (isSaved) this.put({ page, text: textOf(page.need), isSaved });
    }
  }

  /** Sends what is waiting, now. Resolves when each need is either saved or stuck. */
  readonly save = (): Promise<void> => {
    clearTimeout(this.timer);
    return this.inTurn(async () => {
      for (let typed = this.nextToSave(); typed; typed = this.nextToSave())
        await this.saveOne(typed);
    });
  };

  /** Tries again what has failed. */
  readonly retry = (): Promise<void> => {
    this.forgetFailures();
    return this.save();
  };

  listStuck(): TypedNeed[] {
    return [...this.state.needs.values()].filter(isStuck);
  }

  private nextToSave(): TypedNeed | undefined {
    return [...this.state.needs.values()].find((typed) => !typed.isSaved && !isStuck(typed));
  }

  private async saveOne({ page, text }: TypedNeed): Promise<void> {
    const to = readNeed(text);
    if ("ok" in to) return this.put({ page, text, isSaved: false, failure: to });
    const outcome = await this.send({ id: page.id, from: page.need, to });

    // The owner may have typed on meanwhile.
    const latest = this.state.needs.get(page.id)?.text ?? text;
    const typed = { page, text: latest, isSaved: false };
    if (!outcome.ok) return this.put({ ...typed, failure: latest === text ? outcome : undefined });

    const { points, theirs } = outcome.value;
    // Points that have come free may pay for what was refused.
    if (points.spent < this.state.points.spent) this.forgetFailures();
    if (theirs) this.put({ ...typed, theirs }, points);
    else this.put({ ...typed, page: { ...page, need: to }, isSaved: latest === text }, points);
  }

  private forgetFailures(): void {
    for (const typed of this.state.needs.values()) {
      if (typed.failure) this.put({ ...typed, failure: undefined });
    }
  }

  private put(typed: TypedNeed, points = this.state.points): void {
    this.state = { needs: new Map(this.state.needs).set(typed.page.id, typed), points };
    for (const listener of this.listeners) listener();
  }
}

function readNeed({ limit, penalty, reason }: NeedText): Need | Failure {
  try {
    return {
      ...readField("limit", limit),
      ...readField("penalty", penalty),
      ...readField("reason", reason),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ok: false, message: error.message, field: error.field };
  }
}
