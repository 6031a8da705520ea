import { ExternalLink, Lock } from "lucide-react";
import { useId, type ReactElement } from "react";
import { CommentButton } from "@/components/comments/comment-button";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input, Select, Textarea } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { DEFAULT_PENALTY } from "@/lib/plan/demands";
import { IMPORTANCE, importanceOf } from "@/lib/plan/importance";
import { decodeEscapes } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { OwnPage } from "@/lib/server/owners/own-pages";
import type { Need } from "@/lib/server/owners/schema";
import { textOf, type NeedText, type TypedNeed, type TypedNeeds } from "./typed-needs";

const USUAL_LIMITS = [1, 2, 3, 4, 5, 6, 7, 8];

const LOCKS = { home: "The home page needs no limit", required: "Required by the web team" };

/** What an owner should know before asking for a limit. */
const PLACE_NOTES: Record<Place, string | undefined> = {
  menu: undefined,
  list: "Listed on its section’s page",
  footer: "In the footer",
  utility: "Above the main menu, so 1 click away",
  none: "Not in the navigation, so a limit cannot be met",
};

interface NeedRowProps {
  page: OwnPage;
  typed: TypedNeed | undefined;
  store: TypedNeeds;
  isClosed: boolean;
}

export function NeedRow({ page, typed, store, isClosed }: NeedRowProps): ReactElement {
  const titleId = useId();
  const isEditable = !isClosed && !page.locked;
  return (
    <li className="p-4 sm:px-5">
      <div
        role="group"
        aria-labelledby={titleId}
        className="grid grid-cols-2 gap-x-3 gap-y-2.5 sm:grid-cols-[1fr_8.5rem_7rem]"
      >
        <PageHeading id={titleId} page={page} />
        {isEditable ? (
          <NeedFields page={page} typed={typed} store={store} />
        ) : (
          <FixedNeed page={page} />
        )}
        {typed && <Trouble typed={typed} store={store} />}
      </div>
    </li>
  );
}

function PageHeading({ id, page }: { id: string; page: OwnPage }): ReactElement {
  const { title, path, address, visits, crawlDepth, place } = page;
  const facts = [
    place && PLACE_NOTES[place],
    visits !== undefined && countOf(visits, "visit"),
    crawlDepth !== undefined && `crawl depth ${crawlDepth}`,
  ].filter(Boolean);
  const shownPath = <span className="truncate">{decodeEscapes(path)}</span>;
  return (
    <div className="min-w-0 max-sm:col-span-full">
      <h2 id={id} className="text-base font-medium wrap-anywhere">
        {title}
      </h2>
      <p className="flex flex-wrap items-center gap-x-3 text-xs/6 text-muted">
        {address ? (
          <a
            href={address}
            target="_blank"
            rel="noreferrer"
            className="flex max-w-full items-center gap-1 hover:link [&_svg]:size-3"
          >
            {shownPath} <ExternalLink aria-label="opens in a new tab" />
          </a>
        ) : (
          shownPath
        )}
        {facts.length > 0 && <span>{facts.join(" · ")}</span>}
        <CommentButton path={path} title={title} />
      </p>
    </div>
  );
}

function NeedFields({ page, typed, store }: Omit<NeedRowProps, "isClosed">): ReactElement {
  const text = typed?.text ?? textOf(page.need);
  const limits = [...new Set([...USUAL_LIMITS, page.need.limit ?? 1])];
  const edit = (change: Partial<NeedText>): void => store.edit(page, change);
  const control = (name: keyof Need): object => ({
    value: text[name],
    onBlur: store.save,
    "aria-invalid": typed?.failure?.field === name || undefined,
  });

  return (
    <>
      <Field label="Limit" className="text-xs">
        {({ id }) => (
          <Select
            id={id}
            {...control("limit")}
            onChange={({ target: { value: limit } }) =>
              edit(limit ? { limit } : { limit, penalty: "" })
            }
          >
            <option value="">No limit</option>
            {limits.map((limit) => (
              <option key={limit} value={limit}>
                {countOf(limit, "click")}
              </option>
            ))}
          </Select>
        )}
      </Field>
      {(text.limit || text.penalty) && (
        <Field label="Penalty" className="text-xs">
          {({ id }) => (
            <Input
              id={id}
              {...control("penalty")}
              inputMode="decimal"
              autoComplete="off"
              placeholder={String(DEFAULT_PENALTY)}
              onChange={(event) => edit({ penalty: event.target.value })}
            />
          )}
        </Field>
      )}
      <div className="col-span-full flex flex-wrap gap-1.5">
        {Object.entries(IMPORTANCE).map(([level, { name, meaning, limit, penalty }]) => (
          <Button
            key={level}
            size="sm"
            title={`${meaning}, for ${countOf(penalty, "point")}`}
            aria-pressed={
              level ===
              importanceOf({
                limit: Number(text.limit),
                penalty: text.penalty ? Number(text.penalty) : undefined,
              })
            }
            className="aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent"
            onClick={() => edit({ limit: String(limit), penalty: String(penalty) })}
          >
            {name}
          </Button>
        ))}
      </div>
      {(text.limit || text.reason) && (
        <Textarea
          aria-label="Reason"
          placeholder="Why does it matter? (optional)"
          rows={1}
          className="col-span-full field-sizing-content"
          {...control("reason")}
          onChange={(event) => edit({ reason: event.target.value })}
        />
      )}
    </>
  );
}

function FixedNeed({ page: { need, locked } }: { page: OwnPage }): ReactElement {
  return (
    <>
      <div className="col-span-2 sm:text-right">
        {locked !== "home" && <p>{describeNeed(locked ? { limit: need.limit } : need)}</p>}
        {locked && (
          <p className="inline-flex items-center gap-1 text-xs text-muted [&_svg]:size-3">
            <Lock aria-hidden /> {LOCKS[locked]}
          </p>
        )}
      </div>
      {need.reason && <p className="col-span-full wrap-anywhere text-muted">{need.reason}</p>}
    </>
  );
}

function Trouble({
  typed,
  store,
}: {
  typed: TypedNeed;
  store: TypedNeeds;
}): ReactElement | undefined {
  const { theirs, failure } = typed;
  const choice = (label: string, onClick: () => void): ReactElement => (
    <Button size="sm" onClick={onClick}>
      {label}
    </Button>
  );

  if (theirs) {
    return (
      <Notice
        tone="warn"
        title="Someone else has just changed this page"
        className="col-span-full"
        actions={
          <>
            {choice("Keep mine", () => store.keep(typed, "mine"))}
            {choice("Use theirs", () => store.keep(typed, "theirs"))}
          </>
        }
      >
        {describeNeed(theirs)}. {theirs.reason && `“${theirs.reason}”`}
      </Notice>
    );
  }
  if (!failure) return undefined;
  return (
    <Notice
      tone="bad"
      title="Not saved"
      className="col-span-full"
      actions={
        <>
          {!failure.field && choice("Try again", store.retry)}
          {choice("Undo", () => store.keep(typed, "theirs"))}
        </>
      }
    >
      {failure.message}
    </Notice>
  );
}

function describeNeed({ limit, penalty }: Need): string {
  const clicks = limit === undefined ? "No limit" : `Within ${countOf(limit, "click")}`;
  return penalty === undefined ? clicks : `${clicks}, penalty ${formatNumber(penalty)}`;
}
