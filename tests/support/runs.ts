const FACTOR = Number(process.env.CLICKPLAN_TEST_RUNS ?? 1);

/** How many cases a property is tried on. CLICKPLAN_TEST_RUNS multiplies that, for a longer search. */
export const runs = (cases: number) => ({ numRuns: Math.ceil(cases * FACTOR) });
