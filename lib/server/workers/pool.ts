import path from "node:path";
import pLimit from "p-limit";
import { Piscina } from "piscina";
import { InputError } from "@/lib/plan/errors";
import { config } from "@/lib/server/config";
import { log } from "@/lib/server/log";
import { singleton } from "@/lib/server/singleton";
import { Signals, type TaskReply, type TaskRequest } from "./protocol";
import type { TaskInput, TaskName, TaskOutput } from "./tasks";

/** Searches can take half a minute, so they have threads of their own and hold up no screen. */
type Lane = "search" | "quick";

/** Quick tasks come one to a screen, and many people may open one at once. */
const QUICK_QUEUE_LENGTH = 100;
/** An idle thread gives its memory back after this long. */
const IDLE_MS = 20_000;
/** A task that needs more ends its own thread, not the server. */
const HEAP_MEGABYTES = 1_536;

const pools = singleton("pools", (): Partial<Record<Lane, Piscina>> => ({}));

const turns = singleton("turns", () => ({
  search: pLimit(config().workers),
  quick: pLimit(config().workers),
}));

export type TaskRunner = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => Promise<TaskOutput<Name>>;

/** Runs a task that takes a few seconds at most. Longer work is a job: see `startJob`. */
export const runTask: TaskRunner = (name, input) =>
  inTurn("quick", () => runnerFor("quick", new Signals())(name, input));

/** `work` starts only when a thread is free for it, so a search that waits holds no plan in memory. */
export function runSearch<Value>(
  signals: Signals,
  work: (run: TaskRunner) => Promise<Value>,
): Promise<Value> {
  return inTurn("search", () => work(runnerFor("search", signals)));
}

export async function closePools(): Promise<void> {
  for (const turn of Object.values(turns.take() ?? {})) turn.clearQueue();
  await Promise.all(Object.values(pools.take() ?? {}).map((pool) => pool?.destroy()));
}

async function inTurn<Value>(lane: Lane, work: () => Promise<Value>): Promise<Value> {
  const turn = turns.get()[lane];
  const queueLength = lane === "search" ? config().queueLength : QUICK_QUEUE_LENGTH;
  if (turn.activeCount + turn.pendingCount >= turn.concurrency + queueLength) {
    throw new InputError("The server is busy and its queue is full. Try again in a moment.");
  }
  return turn(work);
}

function runnerFor(lane: Lane, signals: Signals): TaskRunner {
  return async <Name extends TaskName>(name: Name, input: TaskInput<Name>) => {
    const request: TaskRequest = { name, input, signals: signals.buffer };
    const reply: TaskReply = await poolOf(lane).run(request);
    if ("refusal" in reply) throw new InputError(reply.refusal.message, reply.refusal.field);
    return reply.output as TaskOutput<Name>;
  };
}

function poolOf(lane: Lane): Piscina {
  return (pools.get()[lane] ??= createPool(lane));
}

function createPool(lane: Lane): Piscina {
  const { packageFolder, workers } = config();
  const pool = new Piscina({
    filename: path.join(/* turbopackIgnore: true */ packageFolder, "dist", "worker.js"),
    minThreads: 0,
    maxThreads: workers,
    idleTimeout: IDLE_MS,
    // When the cores are all busy, a search gives way to requests. Only Linux heeds this.
    niceIncrement: lane === "search" ? 10 : 0,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  // Tasks would wait for ever on a thread that could not start. They fail, and the next starts afresh.
  return pool.on("error", (err) => {
    log.error({ err }, "A worker thread failed");
    if (pools.get()[lane] === pool) pools.get()[lane] = undefined;
    void pool.destroy();
  });
}
