import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { TakingPart } from "@/components/participant/taking-part";
import { findStudyAccess } from "@/lib/server/access/scopes";
import { isId } from "@/lib/server/ids";
import { welcomeOf } from "@/lib/server/studies/sitting";

export const metadata: Metadata = { title: "Menu test" };

export default async function StudyPage({
  params,
  searchParams,
}: {
  params: Promise<{ token: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}): Promise<ReactElement> {
  const { token } = await params;
  const access = (isId(token) && (await findStudyAccess(token))) || notFound();
  const welcome = welcomeOf(JSON.parse(access.design));
  const sent = welcome.panelParameter && (await searchParams)[welcome.panelParameter];
  const panelId = typeof sent === "string" ? sent.replace(/\p{C}/gu, "").slice(0, 200) : undefined;
  return (
    <main id="main">
      <TakingPart token={token} welcome={welcome} panelId={panelId} isOpen={access.isOpen} />
    </main>
  );
}
