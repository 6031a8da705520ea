import fc from "fast-check";
import { expect, it } from "vitest";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { db, transaction } from "@/lib/server/db/client";
import { editPages } from "@/lib/server/pages/edits";
import { readNeighbours } from "@/lib/server/pages/neighbours";
import { readPlan } from "@/lib/server/pages/reads";
import { useDatabase } from "@/tests/support/database";
import { newProject } from "@/tests/support/projects";
import { runs } from "@/tests/support/runs";

useDatabase();

function treeOf(plan) {
  try {
    return buildTopicTree(plan);
  } catch {
    return undefined;
  }
}

/** Each page's nearest page above and its owner, by path, from the whole tree. */
function expectedLinks(tree) {
  const above = (topic) => topic && (topic.page ? topic.path : above(topic.parent));
  return Object.fromEntries(
    tree.topics
      .filter(({ page }) => page)
      .map((topic) => [topic.path, [above(topic.parent), topic.owner]]),
  );
}

async function storedLinks({ projectId }) {
  const rows = await db().page.findMany({ where: { projectId } });
  const owners = await db().owner.findMany({ where: { projectId } });
  return Object.fromEntries(
    rows.map((row) => [
      row.path,
      [
        rows.find(({ id }) => id === row.parentId)?.path,
        owners.find(({ id }) => id === row.effectiveOwnerId)?.name,
      ],
    ]),
  );
}

it("accepts, refuses and stores what the whole tree would, through any run of writes", async () => {
  const path = fc
    .tuple(
      fc.array(fc.constantFrom("a", "b", "é"), { maxLength: 3 }),
      fc.constantFrom("/", "/", "", ".html", ".php", "/index.html", "/?p=2"),
    )
    .map(([steps, end]) => `/${steps.join("/")}${end}`.replace("//", "/"));
  const step = fc.record({
    kind: fc.constantFrom("add", "add", "add", "remove", "move", "own"),
    path,
    pick: fc.nat(),
    owner: fc.constantFrom("One", "Two", undefined),
  });
  const outcomes = { saved: 0, refused: 0 };

  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("/", "/a/"),
      fc.array(step, { minLength: 30, maxLength: 30 }),
      async (home, steps) => {
        const access = await newProject({ home, pages: [] });
        let pages = [];
        for (const { kind, path, pick, owner } of steps) {
          const page = pages[pick % pages.length];
          if (kind === "add" ? pages.some((other) => other.path === path) : !page) continue;
          const to = { ...page, ...(kind === "move" ? { parent: path } : { owner }) };
          const others = pages.filter((other) => other !== page);
          const [edit, after] =
            kind === "add"
              ? [{ kind, page: { path, owner } }, [...pages, { path, owner }]]
              : kind === "remove"
                ? [{ kind, page }, others]
                : [
                    { kind: "set", path: page.path, from: page, to },
                    pages.map((one) => (one === page ? to : one)),
                  ];

          const tree = treeOf({ home, pages: after });
          const saved = await editPages(access, [edit]).then(
            () => true,
            () => false,
          );
          expect(saved).toBe(tree !== undefined);
          outcomes[saved ? "saved" : "refused"]++;
          if (!saved) continue;
          pages = after;
          expect(await storedLinks(access)).toEqual(expectedLinks(tree));
        }
      },
    ),
    runs(30),
  );
  expect(outcomes.refused).toBeGreaterThan(50);
  expect(outcomes.saved).toBeGreaterThan(300);
});

it("reads only what is above and beneath a page that moves", async () => {
  const paths = ["/", "/a/", "/a/x/", "/a/x/deep/", "/a/y/", "/b/", "/b/z/", "/c/"];
  const access = await newProject({ pages: paths.map((path) => ({ path })) });
  const project = await db().project.findUniqueOrThrow({ where: { id: access.projectId } });
  const move = { id: 3, before: { path: "/a/x/" }, after: { path: "/a/x/", parent: "/b/" } };
  const rows = await readNeighbours(db(), project, [move]);
  expect(rows.map(({ path }) => path).sort()).toEqual(["/", "/a/", "/a/x/", "/a/x/deep/", "/b/"]);
});

it("refuses a page that would push others too deep by keeping their folder", async () => {
  const chain = Array.from({ length: 32 }, (_, level) => ({
    path: `/thin${"/x".repeat(level + 1)}`,
  }));
  const access = await newProject({ pages: chain });
  await expect(editPages(access, [{ kind: "add", page: { path: "/thin/y" } }])).rejects.toThrow(
    "too deep",
  );
});

it("finds a page whose path is longer than an index holds", async () => {
  const long = `/${"長".repeat(2_000)}`;
  const access = await newProject({ pages: [{ path: `${long}a/x` }, { path: `${long}b/x` }] });
  await editPages(access, [{ kind: "add", page: { path: `${long}a/`, owner: "One" } }]);
  expect(await storedLinks(access)).toMatchObject({
    [`${long}a/x`]: [`${long}a/`, "One"],
    [`${long}b/x`]: [undefined, undefined],
  });
});

it("orders pages by position, not by id", async () => {
  const access = await newProject({ pages: [{ path: "/a" }, { path: "/b" }, { path: "/c" }] });
  const where = { projectId: access.projectId, id: 3 };
  await transaction((tx) => tx.page.updateMany({ where, data: { position: 1.5 } }));
  expect((await readPlan(access)).ids).toEqual([1, 3, 2]);
});
