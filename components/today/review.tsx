import type { ReactElement } from "react";
import { canEdit, type ViewerAccess } from "@/lib/server/access/scopes";
import { readDismissed, readReview, readWishes } from "@/lib/server/reviews/reads";
import { findWorkingScenario } from "@/lib/server/scenarios/working";
import { Findings } from "./findings";
import { TodaysMenus } from "./todays-menus";
import { WishesPanel } from "./wishes";

/** Today's menus, what is wrong with them, and what people cannot find. */
export async function TodaysReview({
  access,
  isGuess,
}: {
  access: ViewerAccess;
  isGuess: boolean;
}): Promise<ReactElement> {
  const scenario = await findWorkingScenario(access);
  const [{ menus, ...found }, dismissed, wishes] = await Promise.all([
    readReview(access, scenario?.id),
    readDismissed(access),
    readWishes(access, scenario?.id),
  ]);
  const hasEntries = Object.values(menus).some(({ children }) => children.length > 0);
  const working = { projectId: access.projectId, canEdit: canEdit(access), scenario };
  return (
    <div className="grid items-start gap-5 lg:grid-cols-[1fr_20rem]">
      <div className="grid min-w-0 gap-5">
        <Findings {...found} {...working} dismissed={dismissed} hasMenus={!isGuess && hasEntries} />
        <WishesPanel wishes={wishes} {...working} />
      </div>
      {hasEntries && <TodaysMenus menus={menus} />}
    </div>
  );
}
