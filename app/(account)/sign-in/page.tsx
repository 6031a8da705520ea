import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { currentPlanner } from "@/app/_server/session";
import { AccountCard } from "@/components/account/account-card";
import { SIGN_IN_FIELDS } from "@/components/account/fields";
import { ActionForm } from "@/components/ui/action-form";
import { hasAdmin } from "@/lib/server/auth/setup";
import { signInAction } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactElement> {
  if (await currentPlanner()) redirect("/");
  if (!(await hasAdmin())) redirect("/setup");
  return (
    <AccountCard
      title="Sign in"
      description="No account? Ask your web team for an invitation link."
      footer={
        <>
          Forgotten your password? Whoever runs Clickplan can give you a new one with{" "}
          <code className="text-xs whitespace-nowrap">clickplan reset-password</code>.
        </>
      }
    >
      <ActionForm wide fields={SIGN_IN_FIELDS} action={signInAction} submit="Sign in" />
    </AccountCard>
  );
}
