import { expect, test } from "vitest";
import { db } from "@/lib/server/db/client";
import { actionNames, type Visitor } from "@/tests/support/visitor";
import { RULES } from "./rules";
import {
  contentsOf,
  deletedProject,
  newProject,
  people,
  strangersProject,
  useWorld,
} from "./world";

useWorld();

const actionsFor = (...who) => Object.keys(RULES).filter((name) => who.includes(RULES[name][0]));
const isFor = (who, name) => RULES[name][0] === who;
const inputOf = (name, ids) => RULES[name][1]?.(ids);

async function expectDenied(name, input, callers: Record<string, [Visitor, ...unknown[]]>) {
  for (const [who, [caller, ...scope]] of Object.entries(callers)) {
    const outcome = await caller.attempt(name, ...scope, input);
    expect.soft(outcome.denied, `${name} for ${who}`).toBe(true);
  }
}

test("every action in the build has a rule", () => {
  expect(actionNames().sort()).toEqual(Object.keys(RULES).sort());
});

test("a project's actions refuse all but its members, and those that write refuse viewers", async () => {
  const { nobody, stranger, viewer, editor, admin } = people;
  const [project, deleted] = [await newProject(), await deletedProject()];
  const { projectId, tokens, ids } = project;
  await strangersProject();
  const before = await contentsOf(project);

  for (const name of actionsFor("viewer", "editor")) {
    await expectDenied(name, inputOf(name, ids), {
      "no access": [nobody, projectId],
      "another project's member": [stranger, projectId],
      "an owner's link": [nobody, tokens.owner],
      "a revoked link": [nobody, tokens.revoked],
      "the report's link": [nobody, tokens.report],
      "a deleted project": [editor, deleted.projectId],
      "no project": [admin, undefined],
    });
    const { denied = false } = await viewer.attempt(name, projectId, inputOf(name, ids) ?? {});
    expect.soft(denied, `${name} for a viewer`).toBe(isFor("editor", name));
  }
  expect(await contentsOf(project)).toEqual(before);
});

test("an owner's actions refuse all but a working link", async () => {
  const { nobody, stranger, editor } = people;
  const [project, deleted] = [await newProject(), await deletedProject()];
  const { projectId, tokens, ids } = project;
  const before = await contentsOf(project);

  for (const name of actionsFor("owner")) {
    await expectDenied(name, inputOf(name, ids), {
      "no access": [nobody, undefined],
      "another project's member": [stranger, projectId],
      "the owner's id": [editor, ids.ownerId],
      "a revoked link": [nobody, tokens.revoked],
      "the report's link": [nobody, tokens.report],
      "an invitation": [nobody, tokens.invitation],
      "a deleted project's link": [nobody, deleted.tokens.owner],
    });
  }
  expect(await contentsOf(project)).toEqual(before);
});

test("a planner's actions need a sign-in, and only its editors reach a deleted project", async () => {
  const project = await deletedProject();
  const before = await contentsOf(project);
  for (const name of actionsFor("planner")) {
    const input = inputOf(name, project.ids);
    await expectDenied(name, input, { "no access": [people.nobody] });
    for (const caller of input ? [people.stranger, people.viewer] : []) {
      expect.soft((await caller.attempt(name, input)).ok, name).toBe(false);
    }
  }
  expect(await contentsOf(project)).toEqual(before);
});

test("no account comes of the open actions, once there is an admin, without an invitation", async () => {
  const { tokens } = await newProject();
  const account = { name: "Web team", email: "new@example.org", password: "correct horse" };
  for (const name of actionsFor("anyone")) {
    for (const invitation of [tokens.owner, tokens.report]) {
      await people.nobody.attempt(name, { ...account, invitation });
    }
  }
  expect(await db().user.count({ where: { email: account.email } })).toBe(0);
});

test("another project's ids get nothing, beside one's own project or link", async () => {
  const [theirs, mine] = [await newProject(), await strangersProject()];
  const before = await contentsOf(theirs);
  // Each id also goes alone among valid ones, so that no earlier check can hide a missing one.
  const mixtures = Object.entries(theirs.ids).map(([key, id]) => ({ ...mine.ids, [key]: id }));

  for (const name of actionsFor("viewer", "editor", "owner")) {
    const scope = isFor("owner", name) ? mine.tokens.owner : mine.projectId;
    for (const ids of [theirs.ids, ...mixtures]) {
      const input = inputOf(name, ids);
      if (JSON.stringify(input) === JSON.stringify(inputOf(name, mine.ids))) continue;
      const outcome = await people.stranger.attempt(name, scope, input);
      expect.soft(outcome.denied, name).toBeUndefined();
      // A message may repeat the path that was sent.
      expect.soft(JSON.stringify(outcome).replace(ids.path, ""), name).not.toContain(theirs.secret);
    }
  }
  expect(await contentsOf(theirs)).toEqual(before);
  expect(await db().ownerWeight.count({ where: { ownerId: theirs.ids.ownerId } })).toBe(0);
});

test("one owner's link gets nothing of another owner's, or of the planners'", async () => {
  const project = await newProject();
  const { ids, rivalIds, tokens, rivalSecret } = project;
  const before = await contentsOf(project);
  for (const name of actionsFor("owner")) {
    for (const given of [rivalIds, { ...rivalIds, jobId: ids.jobId }]) {
      const outcome = await people.nobody.attempt(name, tokens.owner, inputOf(name, given));
      expect.soft(JSON.stringify(outcome), name).not.toContain(rivalSecret);
    }
  }
  const { pages, comments } = before;
  expect(await contentsOf(project)).toMatchObject({ pages, comments });
});

// Otherwise the refusals above might be of inputs that are merely malformed.
test.each(actionsFor("viewer", "editor", "owner").filter((name) => RULES[name][1]))(
  "%s accepts the same input from those whom the ids belong to",
  async (name) => {
    const { projectId, tokens, ids } = await newProject();
    const scope = isFor("owner", name) ? tokens.owner : projectId;
    const outcome = await people.editor.attempt(name, scope, inputOf(name, ids));
    expect(outcome).toMatchObject({ ok: true });
  },
);
