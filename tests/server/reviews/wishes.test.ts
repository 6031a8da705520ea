import { afterAll, expect, test } from "vitest";
import { IMPORTANCE } from "@/lib/plan/importance";
import { readWishes } from "@/lib/server/reviews/reads";
import { closePools } from "@/lib/server/workers/pool";
import { useDatabase } from "@/tests/support/database";
import { newProject } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

test("among many limits, a picked page is listed first, and then one that Today misses", async () => {
  const { limit, penalty } = IMPORTANCE.useful;
  const access = await newProject({
    pages: [
      ...Array.from({ length: 40 }, (_, at) => ({ path: `/p${at}/`, limit: 4 })),
      { path: "/p0/deep", limit: 1 },
      { path: "/p0/picked", limit, penalty },
    ],
  });
  const { pages, total } = await readWishes(access, undefined);
  expect(pages.slice(0, 3).map(({ path }) => path)).toEqual(["/p0/picked", "/p0/deep", "/p0/"]);
  expect(total).toBe(42);
});
