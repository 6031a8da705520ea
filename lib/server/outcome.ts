/** Why an action did not happen, in words for the user. */
export interface Failure {
  ok: false;
  message: string;
  /** The form field that the message belongs beside. */
  field?: string;
  /** The caller has no right to this action. */
  denied?: true;
}

/** What every server action returns. */
export type Outcome<Value = void> = { ok: true; value: Value } | Failure;
