import fc from "fast-check";

// The same cases on every run. Set CLICKPLAN_TEST_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.CLICKPLAN_TEST_SEED ?? 2015) });
