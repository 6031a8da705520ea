import { describe, expect, it } from "vitest";
import { findOwnerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { listOwnPages } from "@/lib/server/owners/own-pages";
import { explainPlace, findChosenResult, readPlaces } from "@/lib/server/owners/places";
import { readRound } from "@/lib/server/owners/reads";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import {
  addOwner,
  createLinks,
  removeOwner,
  renameOwner,
  revokeLink,
} from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { startSolve } from "@/lib/server/results/solving";
import { listScenarioNames } from "@/lib/server/scenarios/reads";
import { chooseScenario } from "@/lib/server/scenarios/writes";
import { useDatabase } from "@/tests/support/database";
import { ended } from "@/tests/support/projects";
import { newSite, pagesOf } from "./site";

useDatabase();

const pathsOf = async (owner, query?) => (await pagesOf(owner, query)).map(({ path }) => path);

describe("an owner's pages", () => {
  it("are those of their sections, less headings and what has its own owner", async () => {
    const { access, admissions, library } = await newSite();
    expect(await pathsOf(admissions)).toEqual(["/study/", "/study/apply/", "/study/fees/"]);
    expect(await pathsOf(library)).toEqual(["/study/books/", "/library/hours/", "/library/rooms/"]);
    expect(await readRound(access)).toMatchObject({
      unowned: 1,
      owners: [
        { name: "Admissions", pages: 3, sections: { count: 1, titles: ["Study"] } },
        { name: "Library", pages: 3, sections: { count: 2, titles: ["Books", "Library"] } },
      ],
    });
  });

  it.each([
    ["assigned", { kind: "set", path: "/study/fees/", from: {}, to: { owner: "Library" } }],
    ["moved", { kind: "set", path: "/study/fees/", from: {}, to: { parent: "/library/" } }],
    ["added", { kind: "add", page: { path: "/library/fees/" } }],
  ] as const)("take in a page as soon as it is %s", async (_, edit) => {
    const { access, library } = await newSite();
    await editPages(access, [edit]);
    expect(await pathsOf(library, { search: "fees" })).toHaveLength(1);
  });

  it("pass to the section above when the owner is removed", async () => {
    const { access, admissions, library } = await newSite();
    await removeOwner(access, library.ownerId);
    expect(await pathsOf(admissions)).toContain("/study/books/");
    expect(await readRound(access)).toMatchObject({ unowned: 3 });
  });

  it("come a screenful at a time, and are searched without capitals or accents", async () => {
    const news = Array.from({ length: 60 }, (_, index) => ({ path: `/news/${index}` }));
    const special = { path: "/news/x", title: "École 100%", limit: 2 };
    const { admissions } = await newSite({
      pages: [{ path: "/news/", owner: "Admissions" }, ...news, special],
    });
    const list = (query) => listOwnPages(admissions, { ...FIRST_PAGES, ...query });
    expect(await list({ start: 50 })).toMatchObject({
      start: 50,
      matches: 62,
      items: { length: 12 },
    });
    expect(await list({ start: 75 })).toMatchObject({ start: 0, items: { length: 25 } });
    for (const query of [{ search: "ecole" }, { search: "%" }, { limited: true }]) {
      expect(await pathsOf(admissions, query)).toEqual(["/news/x"]);
    }
  });
});

it("refuses an owner's name that differs from another only in capitals", async () => {
  const { access, library } = await newSite();
  const id = library.ownerId;
  await expect(addOwner(access, "library")).rejects.toThrow("already an owner called “Library”");
  await expect(renameOwner(access, { id, name: "Admissions" })).rejects.toThrow("already");
  await renameOwner(access, { id, name: "LIBRARY" });
  expect((await readRound(access)).owners[1]).toMatchObject({ name: "LIBRARY", pages: 3 });
});

it("stores no link, and ends one that is replaced or revoked", async () => {
  const { access, links, admissions, library } = await newSite();
  expect(JSON.stringify(await db().owner.findMany())).not.toContain(links[0].token);
  const [replacement] = await createLinks(access, [admissions.ownerId]);
  await revokeLink(access, library.ownerId);
  for (const { token } of links) expect(await findOwnerAccess(token)).toBeUndefined();
  expect(await findOwnerAccess(replacement.token)).toEqual(admissions);
});

it("shows an owner what they got and why, once a solved scenario is chosen", async () => {
  const { access, admissions } = await newSite({
    settings: { homeWidth: 2, promotions: [] },
    pages: [
      { path: "/visit", owner: "Admissions" },
      { path: "/apply", owner: "Admissions", limit: 1, penalty: 5 },
      { path: "/hours", owner: "Library", limit: 1, penalty: 8 },
    ],
  });
  const [{ id }] = await listScenarioNames(access);
  await ended(access, startSolve(access, id));
  expect(await findChosenResult(admissions)).toBeNull();
  await expect(readPlaces(admissions, FIRST_PAGES)).rejects.toThrow("has not published");

  await chooseScenario(access, id, true);
  expect(await readPlaces(admissions, FIRST_PAGES)).toMatchObject({
    limits: 1,
    missed: 1,
    items: [
      { path: "/apply", clicks: 2, limit: 1, missed: true },
      { path: "/visit", clicks: 2, missed: false },
    ],
  });
  const reasons = (await ended(admissions, explainPlace(admissions, "/apply"))).value.sentences;
  expect(reasons).toContain("It wins with a penalty above 8; it has 5 now.");
  expect(reasons.join()).not.toMatch(/Hours|Library/);
  await expect(explainPlace(admissions, "/hours")).rejects.toThrow("no longer one of yours");
});

it("tells an owner of a page in the footer or out of the navigation, and lists no link", async () => {
  const { access, admissions } = await newSite({
    pages: [
      { path: "/", owner: "Admissions" },
      { path: "/terms", place: "footer" },
      { path: "/thanks", place: "none", limit: 3 },
      { path: "/shop", link: "https://shop.example.net/" },
    ],
  });
  expect((await pagesOf(admissions)).map(({ path }) => path)).toEqual(["/", "/terms", "/thanks"]);

  const [{ id }] = await listScenarioNames(access);
  await ended(access, startSolve(access, id));
  await chooseScenario(access, id, true);
  expect((await readPlaces(admissions, FIRST_PAGES)).items).toMatchObject([
    { path: "/thanks", clicks: null, missed: true, trail: ["Not in the navigation"] },
    { path: "/", clicks: 0 },
    { path: "/terms", clicks: 1, trail: ["Footer", "Terms"] },
  ]);
  const { value } = await ended(admissions, explainPlace(admissions, "/thanks"));
  expect(value.sentences[0]).toContain("is out of the navigation");
});
