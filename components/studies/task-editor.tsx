"use client";

import { Plus, Trash2, X } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { fold } from "@/lib/labels/text";
import { giveaways, type Task } from "@/lib/study/design";
import type { StudyPage } from "@/lib/study/proposals";

interface TaskEditorProps {
  number: number;
  task: Task;
  pages: ReadonlyMap<string, StudyPage>;
  onChange: (task: Task) => void;
  onRemove: () => void;
}

export function TaskEditor({
  number,
  task,
  pages,
  onChange,
  onRemove,
}: TaskEditorProps): ReactElement {
  const [isPicking, setPicking] = useState(false);
  const right = task.pages.flatMap((target) => pages.get(target) ?? []);
  const given = giveaways(
    task.text,
    right.flatMap(({ labels }) => labels),
  );
  const lacking =
    right
      .at(0)
      ?.missingIn.filter((name) => right.every(({ missingIn }) => missingIn.includes(name))) ?? [];
  return (
    <li className="grid gap-2 border-t pt-4">
      <div className="flex items-end gap-2">
        <Field label={`Task ${number}`} className="flex-1">
          {(control) => (
            <Textarea
              {...control}
              rows={1}
              className="field-sizing-content"
              placeholder="A need, in a visitor’s words. Where would you…?"
              value={task.text}
              onChange={({ target }) => onChange({ ...task, text: target.value })}
            />
          )}
        </Field>
        <IconButton label={`Remove task ${number}`} className="mb-0.5" onClick={onRemove}>
          <Trash2 />
        </IconButton>
      </div>
      <div className="flex flex-wrap items-center gap-1.5">
        <span className="text-muted">Right answer:</span>
        {task.pages.map((target) => {
          const trail = pages.get(target)?.trail.join(" › ") ?? target;
          return (
            <span
              key={target}
              className="flex min-w-0 items-center rounded-lg bg-subtle pl-2.5 wrap-anywhere"
            >
              {trail}
              <IconButton
                label={`${trail} is not right`}
                onClick={() =>
                  onChange({ ...task, pages: task.pages.filter((other) => other !== target) })
                }
              >
                <X />
              </IconButton>
            </span>
          );
        })}
        <Button
          variant="ghost"
          size="sm"
          aria-label={`Add a right page to task ${number}`}
          onClick={() => setPicking(true)}
        >
          <Plus aria-hidden /> Add a right page
        </Button>
      </div>
      <div role="status" className="grid gap-1 text-xs font-medium text-warn">
        {given.length > 0 && (
          <p>
            “{given.join("”, “")}” {given.length > 1 ? "are" : "is"} in the answer’s label, so
            people may only match words. Say it another way.
          </p>
        )}
        {lacking.length > 0 && (
          <p>
            Nobody can succeed with {lacking.join(" or ")}: no entry there leads to a right page.
          </p>
        )}
        {right.length === 0 && task.pages.length > 0 && (
          <p>Nobody can succeed: no entry leads to a right page.</p>
        )}
      </div>
      {isPicking && (
        <PagePicker
          pages={[...pages.values()].filter(({ target }) => !task.pages.includes(target))}
          onPick={(target) => onChange({ ...task, pages: [...task.pages, target] })}
          onClose={() => setPicking(false)}
        />
      )}
    </li>
  );
}

const MOST_SHOWN = 50;

function PagePicker({
  pages,
  onPick,
  onClose,
}: {
  pages: StudyPage[];
  onPick: (target: string) => void;
  onClose: () => void;
}): ReactElement {
  const [text, setText] = useState("");
  const wanted = fold(text.trim());
  const found = pages.filter(({ labels, target }) =>
    fold(`${labels.join(" ")} ${target}`).includes(wanted),
  );
  return (
    <Dialog title="Add a right page" onClose={onClose}>
      <Input
        type="search"
        aria-label="Find a page"
        placeholder="Find a page"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <ul className="-mx-2 h-72 overflow-y-auto">
        {found.slice(0, MOST_SHOWN).map(({ target, trail }) => (
          <li key={target}>
            <button
              type="button"
              className="w-full rounded-lg px-2 py-2 text-left wrap-anywhere -outline-offset-2 hover:bg-subtle"
              onClick={() => {
                onPick(target);
                onClose();
              }}
            >
              {trail.join(" › ")}
            </button>
          </li>
        ))}
        {found.length === 0 && <li className="py-16 text-center text-muted">No page matches.</li>}
      </ul>
    </Dialog>
  );
}
