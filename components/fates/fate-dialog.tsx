import { useEffect, useId, useMemo, useState, type ReactElement } from "react";
import { toast } from "sonner";
import { FormDialog } from "@/components/pages/dialogs/form-dialog";
import { useEditing } from "@/components/pages/editing-context";
import { mistakeIn, nameOf } from "@/components/pages/messages";
import { Field } from "@/components/ui/field";
import { Checkbox, Input } from "@/components/ui/input";
import type { EditedTopic } from "@/lib/editing/page-tree";
import type { Values } from "@/lib/editing/schema";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { fateOf } from "@/lib/rules/fates";
import { followingSections, givingFates, pageAt, readPath, suggestHeir } from "./changes";
import { AddressPreview, AtStake } from "./previews";
import { useScenarioRows } from "@/components/pages/scenario-rows";

const CHOICES = {
  keep: { label: "Keep", hint: "It stays at its address." },
  readdress: {
    label: "New address",
    hint: "The old one redirects there. Pages beneath keep theirs.",
  },
  follow: {
    label: "Addresses that follow the sections",
    hint: "For the whole branch, as it is now filed.",
  },
  merge: {
    label: "Merge into another page",
    hint: "That page takes its visitors and the entries beneath it.",
  },
  retire: {
    label: "Retire",
    hint: "Its address answers “410 Gone”, and the entries beneath it move up.",
  },
};
type Choice = keyof typeof CHOICES;

const MOST_OFFERED = 20;

/** Says what becomes of one page, or of many, at launch. */
export function FateDialog({
  nodes,
  onClose,
}: {
  nodes: EditedTopic[];
  onClose: () => void;
}): ReactElement {
  const { editor, tree, site } = useEditing();
  const scenario = useScenarioRows().planned.plan;
  const pages = useMemo(() => nodes.filter(isPage), [nodes]);
  const only = nodes.length === 1 ? pages.at(0)?.page : undefined;
  const isNew = only?.planned === true;
  const mayLeave = pages.length > 0 && !isNew && pages.every(({ parent }) => parent);
  const offered = {
    keep: pages.length > 0 && !isNew,
    readdress: !!only,
    follow: true,
    merge: mayLeave,
    retire: mayLeave,
  };
  const fate = only ? fateOf(only) : "follow";

  const [choice, setChoice] = useState<Choice>(fate === "new" ? "readdress" : fate);
  const heir = useMemo(
    () => (mayLeave ? suggestHeir(tree, pages) : undefined),
    [mayLeave, tree, pages],
  );
  const [newPath, setNewPath] = useState(only?.newPath ?? only?.path ?? "");
  const [into, setInto] = useState(only?.mergeInto ?? heir?.path ?? "");
  const changes = useMemo(
    () => (choice === "follow" ? followingSections(tree, nodes, scenario) : []),
    [choice, tree, nodes, scenario],
  );
  const listId = useId();
  // The notice of the last fate would cover this dialog's buttons.
  useEffect(() => void toast.dismiss("fate"), []);

  function fateChosen(): Values {
    if (choice === "retire") return { retired: true };
    if (choice === "merge") return { mergeInto: pageAt(tree, readPath(into, site)).path };
    if (choice !== "readdress" || !only) return {};
    const path = readPath(newPath, site);
    return !isNew && pageKey(path) === pageKey(only.path) ? {} : { newPath: path };
  }

  function save(): void {
    const values = fateChosen();
    const fates: [EditedTopic, Values][] =
      choice === "follow"
        ? changes.flatMap(({ path, newPath }) => {
            const node = tree.byPath.get(path);
            return node ? [[node, { newPath }]] : [];
          })
        : pages.flatMap((node) =>
            node.path === values.mergeInto && pages.length > 1 ? [] : [[node, values]],
          );
    const edits = givingFates(tree, fates);
    if (edits.length === 0) return;
    const label = `Set the fate of ${nameOf(fates.map(([node]) => node))}`;
    editor.change(label, edits);
    const undo = (): void => {
      const mistake = editor.getState().undo === label && mistakeIn(() => editor.step("undo"));
      if (mistake) toast.error(mistake.message);
    };
    toast(label, { id: "fate", action: { label: "Undo", onClick: undo } });
  }

  const typed = into.toLowerCase();
  const matches = tree.nodes
    .filter(
      (node) =>
        choice === "merge" &&
        isPage(node) &&
        `${titleOf(node)} ${node.path}`.toLowerCase().includes(typed),
    )
    .slice(0, MOST_OFFERED);

  return (
    <FormDialog
      title={`${nameOf(nodes)} at launch`}
      description="This changes the plan for all scenarios, not your website."
      confirm={choice === "retire" ? `Retire ${nameOf(pages)}` : "Save"}
      danger={choice === "retire"}
      onSubmit={save}
      onDone={onClose}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          <fieldset aria-label="Fate" className="grid gap-3">
            {(Object.keys(CHOICES) as Choice[])
              .filter((value) => offered[value])
              .map((value) => (
                <Checkbox
                  key={value}
                  type="radio"
                  name="fate"
                  {...CHOICES[value]}
                  {...(isNew &&
                    value === "readdress" && {
                      hint: "Where the new page will be. Exports then link to it.",
                    })}
                  checked={choice === value}
                  onChange={() => setChoice(value)}
                />
              ))}
          </fieldset>
          {choice === "readdress" && (
            <Field label="Address after launch" error={errorAt("address")}>
              {(control) => (
                <Input
                  {...control}
                  value={newPath}
                  onChange={({ target }) => setNewPath(target.value)}
                />
              )}
            </Field>
          )}
          {choice === "merge" && (
            <Field
              label="Page that takes over"
              hint="Type part of its title or address."
              error={errorAt("address")}
            >
              {(control) => (
                <>
                  <Input
                    {...control}
                    list={listId}
                    value={into}
                    onChange={({ target }) => setInto(target.value)}
                  />
                  <datalist id={listId}>
                    {matches.map((node) => (
                      <option key={node.path} value={node.path} label={titleOf(node)} />
                    ))}
                  </datalist>
                </>
              )}
            </Field>
          )}
          {choice === "follow" && <AddressPreview changes={changes} />}
          {choice === "retire" && (
            <AtStake
              pages={pages}
              heir={heir}
              onMerge={(path) => {
                setInto(path);
                setChoice("merge");
              }}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
