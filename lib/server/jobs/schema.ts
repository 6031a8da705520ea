/** Work on the server, as the browser sees it. It is "starting" until the server has answered. */
export type JobState<Value = unknown> =
  | { status: "starting" }
  | { status: "queued" | "running"; id: string; progress: number }
  | { status: "done"; value: Value }
  | { status: "failed"; message: string };
