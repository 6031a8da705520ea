import { afterEach, describe, expect, it, vi } from "vitest";
import { findViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import {
  createInvitation,
  findInvitation,
  join,
  joinWithNewAccount,
  listInvitations,
  revokeInvitation,
} from "@/lib/server/members/invitations";
import { changeRole, listMembers, removeMember } from "@/lib/server/members/members";
import { deleteProject } from "@/lib/server/projects/writes";
import { useDatabase } from "@/tests/support/database";
import { newPlanner, newProject } from "@/tests/support/projects";

useDatabase();
afterEach(() => vi.useRealTimers());

const EMPTY = { pages: [] };
const account = (email) => ({ name: "Web team", email, password: "correct horse" });
const roleOf = async (planner, { projectId }) => (await findViewerAccess(planner, projectId))?.role;

describe("an invitation", () => {
  it("gives its role once, and is not stored", async () => {
    const access = await newProject(EMPTY);
    const token = await createInvitation(access, "viewer");
    expect(JSON.stringify(await db().invitation.findMany())).not.toContain(token);

    const planner = await newPlanner();
    expect(await join(planner, token)).toBe(access.projectId);
    expect(await roleOf(planner, access)).toBe("viewer");
    await expect(join(await newPlanner(), token)).rejects.toThrow("no longer works");
  });

  it("makes one account when several use it at once", async () => {
    const access = await newProject(EMPTY);
    const token = await createInvitation(access, "editor");
    const emails = ["a", "b", "c"].map((name) => `${name}@example.org`);
    await Promise.allSettled(emails.map((email) => joinWithNewAccount(account(email), token)));
    expect(await db().user.count({ where: { email: { in: emails }, isAdmin: false } })).toBe(1);
    expect(await listMembers(access)).toHaveLength(2);
  });

  it("cannot take over an account, and survives the attempt", async () => {
    const access = await newProject(EMPTY);
    const token = await createInvitation(access, "editor");
    await expect(joinWithNewAccount(account(access.planner.email), token)).rejects.toMatchObject({
      field: "email",
    });
    expect(await findInvitation(token)).toBeDefined();
  });

  it("raises a viewer to editor, and neither lowers an editor nor is used up by one", async () => {
    const access = await newProject(EMPTY);
    const planner = await newPlanner();
    for (const role of ["viewer", "editor", "viewer"] as const) {
      await join(planner, await createInvitation(access, role));
    }
    expect(await roleOf(planner, access)).toBe("editor");
    expect(await listInvitations(access)).toMatchObject([{ role: "viewer" }]);
  });

  it.each([
    [
      "is revoked",
      async (access) => revokeInvitation(access, (await listInvitations(access))[0].id),
    ],
    ["is a week old", () => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 7 * 864e5 })],
    ["leads to a deleted project", deleteProject],
  ])("stops working once it %s", async (_, end) => {
    const access = await newProject(EMPTY);
    const token = await createInvitation(access, "editor");
    await end(access);
    await expect(join(await newPlanner(), token)).rejects.toThrow("no longer works");
  });
});

describe("an editor", () => {
  it("changes and removes other members, but neither themselves nor the admin", async () => {
    const access = await newProject(EMPTY);
    const [admin, other] = [await newPlanner({ isAdmin: true }), await newPlanner()];
    await join(other, await createInvitation(access, "editor"));
    expect((await listMembers(access))[0]).toMatchObject({ id: admin.id, role: "editor" });

    await changeRole(access, { userId: other.id, role: "viewer" });
    expect(await roleOf(other, access)).toBe("viewer");
    await removeMember(access, other.id);
    expect(await roleOf(other, access)).toBeUndefined();

    await expect(removeMember(access, access.planner.id)).rejects.toThrow("Ask another editor");
    await expect(removeMember(access, admin.id)).rejects.toThrow("not a member");
  });
});

it.each([
  ["removal", (access, userId) => removeMember(access, userId)],
  ["demotion", (access, userId) => changeRole(access, { userId, role: "viewer" })],
])("an editor's %s ends their invitations, and nobody else's", async (_, takeAway) => {
  const [access, editor] = [await newProject(EMPTY), await newPlanner()];
  await join(editor, await createInvitation(access, "editor"));
  const theirs = await createInvitation({ ...access, planner: editor }, "editor");
  const mine = await createInvitation(access, "viewer");
  await takeAway(access, editor.id);
  await expect(join(editor, theirs)).rejects.toThrow("no longer works");
  expect(await findInvitation(mine)).toBeDefined();
});
