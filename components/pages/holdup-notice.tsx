import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { PageEditor, type Holdup } from "@/lib/editing/editor";
import { pathOf } from "@/lib/editing/edits";
import { describeValue } from "@/lib/editing/fields";
import type { Conflict, Edit } from "@/lib/editing/schema";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { titleFromPath } from "@/lib/plan/titles";
import { countOf } from "@/lib/plan/words";

const CLASHES_SHOWN = 50;

interface HoldupNoticeProps {
  editor: PageEditor;
  holdup: Holdup;
  /** How many later changes wait behind it. */
  waiting: number;
  onDone: () => void;
}

/** Not a dialog: one that opened while a planner typed on would take the next Enter for an answer. */
export function HoldupNotice({ editor, holdup, waiting, onDone }: HoldupNoticeProps): ReactElement {
  const { label, edits } = holdup.change;
  const later = waiting > 0 ? ` ${countOf(waiting, "later change")} will be saved after it.` : "";
  const choice = (words: string, act: () => void): ReactElement => (
    <Button
      size="sm"
      onClick={() => {
        act();
        onDone();
      }}
    >
      {words}
    </Button>
  );

  if ("failure" in holdup) {
    return (
      <Notice
        tone="bad"
        title={`Not saved: ${label}`}
        actions={
          <>
            {choice("Try again", () => editor.retry())}
            {choice("Discard it", () => editor.discard())}
          </>
        }
      >
        {holdup.failure} Your change is kept while this tab is open.{later}
      </Notice>
    );
  }

  const { conflicts } = holdup;
  const isGone = conflicts.every(({ theirs }) => !theirs);
  const pages = conflicts.length === 1 ? "this page" : "these pages";
  return (
    <Notice
      tone="warn"
      title={`Someone else has ${isGone ? "deleted" : "changed"} ${pages}`}
      actions={
        <>
          {choice(isGone ? "Carry on" : "Keep theirs", () => editor.settle("theirs"))}
          {!isGone && choice("Use mine", () => editor.settle("mine"))}
        </>
      }
    >
      Your change is not saved{isGone ? "" : " until you choose"}.{later}
      <Clashes edits={edits} conflicts={conflicts} />
    </Notice>
  );
}

function Clashes({ edits, conflicts }: { edits: Edit[]; conflicts: Conflict[] }): ReactElement {
  const rows = conflicts.slice(0, CLASHES_SHOWN).flatMap(({ index, theirs, fields }) => {
    const edit = edits[index];
    return fields.map((field) => (
      <tr key={`${index} ${field}`} className="border-current/10 *:py-1.5">
        <Th scope="row">{theirs?.title ?? titleFromPath(pathOf(edit))}</Th>
        <Td>{FIELD_NAMES[field]}</Td>
        <Td>{theirs ? describeValue(theirs[field]) : "Page deleted"}</Td>
        <Td>{edit.kind === "set" ? describeValue(edit.to[field]) : "Remove the page"}</Td>
      </tr>
    ));
  });
  return (
    <div className="mt-1 grid max-h-40 max-w-2xl grid-rows-[minmax(0,1fr)_auto]">
      <Table label="Their values and yours">
        <thead>
          <tr className="*:py-1.5">
            {["Page", "Field", "Theirs", "Mine"].map((heading) => (
              <Th key={heading}>{heading}</Th>
            ))}
          </tr>
        </thead>
        <tbody>{rows}</tbody>
      </Table>
      {conflicts.length > CLASHES_SHOWN && (
        <p>And {countOf(conflicts.length - CLASHES_SHOWN, "more page")}.</p>
      )}
    </div>
  );
}
