import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { currentPlanner } from "@/app/_server/session";
import { AccountCard } from "@/components/account/account-card";
import { NEW_ACCOUNT_FIELDS, SIGN_IN_FIELDS } from "@/components/account/fields";
import { ROLES } from "@/components/account/roles";
import { ActionForm } from "@/components/ui/action-form";
import { ButtonLink } from "@/components/ui/button";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import { findInvitation, hasInvitedRole } from "@/lib/server/members/invitations";
import { joinAction, joinWithNewAccountAction, signInAction } from "../../actions";

export const metadata: Metadata = { title: "Invitation" };

export default async function InvitationPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactElement> {
  const { token } = await params;
  const invitation = (await findInvitation(token)) ?? notFound();
  const planner = await currentPlanner();
  const { project, role } = invitation;

  if (planner && (await hasInvitedRole(planner, invitation))) {
    return (
      <AccountCard
        title={`You are already in ${project.name}`}
        description="This invitation has not been used, so you can still pass it on."
      >
        <ButtonLink variant="primary" href={`/projects/${project.id}`}>
          Open the project
        </ButtonLink>
      </AccountCard>
    );
  }

  const hidden = { name: "invitation", value: token } as const;
  return (
    <AccountCard
      title={`Join ${project.name}`}
      description={`You are invited to help plan this site’s menus. ${ROLES[role].description}`}
      footer={planner && `You are signed in as ${planner.email}.`}
    >
      {planner ? (
        <ActionForm wide fields={[hidden]} action={joinAction} submit="Join the project" />
      ) : (
        <Tabs defaultValue="new" className="grid gap-5">
          <TabList aria-label="Account">
            <Tab value="new">New account</Tab>
            <Tab value="existing">I have an account</Tab>
          </TabList>
          <TabPanel value="new">
            <ActionForm
              wide
              fields={[...NEW_ACCOUNT_FIELDS, hidden]}
              action={joinWithNewAccountAction}
              submit="Create account and join"
            />
          </TabPanel>
          <TabPanel value="existing">
            <ActionForm
              wide
              fields={[...SIGN_IN_FIELDS, hidden]}
              action={signInAction}
              submit="Sign in"
            />
          </TabPanel>
        </Tabs>
      )}
    </AccountCard>
  );
}
