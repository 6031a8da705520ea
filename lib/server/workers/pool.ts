import path from "node:path";
import pLimit, { type LimitFunction } from "p-limit";
import { Piscina } from "piscina";
import { InputError } from "@/lib/plan/errors";
import { config } from "@/lib/server/config";
import { log } from "@/lib/server/log";
import { singleton } from "@/lib/server/singleton";
import { Signals, type Task, type TaskReply, type TaskRequest } from "./protocol";

/**
 * Each lane has its own queue and threads, so that work in one holds up none in another.
 * - "quick": what a screen waits for, a few seconds at most.
 * - "search": solves and explanations, which end within a time limit.
 * - "long": work of many minutes, such as a sweep of many solves.
 * - "crawl": reading a site, which mostly waits for the network.
 */
export type Lane = "quick" | "search" | "long" | "crawl";

/** Quick tasks come one to a screen, and many people may open one at once. */
const QUICK_QUEUE_LENGTH = 100;
/** An idle thread gives its memory back after this long. */
const IDLE_MS = 20_000;
/** A task that needs more ends its own thread, not the server. */
const HEAP_MEGABYTES = 1_536;

const pools = singleton("pools", (): Partial<Record<Lane, Piscina>> => ({}));

const turns = singleton("turns", (): Partial<Record<Lane, LimitFunction>> => ({}));

/**
 * Gives a domain's tasks as functions that run on a worker thread. Only their types are imported,
 * as in `worker<typeof tasks>().solveScenario(source)`, so their code stays out of the web server.
 */
export type Worker = <Tasks extends Record<keyof Tasks, Task>>() => {
  [Name in keyof Tasks]: (
    input: Parameters<Tasks[Name]>[0],
  ) => Promise<Awaited<ReturnType<Tasks[Name]>>>;
};

/** For tasks that take a few seconds at most. Longer work is a job: see `startJob`. */
export const quickWorker = workerOf((name, input) =>
  inTurn("quick", () => run("quick", { name, input, signals: new Signals().buffer })),
);

/** `work` starts only when its lane has room, so a job that waits holds no plan in memory. */
export function inLane<Value>(
  lane: Lane,
  signals: Signals,
  work: (worker: Worker) => Promise<Value>,
): Promise<Value> {
  return inTurn(lane, () => {
    signals.start();
    return work(workerOf((name, input) => run(lane, { name, input, signals: signals.buffer })));
  });
}

export async function closePools(): Promise<void> {
  for (const turn of Object.values(turns.take() ?? {})) turn.clearQueue();
  await Promise.all(Object.values(pools.take() ?? {}).map((pool) => pool?.destroy()));
}

async function inTurn<Value>(lane: Lane, work: () => Promise<Value>): Promise<Value> {
  const turn = (turns.get()[lane] ??= pLimit(threadsOf(lane)));
  const queueLength = lane === "quick" ? QUICK_QUEUE_LENGTH : config().queueLength;
  if (turn.activeCount + turn.pendingCount >= turn.concurrency + queueLength) {
    throw new InputError("The server is busy and its queue is full. Try again in a moment.");
  }
  return turn(work);
}

function threadsOf(lane: Lane): number {
  return lane === "crawl" ? config().crawls : config().workers;
}

function workerOf(call: (name: string, input: unknown) => Promise<unknown>): Worker {
  const tasks = new Proxy({}, { get: (_, name: string) => (input: unknown) => call(name, input) });
  return () => tasks as never;
}

async function run(lane: Lane, request: TaskRequest): Promise<unknown> {
  const reply: TaskReply = await (pools.get()[lane] ??= createPool(lane)).run(request);
  if ("refusal" in reply) throw new InputError(reply.refusal.message, reply.refusal.field);
  return reply.output;
}

function createPool(lane: Lane): Piscina {
  const { packageFolder } = config();
  const pool = new Piscina({
    filename: path.join(/* turbopackIgnore: true */ packageFolder, "dist", "worker.js"),
    minThreads: 0,
    maxThreads: threadsOf(lane),
    idleTimeout: IDLE_MS,
    // When the cores are all busy, a job gives way to requests. Only Linux heeds this.
    niceIncrement: lane === "quick" ? 0 : 10,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  // Tasks would wait for ever on a thread that could not start. They fail, and the next starts afresh.
  return pool.on("error", (err) => {
    log.error({ err }, "A worker thread failed");
    if (pools.get()[lane] === pool) pools.get()[lane] = undefined;
    void pool.destroy();
  });
}
