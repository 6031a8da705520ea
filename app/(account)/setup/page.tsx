import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { connection } from "next/server";
import type { ReactElement } from "react";
import { AccountCard } from "@/components/account/account-card";
import { NEW_ACCOUNT_FIELDS } from "@/components/account/fields";
import { ActionForm } from "@/components/ui/action-form";
import { hasAdmin } from "@/lib/server/auth/setup";
import { config } from "@/lib/server/config";
import { setUpAction } from "../actions";

export const metadata: Metadata = { title: "Set up" };

const CODE_FIELD = {
  name: "code",
  label: "Set-up code",
  autoComplete: "off",
  hint: "The server printed it when it started. It keeps strangers from getting here first.",
} as const;

export default async function SetupPage(): Promise<ReactElement> {
  await connection();
  if (await hasAdmin()) redirect("/sign-in");
  return (
    <AccountCard
      title="Welcome to Clickplan"
      description="Create the admin account, then look round an example project. You can invite your team later."
      footer="No email is ever sent: the address is only for signing in."
    >
      <ActionForm
        wide
        fields={[...NEW_ACCOUNT_FIELDS, ...(config().exposed ? [CODE_FIELD] : [])]}
        action={setUpAction}
        submit="Create account"
      />
    </AccountCard>
  );
}
