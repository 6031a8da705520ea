/** What a task can use while it runs. It fits the solver's options. */
export interface TaskControl {
  onProgress: (fraction: number) => void;
  isCancelled: () => boolean;
}

/** A function in a domain's tasks.ts. It takes and returns plain data, and uses no database. */
export type Task = (input: never, control: TaskControl) => unknown;

export interface TaskRequest {
  name: string;
  input: unknown;
  signals: SharedArrayBuffer;
}

/** An InputError would lose its class on the way between threads, so it travels as a value. */
export type TaskReply = { output: unknown } | { refusal: { message: string; field?: string } };

const STARTED = 0;
const CANCELLED = 1;
const PROGRESS = 2;
const PROGRESS_STEPS = 1000;

/** A task's state in shared memory, since a busy solver cannot stop to read messages. */
export class Signals {
  private readonly cells: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)) {
    this.cells = new Int32Array(buffer);
  }

  get control(): TaskControl {
    return {
      onProgress: (fraction) => Atomics.store(this.cells, PROGRESS, fraction * PROGRESS_STEPS),
      isCancelled: () => Atomics.load(this.cells, CANCELLED) === 1,
    };
  }

  start(): void {
    Atomics.store(this.cells, STARTED, 1);
  }

  get started(): boolean {
    return Atomics.load(this.cells, STARTED) === 1;
  }

  cancel(): void {
    Atomics.store(this.cells, CANCELLED, 1);
  }

  get progress(): number {
    return Atomics.load(this.cells, PROGRESS) / PROGRESS_STEPS;
  }
}
