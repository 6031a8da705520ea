/**
 * Something the user can put right. Its message names the cause and the place, and is shown as it
 * is; any other error is a fault in Clickplan.
 */
export class InputError extends Error {
  override name = "InputError";

  /** `field` names the form field that the message belongs beside, if there is one. */
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}
