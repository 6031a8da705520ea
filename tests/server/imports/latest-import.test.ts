import { expect, it } from "vitest";
import { importOnce } from "@/lib/server/imports/latest-import";

const taskOf = (text, revision = 1, options = {}) => ({
  files: [{ name: "file", bytes: Buffer.from(text) }],
  options,
  basis: { base: { projectId: "a", revision } },
});

it.each([
  ["the same request", taskOf("/a"), true],
  ["other bytes", taskOf("/b"), false],
  ["a project that has changed", taskOf("/a", 2), false],
  ["another choice", taskOf("/a", 1, { clearLimits: true }), false],
])("the latest import serves only the same request: %s", async (_, task, isSame) => {
  const first = await importOnce(taskOf("/a"), async () => ({}));
  expect((await importOnce(task, async () => ({}))) === first).toBe(isSame);
});
