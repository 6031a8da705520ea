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

export interface Draft {
  /** Its `need` is what the server is known to hold. */
  page: OwnPage;
  text: NeedText;
  isSaved: boolean;
  /** Why the text was not saved. */
  failure?: Failure;
  /** What someone else has saved meanwhile. The owner must choose between the two. */
  theirs?: Need;
}

export interface DraftsState {
  /** By page id. */
  drafts: ReadonlyMap<number, Draft>;
  points: Points;
}

export function textOf({ limit, penalty, reason = "" }: Need): NeedText {
  return { limit: String(limit ?? ""), penalty: String(penalty ?? ""), reason };
}

export function isStuck({ failure, theirs }: Draft): boolean {
  return failure !== undefined || theirs !== undefined;
}

/** What an owner has typed, saved a page at a time. It outlives paging, searching and failed saves. */
export class Drafts {
  private state: DraftsState;
  private readonly listeners = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly inTurn = createQueue();

  constructor(
    points: Points,
    private readonly send: (change: NeedChange) => Promise<Outcome<SavedNeed>>,
  ) {
    this.state = { drafts: new Map(), points };
  }

  readonly getState = (): DraftsState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(page: OwnPage, typed: Partial<NeedText>): void {
    const draft = this.state.drafts.get(page.id) ?? { page, text: textOf(page.need) };
    this.put({ ...draft, text: { ...draft.text, ...typed }, isSaved: false, failure: undefined });
    clearTimeout(this.timer);
    this.timer = setTimeout(this.save, TYPING_PAUSE_MS);
  }

  /** Ends a conflict, or gives up text that cannot be saved. */
  keep(draft: Draft, side: "mine" | "theirs"): void {
    const page = { ...draft.page, need: draft.theirs ?? draft.page.need };
    const isMine = side === "mine";
    this.put({ page, text: isMine ? draft.text : textOf(page.need), isSaved: !isMine });
    void this.save();
  }

  /** Takes in pages as the server has just listed them, except where there is text still to save. */
  adopt(pages: OwnPage[]): void {
    for (const page of pages) {
      const isSaved = this.state.drafts.get(page.id)?.isSaved;
      if (isSaved) this.put({ page, text: textOf(page.need), isSaved });
    }
  }

  /** Sends what is waiting, now. Resolves when each draft is either saved or stuck. */
  readonly save = (): Promise<void> => {
    clearTimeout(this.timer);
    return this.inTurn(async () => {
      for (let draft = this.nextToSave(); draft; draft = this.nextToSave())
        await this.saveOne(draft);
    });
  };

  /** Tries again what has failed. */
  readonly retry = (): Promise<void> => {
    this.forgetFailures();
    return this.save();
  };

  listStuck(): Draft[] {
    return [...this.state.drafts.values()].filter(isStuck);
  }

  private nextToSave(): Draft | undefined {
    return [...this.state.drafts.values()].find((draft) => !draft.isSaved && !isStuck(draft));
  }

  private async saveOne({ page, text }: Draft): Promise<void> {
    const to = readNeed(text);
    if ("ok" in to) return this.put({ page, text, isSaved: false, failure: to });
    const outcome = await this.send({ id: page.id, from: page.need, to });

    // The owner may have typed on meanwhile.
    const latest = this.state.drafts.get(page.id)?.text ?? text;
    const draft = { page, text: latest, isSaved: false };
    if (!outcome.ok) return this.put({ ...draft, failure: latest === text ? outcome : undefined });

    const { points, theirs } = outcome.value;
    // Points that have come free may pay for what was refused.
    if (points.spent < this.state.points.spent) this.forgetFailures();
    if (theirs) this.put({ ...draft, theirs }, points);
    else this.put({ ...draft, page: { ...page, need: to }, isSaved: latest === text }, points);
  }

  private forgetFailures(): void {
    for (const draft of this.state.drafts.values()) {
      if (draft.failure) this.put({ ...draft, failure: undefined });
    }
  }

  private put(draft: Draft, points = this.state.points): void {
    this.state = { drafts: new Map(this.state.drafts).set(draft.page.id, draft), points };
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
