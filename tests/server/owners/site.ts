import { expect } from "vitest";
import type { PlanInput } from "@/lib/plan/schema";
import { findOwnerAccess } from "@/lib/server/access/scopes";
import { listOwnPages } from "@/lib/server/owners/own-pages";
import { readRound } from "@/lib/server/owners/reads";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import { createLinks, setBudget } from "@/lib/server/owners/writes";
import { newProject } from "@/tests/support/projects";

const PAGES = [
  { path: "/" },
  { path: "/study/", owner: "Admissions" },
  { path: "/study/apply/", title: "Apply" },
  { path: "/study/fees/", title: "Fees" },
  { path: "/study/books/", owner: "Library" },
  { path: "/library/", owner: "Library", linkless: true },
  { path: "/library/hours/" },
  { path: "/library/rooms/" },
];

type SiteOptions = Partial<PlanInput> & { budget?: number | null };

/** A project whose owners all have links. `admissions` is how that owner reaches it. */
export async function newSite({ budget = null, ...plan }: SiteOptions = {}) {
  const access = await newProject({ pages: PAGES, ...plan });
  await setBudget(access, { budget });
  const ids = (await readRound(access)).owners.map(({ id }) => id);
  const links = await createLinks(access, ids);
  const [admissions, library] = await Promise.all(
    links.map(async ({ token }) => (await findOwnerAccess(token)) ?? expect.unreachable()),
  );
  return { access, links, admissions, library };
}

export async function pagesOf(owner, query = {}) {
  return (await listOwnPages(owner, { ...FIRST_PAGES, ...query })).items;
}
