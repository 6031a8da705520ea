// Compiled by scripts/check-install.sh, beside an installed copy of the package.
import { solve, type PlanInput } from "clickplan";

const plan: PlanInput = { pages: [{ path: "/apply/", limit: 1 }] };
export const penalty: number = solve(plan).penalty;

// @ts-expect-error A limit is a number. Were the types to fall back to `any`, this would compile.
solve({ pages: [{ path: "/apply/", limit: "one" }] });
