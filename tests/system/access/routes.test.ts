import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { deletedProject, newProject, people, strangersProject, useWorld } from "./world";

/** Every other screen and route must ask for a sign-in or a link. */
const OPEN = ["/health", "/setup", "/sign-in"];
const EDITORS_ONLY = ["/projects/[projectId]/import"];
/** The kind of link that opens each. */
const LINKS = { owner: "owner", report: "report", invite: "invitation", study: "study" };

/** What a study's participant may send, to join and then to answer. */
const SKIP = { secret: "0".repeat(32), task: 1, path: [], skipped: true, seconds: 1 };

const APP = path.resolve(import.meta.dirname, "../../../app");

/** Every screen, route and download in the app folder, with each method that it answers. */
const routes = readdirSync(APP, { recursive: true, encoding: "utf8" })
  .filter((file) => /^(page|route)\.tsx?$/.test(path.basename(file)))
  .flatMap((file) => {
    const source = readFileSync(path.join(APP, file), "utf8");
    const methods = source.match(/(?<=export .*)\b(GET|POST|PUT|PATCH|DELETE)\b/g) ?? ["GET"];
    const folders = file.split(path.sep).slice(0, -1);
    const pattern = `/${folders.filter((folder) => !folder.startsWith("(")).join("/")}`;
    return methods.map((method) => ({ method, pattern }));
  });
const routesWith = (part: string) => routes.filter(({ pattern }) => pattern.includes(part));

useWorld();

let project, deleted, other;
beforeAll(async () => {
  [project, deleted, other] = [
    await newProject(),
    await deletedProject(),
    await strangersProject(),
  ];
});

async function visit({ method = "GET", pattern }, { url, cookie }, given = {}) {
  const values = { ...project.ids, format: "json", token: "made-up", ...given };
  const address = pattern.replace(/\[(\w+)\]/g, (_, name) => values[name] ?? expect.fail(name));
  const body = method === "POST" ? JSON.stringify(SKIP) : undefined;
  const response = await fetch(url + address, { method, body, headers: { cookie } });
  const text = await response.text();
  // Once a screen has begun to stream, its status can no longer change.
  const isRefused =
    response.status === 404 ||
    text.includes("NEXT_HTTP_ERROR_FALLBACK;404") ||
    new URL(response.url).pathname === "/sign-in";
  return { text, answer: isRefused ? "refused" : response.status };
}

async function expectRefused(route, caller, given = {}) {
  const { answer, text } = await visit(route, caller, given);
  expect(answer, JSON.stringify(given)).toBe("refused");
  for (const { secret } of [project, deleted]) expect(text).not.toContain(secret);
}

test.each(routes.filter(({ pattern }) => !OPEN.includes(pattern)))(
  "$method $pattern refuses a visitor with no access",
  (route) => expectRefused(route, people.nobody),
);

test.each(routesWith("[projectId]"))(
  "$method $pattern answers the project's members and the admin, and nobody else",
  async (route) => {
    const { admin, editor, viewer, stranger, nobody } = people;
    for (const caller of [admin, editor]) expect((await visit(route, caller)).answer).toBe(200);
    const forViewers = EDITORS_ONLY.includes(route.pattern) ? "refused" : 200;
    expect((await visit(route, viewer)).answer).toBe(forViewers);

    await expectRefused(route, stranger);
    await expectRefused(route, editor, deleted.ids);
    for (const link of ["owner", "revoked", "report"]) {
      await expectRefused(route, nobody, { projectId: project.tokens[link] });
    }
  },
);

test.each(routesWith("[scenarioId]"))(
  "$method $pattern takes another project's scenario for one that does not exist",
  async (route) => {
    const { projectId } = other;
    const theirs = await visit(route, people.stranger, { projectId });
    const unknown = await visit(route, people.stranger, { projectId, scenarioId: "unknown" });
    expect(theirs.answer).toBe(unknown.answer);
    expect(theirs.answer).not.toBe(200);
    expect(theirs.text).not.toContain(project.secret);
  },
);

test.each(routesWith("[studyId]"))("$method $pattern refuses another project's study", (route) =>
  expectRefused(route, people.stranger, { projectId: other.projectId }),
);

test.each(routesWith("[token]"))(
  "$method $pattern answers only its own kind of link, while that works",
  async (route) => {
    const kind = LINKS[route.pattern.split("/")[1]];
    const { [kind]: token, rival, ...others } = project.tokens;
    if (kind === "study")
      await visit({ method: "POST", pattern: "/study/[token]/join" }, people.nobody, { token });
    expect((await visit(route, people.nobody, { token })).answer).toBe(200);
    for (const token of [...Object.values(others), project.projectId, deleted.tokens[kind]]) {
      await expectRefused(route, people.stranger, { token });
    }
  },
);

test("an owner's screen holds nothing of another owner's", async () => {
  const open = (token) => visit({ pattern: "/owner/[token]" }, people.nobody, { token });
  expect((await open(project.tokens.rival)).text).toContain(project.rivalSecret);
  expect((await open(project.tokens.owner)).text).not.toContain(project.rivalSecret);
});

test("the list of projects holds only one's own, and for the admin all", async () => {
  expect((await visit({ pattern: "/" }, people.admin)).text).toContain(project.secret);
  expect((await visit({ pattern: "/" }, people.stranger)).text).not.toContain(project.secret);
});
