import { SlidersHorizontal } from "lucide-react";
import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { mainScenarioOf } from "@/app/_server/start";
import { NewScenario } from "@/components/scenarios/new-scenario";
import { Screen } from "@/components/shell/screen";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { canEdit } from "@/lib/server/access/scopes";

export const metadata: Metadata = { title: "Plan" };

export default async function ScenariosPage({ params }: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  const main = await mainScenarioOf(access);
  if (main) redirect(main);

  return (
    <Screen title="Plan">
      <Card>
        <EmptyState
          icon={<SlidersHorizontal />}
          title="No scenarios yet"
          actions={canEdit(access) && <NewScenario projectId={access.projectId} />}
        >
          A scenario says how wide menus may be and whose wishes weigh most. Solving it gives the
          menus.
        </EmptyState>
      </Card>
    </Screen>
  );
}
