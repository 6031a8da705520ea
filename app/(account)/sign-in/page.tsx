import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import type { ProjectProps } from "@/app/_server/guards";
import { currentPlanner } from "@/app/_server/session";
import { AccountCard } from "@/components/account/account-card";
import { SIGN_IN_FIELDS } from "@/components/account/fields";
import { ActionForm } from "@/components/ui/action-form";
import { nextScreenSchema } from "@/lib/server/auth/schema";
import { hasAdmin } from "@/lib/server/auth/setup";
import { signInAction } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: Pick<ProjectProps, "searchParams">): Promise<ReactElement> {
  const next = nextScreenSchema.parse((await searchParams).next) ?? "/";
  if (await currentPlanner()) redirect(next);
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
      <ActionForm
        wide
        fields={[...SIGN_IN_FIELDS, { name: "next", defaultValue: next }]}
        action={signInAction}
        submit="Sign in"
      />
    </AccountCard>
  );
}
