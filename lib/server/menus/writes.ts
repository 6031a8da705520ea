import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { replaceChoice } from "@/lib/analysis/menus/menu-choices";
import { menuChoiceSchema, menuChoicesSchema, type MenuChoices } from "@/lib/plan/schema";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { idSchema } from "@/lib/server/ids";
import { checkNotPublished, missingScenario } from "@/lib/server/scenarios/rules";

export const menuEditSchema = z.object({
  scenarioId: idSchema,
  /** The choice that applied to the menu when the planner saw it. */
  previous: menuChoiceSchema.optional(),
  next: menuChoiceSchema.optional(),
});

interface MenuEditOutcome {
  /** False if someone else has changed the same menu in the meantime. */
  saved: boolean;
  /** Everyone's choices, as they now stand. */
  choices: MenuChoices;
}

/** Changes one menu's choice. The project's revision stays as it is: no result can go stale. */
export function saveMenuChoice(
  { projectId }: EditorAccess,
  { scenarioId, previous, next }: z.output<typeof menuEditSchema>,
): Promise<MenuEditOutcome> {
  const where = { id: scenarioId, projectId };
  return transaction(async (tx) => {
    // Read by way of a write, which holds the row until the transaction ends.
    const [scenario] = await tx.scenario.updateManyAndReturn({ where, data: { projectId } });
    if (!scenario) missingScenario();
    checkNotPublished(scenario);

    const current = menuChoicesSchema.parse(JSON.parse(scenario.menuChoices));
    const replaced = current.menus.find((choice) => isDeepStrictEqual(choice, previous));
    const isOvertaken = previous
      ? !replaced
      : current.menus.some(
          ({ section, holds }) => section === next?.section && isDeepStrictEqual(holds, next.holds),
        );
    if (isOvertaken) return { saved: false, choices: current };

    const choices = replaceChoice(current, replaced, next);
    await tx.scenario.update({ where, data: { menuChoices: JSON.stringify(choices) } });
    return { saved: true, choices };
  });
}
