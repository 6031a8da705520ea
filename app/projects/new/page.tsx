import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requirePlanner } from "@/app/_server/guards";
import { AccountMenu } from "@/components/account/account-menu";
import { NewProject } from "@/components/import/new-project";
import { Screen } from "@/components/shell/screen";
import { TopBar } from "@/components/shell/top-bar";

export const metadata: Metadata = { title: "New project · Clickplan" };

export default async function NewProjectPage(): Promise<ReactElement> {
  const planner = await requirePlanner();
  return (
    <>
      <TopBar account={<AccountMenu planner={planner} />} />
      <Screen
        title="New project"
        description="Start from your site's address, or from any file that lists its pages."
      >
        <NewProject />
      </Screen>
    </>
  );
}
