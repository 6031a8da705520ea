import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { placementsByPath } from "@/lib/plan/entries";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { listThreads } from "@/lib/server/comments/reads";
import { addComment } from "@/lib/server/comments/writes";
import { configure } from "@/lib/server/config";
import { crawlProject, startCrawl, stopCrawl } from "@/lib/server/crawls/crawling";
import { readCrawlState, readCrawlSummary } from "@/lib/server/crawls/reads";
import { resumeCrawls } from "@/lib/server/crawls/resuming";
import { takeWaitingCrawl } from "@/lib/server/crawls/writes";
import { db } from "@/lib/server/db/client";
import { listDecisions } from "@/lib/server/decisions/reads";
import { decide } from "@/lib/server/decisions/writes";
import { readSiteCheck, readWorkList } from "@/lib/server/launch/reads";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { deleteProject } from "@/lib/server/projects/writes";
import { publishScenario } from "@/lib/server/publishing/writes";
import { unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { findRunningSolve, startSolve } from "@/lib/server/results/solving";
import { findChosenScenario, listScenarios } from "@/lib/server/scenarios/reads";
import { listSuggestions } from "@/lib/server/suggestions/reads";
import { setSuggestionUndone } from "@/lib/server/suggestions/writes";
import { listReadings } from "@/lib/server/today/reads";
import { closePools } from "@/lib/server/workers/pool";
import { menusOf } from "@/tests/crawl/support";
import { useDatabase } from "@/tests/support/database";
import { ended, newPlanner, newProject } from "@/tests/support/projects";
import { menuOf, startSite } from "@/tests/support/web-site";

useDatabase();
beforeAll(() => void configure({ CLICKPLAN_CRAWL_HOSTS: "127.0.0.1" }));
afterAll(closePools);

const PATIENTLY = { timeout: 100_000, interval: 50 };
const SMALL = {
  menu: { Study: menuOf("Apply", "Fees"), About: menuOf("Jobs", "Visit"), News: {} },
  footer: menuOf("Contact", "Privacy"),
  lists: { News: menuOf("First story", "Second story") },
};
const TODAY =
  "Study(Apply, Fees), About(Jobs, Visit), News(First story@list, Second story@list), Contact@footer, Privacy@footer";

async function newSite() {
  const site = await startSite(SMALL);
  onTestFinished(site.close);
  return site;
}

/** Takes the reading if it waits. Returns the crawl's failure, if it has one. */
async function settled(access) {
  await vi.waitUntil(
    async () => ["failed", "read", undefined].includes((await readCrawlState(access))?.status),
    PATIENTLY,
  );
  if ((await readCrawlState(access))?.status === "read") await takeWaitingCrawl(access, {});
  const [{ id }] = await listScenarios(access);
  await vi.waitUntil(async () => !(await findRunningSolve(access, id)), PATIENTLY);
  return (await readCrawlState(access))?.failure;
}

async function crawled(site) {
  const access = await crawlProject(await newPlanner(), site.url);
  expect(await settled(access)).toBeUndefined();
  return access;
}

async function run(access, address, purpose: "merge" | "check" = "merge") {
  await startCrawl(access, { purpose, address, render: false });
  return settled(access);
}

const planOf = async (access) => (await readPlan(access)).plan;
const pageAt = async (access, path) => (await planOf(access)).pages.find((p) => p.path === path);
const shownScenario = async (access) =>
  (await findChosenScenario(access)) ?? (await listScenarios(access))[0];
const checkOf = async (access) => readSiteCheck(access, await shownScenario(access));
const workOf = async (access) =>
  (await readWorkList(access, (await shownScenario(access)).id)).steps.map(
    ({ sentence, ticked }) => `${ticked ? "x" : "-"} ${sentence}`,
  );
const set = (path, to, from = {}) => ({ kind: "set" as const, path, from, to });

async function menusIn(access) {
  const plan = await planOf(access);
  return menusOf({ ...plan, settings: { ...plan.settings, layout: "improve" } });
}

/** Leaves the requests for a path unanswered, and waits until one has come. */
function stallAt(site, path) {
  site.requests.length = 0;
  site.intercept = ({ url }) => url === path;
  return vi.waitUntil(() => site.requests.includes(path), PATIENTLY);
}

it("makes a solved project of an address, with a report that a project file keeps", async () => {
  const site = await newSite();
  site.intercept = ({ url }, response) => url === "/jobs/" && response.writeHead(404).end();
  const access = await crawled(site);
  expect(await menusIn(access)).toBe(TODAY.replace("Jobs", "Jobs→"));
  expect(await listScenarios(access)).toMatchObject([
    { settings: { layout: "improve" }, result: { stale: false } },
  ]);

  const summary = await readCrawlSummary(access);
  expect(summary.notes.flatMap(({ cases }) => cases).join()).toMatch(/Jobs .*404/);
  expect(summary.entries.find(({ label }) => label === "Second story")).toMatchObject({
    under: "News",
    source: "page text",
    foundOn: "/news/",
  });
  const copy = await importProjectFile(access.planner, (await exportProjectFile(access)).bytes);
  expect(await readCrawlSummary(copy)).toEqual(summary);
});

it("pins About in a full main menu, and can still undo that after crawling again", async () => {
  const site = await newSite();
  site.menu = { ...SMALL.menu, Research: {}, Library: {} };
  const access = await crawled(site);
  const suggestions = await listSuggestions(access);
  expect(suggestions).toMatchObject([
    { sentence: expect.stringMatching(/^Pinned .*: About\.$/) },
    { sentence: "Legal pages get no shortcut: /privacy/." },
  ]);
  const copy = await importProjectFile(access.planner, (await exportProjectFile(access)).bytes);

  expect(await run(access, site.url)).toBeUndefined();
  expect(await listSuggestions(access)).toEqual(suggestions);
  for (const project of [access, copy]) {
    expect((await pageAt(project, "/about/")).pinned).toBe(true);
    const [{ id }] = await listSuggestions(project);
    await setSuggestionUndone(project, { id, undone: true });
    expect((await pageAt(project, "/about/")).pinned).toBeUndefined();
    await settled(project);
  }
});

it("follows the site when it crawls again, and keeps limits, owners and edits", async () => {
  const site = await newSite();
  const access = await crawled(site);
  await editPages(access, [
    set("/study/", { owner: "Admissions" }),
    set("/fees/", { limit: 1, penalty: 9 }),
    set("/visit/", { limit: 2 }),
    set("/apply/", { label: "Apply now" }),
    set("/privacy/", { place: "utility" }, { place: "footer" }),
  ]);

  site.menu = { About: menuOf("Fees", "Jobs"), Study: menuOf("Apply", "Open days"), News: {} };
  expect(await run(access, site.url)).toBeUndefined();
  expect(await menusIn(access)).toBe(
    "About(Fees, Jobs), Study(Apply now, Open days), News(First story@list, Second story@list), Contact@footer, Privacy@utility",
  );
  expect(await pageAt(access, "/fees/")).toMatchObject({ limit: 1, owner: "Admissions" });
  expect(await pageAt(access, "/visit/")).toMatchObject({ limit: 2, vanished: true });
  expect((await listScenarios(access))[0].result.stale).toBe(false);
});

it("keeps what it has when it is stopped, and takes no unread page for gone", async () => {
  const site = await newSite();
  const stalled = stallAt(site, "/news/");
  const access = await crawlProject(await newPlanner(), site.url);
  await stalled;
  await expect(run(access, site.url)).rejects.toThrow("being read already");
  await stopCrawl(access);
  expect(await settled(access)).toBeUndefined();
  expect(await menusIn(access)).toBe(TODAY.replace(/\(First.*list\)/, ""));
  expect(JSON.stringify((await readCrawlSummary(access)).notes)).toContain("was stopped");

  site.intercept = () => false;
  await run(access, site.url);
  const whole = await planOf(access);
  const stalledAgain = stallAt(site, "/news/");
  await startCrawl(access, { purpose: "merge", address: site.url, render: false });
  await stalledAgain;
  await stopCrawl(access);
  await settled(access);
  expect(await menusIn(access)).toBe(TODAY);
  expect((await planOf(access)).pages).toEqual(expect.arrayContaining(whole.pages));
});

it("checks the live site without changing the plan", async () => {
  const site = await newSite();
  const access = await crawled(site);
  await editPages(access, [set("/apply/", { limit: 1 }), set("/jobs/", { limit: 1 })]);
  await ended(access, startSolve(access, (await listScenarios(access))[0].id));
  const before = await readPlan(access);

  site.menu = {
    Study: menuOf("Apply", "Fees"),
    About: menuOf("Jobs"),
    News: {},
    Apply: {},
    Visit: {},
  };
  expect(await run(access, site.url, "check")).toBeUndefined();
  expect((await checkOf(access)).sections).toEqual([
    {
      heading: "1 of 2 limits met on the live site, with a penalty of 1.",
      lines: ["Jobs (/jobs/) takes 2 clicks; its limit is 1."],
    },
    {
      heading: "1 change to the site that the plan did not ask for.",
      lines: ["Moved “Visit” from the “About” menu to the main menu, after “Apply”."],
    },
  ]);
  expect(await workOf(access)).toEqual([
    "x Add a shortcut to “Apply” (/apply/) in the main menu, after “News”.",
    "- Add a shortcut to “Jobs” (/jobs/) in the main menu, after “Apply”.",
  ]);
  expect(await readPlan(access)).toEqual(before);
});

it("keeps decisions through a crawl, and names one whose menu has gone", async () => {
  const site = await newSite();
  const access = await crawled(site);
  const [{ id: scenarioId }] = await listScenarios(access);
  const [study, about] = await Promise.all(
    ["/apply/", "/jobs/"].map(async (path) => (await pageAt(access, path)).parent),
  );
  const decisions = [
    { kind: "move", path: "/contact/", to: study },
    { kind: "move", path: "/fees/", to: about },
    { kind: "move", path: "/visit/", place: "footer" },
  ] as const;
  await ended(access, decide(access, { scenarioId, decisions: [...decisions] }));

  site.menu = { News: {}, Study: menuOf("Grants", "Apply", "Fees") };
  expect(await run(access, site.url)).toBeUndefined();
  const { tree, lapsed } = unpackResult(await readStoredResult(access, scenarioId));
  const placements = placementsByPath(tree);
  expect(placements.get("/grants/").parent.entry.label).toBe("Study");
  expect(placements.get("/contact/").parent.entry.label).toBe("Study");
  expect(lapsed).toEqual([
    { decision: 1, reason: expect.stringContaining(about) },
    { decision: 2, reason: "/visit/ is no longer on the site." },
  ]);
});

it("checks the live site against the agreed plan, as it was when it was published", async () => {
  const site = await newSite();
  const access = await crawled(site);
  const [{ id }] = await listScenarios(access);
  const decisions = [{ kind: "move" as const, path: "/jobs/", to: "/" }];
  await editPages(access, [set("/jobs/", { limit: 1 })]);
  await ended(access, decide(access, { scenarioId: id, decisions }));
  const [{ result }] = await listScenarios(access);
  await publishScenario(access, { id, solvedAt: result.solvedAt.getTime() });
  await editPages(access, [set("/apply/", { limit: 1 })]);
  await ended(access, startSolve(access, id));

  site.menu = { ...SMALL.menu, About: menuOf("Visit"), Jobs: {} };
  expect(await run(access, site.url, "check")).toBeUndefined();
  const { scenario, sections } = await checkOf(access);
  expect(scenario).toBe("Agreed plan");
  expect(sections[0].heading).toMatch(/^1 of 1 limit met/);
  expect(await workOf(access)).toEqual([
    "x Move “Jobs” from the “About” menu to the main menu, after “News”.",
  ]);
});

it("checks nothing against a stale result, or an unrelated site", async () => {
  const [site, other] = [await newSite(), await newSite()];
  const access = await crawled(site);
  other.menu = menuOf("Tea", "Coffee", "Cakes");
  other.footer = other.lists = {};
  expect(await run(access, other.url, "check")).toContain("has few of the pages");
  expect(await run(access, other.url)).toContain("has few of the pages");

  await editPages(access, [set("/apply/", { limit: 1 })]);
  await expect(run(access, site.url, "check")).rejects.toThrow("changed since it was solved");
  expect(await checkOf(access)).toBeUndefined();
  expect(await listReadings(access)).toHaveLength(1);
});

it("follows a page that redirects, and takes one that fails for unknown", async () => {
  const site = await newSite();
  const access = await crawled(site);
  const [{ id: scenarioId }] = await listScenarios(access);
  await editPages(access, [set("/fees/", { limit: 2 })]);
  await addComment(access, { path: "/fees/", text: "Keep this" });
  await ended(
    access,
    decide(access, { scenarioId, decisions: [{ kind: "move", path: "/fees/", to: "/" }] }),
  );

  site.menu.Study = menuOf("Apply", "Costs");
  site.intercept = ({ url }, response) =>
    (url === "/fees/" && response.writeHead(301, { location: "/costs/" }).end()) ||
    (url === "/news/" && response.writeHead(500).end());
  expect(await run(access, site.url)).toBeUndefined();
  expect(await menusIn(access)).toBe(TODAY.replace("Fees", "Costs"));
  expect(await pageAt(access, "/costs/")).toMatchObject({ limit: 2 });
  expect(await listThreads(access)).toMatchObject([{ path: "/costs/" }]);
  expect(await listDecisions(access, scenarioId)).toMatchObject([
    { decision: { path: "/costs/" } },
  ]);
  expect((await planOf(access)).pages.filter(({ vanished }) => vanished)).toEqual([]);
});

it("drops a check that is cancelled, and a crawl whose project is deleted", async () => {
  const site = await newSite();
  const access = await crawled(site);
  const stalled = stallAt(site, "/news/");
  await startCrawl(access, { purpose: "check", address: site.url, render: false });
  await stalled;
  await stopCrawl(access);
  expect(await readCrawlState(access)).toBeNull();

  await startCrawl(access, { purpose: "merge", address: site.url, render: false });
  await deleteProject(access);
  await resumeCrawls();
  expect(await settled(access)).toContain("can no longer edit");
  expect(await checkOf(access)).toBeUndefined();
});

it("refuses a local host that is not allowed, also after a redirect, and says how to allow it", async () => {
  const [site, hidden] = [await newSite(), await newSite()];
  const host = `localhost:${hidden.port}`;
  site.intercept = ({ url }, response) =>
    url === "/" && response.writeHead(302, { location: `http://${host}/` }).end();
  const access = await newProject({ pages: [{ path: "/" }] });
  for (const address of [host, site.url]) {
    expect(await run(access, address)).toMatch(
      new RegExp(`private or local network.* adding ${host} to CLICKPLAN_CRAWL_HOSTS`),
    );
  }
  expect(hidden.requests).toEqual([]);
});

it("takes no folder or other scheme for an address, and leaves no project behind", async () => {
  const planner = await newPlanner();
  for (const address of [import.meta.dirname, "./tests", `file://${import.meta.dirname}`, ""]) {
    await expect(crawlProject(planner, address)).rejects.toThrow("Only http and https");
  }
  expect(await db().member.count({ where: { userId: planner.id } })).toBe(0);
});

it.each([
  ["is down", (_, response) => response.destroy(), /did not answer.*Check that the site is up/],
  [
    "forbids crawling",
    (_, response) => response.end("User-agent: *\nDisallow: /"),
    /robots\.txt.*allow the user agent/,
  ],
  [
    "needs a sign-in",
    ({ url }, response) => url === "/" && response.writeHead(401).end(),
    /sign-in/,
  ],
  [
    "loops",
    ({ url }, response) => url === "/" && response.writeHead(302, { location: "/" }).end(),
    /redirect/,
  ],
])("names the cause when a site %s, and changes nothing", async (_, intercept, message) => {
  const site = Object.assign(await newSite(), { intercept });
  const access = await newProject({ pages: [{ path: "/" }, { path: "/apply/", limit: 1 }] });
  const before = await readPlan(access);
  expect(await run(access, site.url)).toMatch(message);
  expect(await readPlan(access)).toEqual(before);
});

it("keeps a planner's exclusions for later crawls, and a password only sealed and while it crawls", async () => {
  const site = await newSite();
  const signIn = { user: "preview", password: "open sesame" };
  const stored: unknown[] = [];
  site.intercept = ({ headers }, response) =>
    headers.authorization !== `Basic ${btoa("preview:open sesame")}` &&
    response.writeHead(401).end();
  const access = await newProject({ pages: [] });
  const request = { purpose: "merge", address: site.url, render: false, signIn } as const;
  for (const choices of [{ exclude: ["/jobs/"] }, undefined]) {
    await startCrawl(access, { ...request, choices });
    stored.push(
      (await db().crawlRun.findUnique({ where: { projectId: access.projectId } }))?.signIn,
    );
    expect(await settled(access)).toBeUndefined();
  }
  expect(site.requests).toContain("/visit/");
  expect(site.requests).not.toContain("/jobs/");
  expect(stored[0]).toMatch(/^[\w-]+\.[\w-]+\.[\w-]+$/);
  expect(await run(access, site.url)).toContain("401");
});

it("gives up on a crawl whose server keeps stopping", async () => {
  const site = await newSite();
  const access = await newProject({ pages: [] });
  const { projectId, planner } = access;
  await db().crawlRun.create({
    data: {
      projectId,
      userId: planner.id,
      purpose: "merge",
      address: site.url,
      render: false,
      restarts: 4,
    },
  });
  await resumeCrawls();
  expect(await settled(access)).toContain("given up");
  expect(site.requests).toEqual([]);
});
