import { useState, type ReactElement } from "react";
import { listOwnPagesAction, submitNeedsAction } from "@/app/owner/[token]/actions";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/plan/words";
import type { Outcome } from "@/lib/server/outcome";
import type { OwnPage, Standing } from "@/lib/server/owners/own-pages";
import type { Listing } from "@/lib/server/owners/schema";
import { NeedRow } from "./need-row";
import { PageList } from "./page-list";
import { SubmitBar } from "./submit-bar";
import { useTypedNeeds } from "./use-typed-needs";
import { useListing } from "./use-listing";

export interface NeedsFormProps {
  token: string;
  standing: Standing;
  firstPages: Listing<OwnPage>;
}

export function NeedsForm({ token, standing, firstPages }: NeedsFormProps): ReactElement {
  const { isClosed } = standing;
  const [store, { needs, points }] = useTypedNeeds(token, standing.points);
  const [submittedAt, setSubmittedAt] = useState(standing.submittedAt);
  const [unsaved, setUnsaved] = useState<OwnPage[]>([]);

  const pages = useListing(async (query) => {
    await store.save();
    setUnsaved(store.listStuck().map(({ page }) => page));
    const outcome = await listOwnPagesAction(token, query);
    if (outcome.ok) store.adopt(outcome.value.items);
    return outcome;
  }, firstPages);

  // Why submitting failed stays on show until the owner changes something.
  const [triedWith, setTriedWith] = useState(needs);
  const submit = useAction(async (): Promise<Outcome<Date>> => {
    await store.retry();
    setTriedWith(store.getState().needs);
    if (store.listStuck().length === 0) return submitNeedsAction(token, undefined);
    return { ok: false, message: "Some changes are not saved. Put them right, then submit." };
  }, setSubmittedAt);

  const renderRow = (page: OwnPage): ReactElement => (
    <NeedRow key={page.id} {...{ page, store, isClosed }} typed={needs.get(page.id)} />
  );
  // A change that needed attention stays within reach, wherever the owner pages or searches to.
  const inView = new Set(pages.listing?.items.map(({ id }) => id));
  const leftBehind = unsaved.filter(({ id }) => !inView.has(id));

  return (
    // The margin keeps whatever takes the focus clear of the bar at the bottom.
    <div className="flex flex-col gap-5 **:scroll-mb-32">
      {isClosed ? (
        <Notice title="The round has closed">
          You can read what you entered, but no longer change it. Once the web team has chosen a
          layout, this link shows what you got.
        </Notice>
      ) : (
        <Introduction budget={points.budget} />
      )}
      {leftBehind.length > 0 && (
        <Card>
          <ul aria-label="Pages that were not saved" className="divide-y">
            {leftBehind.map(renderRow)}
          </ul>
        </Card>
      )}
      <PageList state={pages} total={standing.pages}>
        {renderRow}
      </PageList>
      {!isClosed && (
        <SubmitBar
          points={points}
          needs={[...needs.values()]}
          submittedAt={submittedAt}
          isSubmitting={submit.pending}
          refusal={triedWith === needs ? submit.failure?.message : undefined}
          onSubmit={() => submit.run()}
        />
      )}
    </div>
  );
}

function Introduction({ budget }: { budget: number | null }): ReactElement {
  return (
    <p className="text-base text-pretty text-muted [&_b]:font-semibold [&_b]:text-ink">
      For each page that must be easy to find, set a <b>limit</b>: the most clicks it should take
      from the home page. Not every limit can be met, so add a <b>penalty</b>: the more points you
      give a page, the harder the new menus try to meet its limit.
      {budget !== null && (
        <span className="mt-2 block">
          You have <b>{countOf(budget, "point")}</b> to share among your pages.
        </span>
      )}
    </p>
  );
}
