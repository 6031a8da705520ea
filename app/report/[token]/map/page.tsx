import { FileText } from "lucide-react";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactElement } from "react";
import { SharedMap } from "@/components/map/shared-map";
import { DisabledUntilReady } from "@/components/shell/disabled-until-ready";
import { TopBar } from "@/components/shell/top-bar";
import { ButtonLink } from "@/components/ui/button";
import { findReportAccess } from "@/lib/server/access/scopes";
import { findSharedMap } from "@/lib/server/reports/reads";

export const metadata: Metadata = { title: "Site map" };

export default async function SharedMapPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactElement> {
  const { token } = await params;
  const scope = (await findReportAccess(token)) ?? notFound();
  const map = await findSharedMap(scope);
  if (!map) redirect(`/report/${token}`);
  return (
    <div className="flex h-dvh flex-col">
      <TopBar />
      <main id="main" className="flex min-h-0 flex-1 flex-col">
        <DisabledUntilReady>
          <div className="flex items-center gap-3 border-b bg-surface px-3 py-2">
            <h1 className="flex-1 truncate pl-1 text-base font-semibold">{map.title}</h1>
            <ButtonLink size="sm" variant="ghost" prefetch={false} href={`/report/${token}`}>
              <FileText /> Report
            </ButtonLink>
          </div>
          <SharedMap {...map} />
        </DisabledUntilReady>
      </main>
    </div>
  );
}
