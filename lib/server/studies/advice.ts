import { isDeepStrictEqual } from "node:util";
import type { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { hashToken } from "@/lib/server/access/tokens";
import { db } from "@/lib/server/db/client";
import { decide } from "@/lib/server/decisions/writes";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import { readStoredPages } from "@/lib/server/pages/reads";
import { setFields } from "@/lib/server/pages/set-fields";
import { readDecisions } from "@/lib/server/scenarios/decisions";
import { findWorkingScenario, requireWorkingScenario } from "@/lib/server/scenarios/working";
import { decisionFor, type Advice } from "@/lib/study/advice";
import { readAnalysis } from "./reads";
import type { followingSchema } from "./schema";
import type { Analysis } from "./tasks";

/** A piece of advice that is clear enough to show, and whether the plan has followed it. */
export interface AdviceInfo extends Advice {
  variant: number;
  /** The scenario that it goes into. */
  scenario?: { id: string; name: string };
  isFollowed: boolean;
}

/** The same link has the same path, whichever task or study advises it. */
function placeholderFor({ page, section, place }: Advice): string {
  return `${PLACEHOLDERS}also-${hashToken(JSON.stringify([page?.target, section, place])).slice(0, 12)}/`;
}

export async function listAdvice(
  access: ViewerAccess,
  { variants }: Analysis,
): Promise<AdviceInfo[]> {
  const { projectId } = access;
  const listed: AdviceInfo[] = [];
  for (const [variant, { advice, scenarioId }] of variants.entries()) {
    const clear = advice.filter(({ isClear }) => isClear);
    const scenario = await findWorkingScenario(access, scenarioId);
    const decisions = scenario ? await readDecisions(db(), projectId, scenario.id) : [];
    const among = clear.flatMap(({ page }) => (page ? lookupKey(page.target) : []));
    const pages = await readStoredPages(db(), projectId, { by: "key", among });
    const isFollowed = (one: Advice): boolean =>
      one.kind === "list"
        ? decisions.some(
            ({ decision }) => decision.kind === "link" && decision.path === placeholderFor(one),
          )
        : pages.some(
            ({ path, label }) => path === one.page?.target && label && label !== one.page.label,
          );
    listed.push(
      ...clear.map((one) => ({ ...one, variant, scenario, isFollowed: isFollowed(one) })),
    );
  }
  return listed;
}

/** A link is a decision of one scenario. A name is the page's, in all of them. */
export async function followAdvice(
  access: EditorAccess,
  { id, variant, task, menu, label }: z.output<typeof followingSchema>,
): Promise<void> {
  const results = (await readAnalysis(access, id)).variants.at(variant);
  const advice = results?.advice.find(
    (one) => one.task === task && isDeepStrictEqual(one.menu, menu),
  );
  const decision = advice && decisionFor(advice, placeholderFor(advice));
  if (!advice?.page || !decision) throw new InputError("The results no longer give this advice.");
  const scenarioId = await requireWorkingScenario(access, results?.scenarioId);
  if (advice.kind === "list") {
    await decide(access, { scenarioId, decisions: [decision] });
    return;
  }
  if (!label) throw new InputError("Give it a name.", "label");
  await setFields(access, [{ path: advice.page.target, label }]);
}
