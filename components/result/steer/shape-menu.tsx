import { ChevronDown, FilePlus, FolderPlus, Link2, Pin, Plus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { editPagesAction } from "@/app/projects/[projectId]/pages/actions";
import { ActionForm, type FormField } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Dropdown, DropdownItem } from "@/components/ui/dropdown";
import { NameDialog } from "@/components/ui/name-dialog";
import { decisionsFor, keepMenu, putUnderHeading } from "@/lib/analysis/decisions/drops";
import { addPage } from "@/lib/editing/add-page";
import { addLink } from "@/lib/editing/links";
import { buildPageTree } from "@/lib/editing/page-tree";
import { entriesAbove, type NavigationEntry } from "@/lib/navigation/entry";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import type { Outcome } from "@/lib/server/outcome";
import type { ResultSource } from "../use-solved";
import { useDecide } from "./use-decide";

const FORMS: Record<"page" | "link", { noun: string; fields: FormField<"title" | "target">[] }> = {
  page: { noun: "planned page", fields: [{ name: "title", label: "Title" }] },
  link: {
    noun: "link",
    fields: [
      { name: "target", label: "Leads to", hint: "A page’s path, or a whole address." },
      { name: "title", label: "Label", hint: "A link to one of the site’s pages can do without." },
    ],
  },
};

interface ShapeMenuProps {
  source: ResultSource;
  plan: Plan;
  item: NavigationEntry;
}

/** Keeps a generated menu, and adds a heading, a link or a planned page at the selected entry. */
export function ShapeMenu({ source, plan, item }: ShapeMenuProps): ReactElement | undefined {
  const [adding, setAdding] = useState<"heading" | "page" | "link">();
  const decide = useDecide(source);
  const close = (): void => setAdding(undefined);
  if (plan.settings.layout === "free" || item.group === "none" || item.parent?.group === "none")
    return undefined;

  // What is added to a menu goes in it, and what is added to any other entry goes beside it.
  const menu = item.children.length > 0 ? item : (item.parent ?? item);
  const isGenerated = item.kind === "menu" && !item.group;

  async function add({
    title,
    target,
  }: Record<"title" | "target", string>): Promise<Outcome<unknown>> {
    const tree = buildPageTree(plan.home, new Map(plan.pages.map((page) => [page.path, page])));
    const section =
      [...entriesAbove(menu), menu].flatMap(({ id }) => tree.byPath.get(id) ?? []).at(-1) ??
      tree.nodes[0];
    let added;
    try {
      added =
        adding === "link"
          ? addLink(tree, section, { title: title.trim(), target }, plan.site)
          : addPage(
              tree,
              section,
              { title: title.trim(), address: "", linkless: false },
              plan.site,
            );
    } catch (error) {
      if (error instanceof InputError)
        return { ok: false, message: error.message, field: error.field };
      throw error;
    }
    const outcome = await editPagesAction(source.projectId, {
      edits: JSON.stringify(added.edits),
      since: source.factsRevision,
    });
    const holder = menu.group ? (menu.parent ?? menu) : menu;
    if (outcome.ok)
      decide(
        decisionsFor(added.page.path, { holder, place: menu.group ?? "menu", next: undefined }),
      );
    return outcome;
  }

  async function addHeading(name: string): Promise<Outcome<unknown>> {
    if (!name.trim()) return { ok: false, message: "A heading needs a name." };
    decide(putUnderHeading(item, name).decisions);
    return { ok: true, value: undefined };
  }

  return (
    <>
      {isGenerated && (
        <Button size="sm" onClick={() => decide(keepMenu(item).decisions)}>
          <Pin /> Keep as a heading
        </Button>
      )}
      <Dropdown
        trigger={
          <Button size="sm">
            <Plus /> Add <ChevronDown />
          </Button>
        }
      >
        {item.parent && !item.parent.group && item.path && (
          <DropdownItem onSelect={() => setAdding("heading")}>
            <FolderPlus /> Heading above it
          </DropdownItem>
        )}
        <DropdownItem onSelect={() => setAdding("link")}>
          <Link2 /> Link
        </DropdownItem>
        <DropdownItem onSelect={() => setAdding("page")}>
          <FilePlus /> Planned page
        </DropdownItem>
      </Dropdown>
      {adding === "heading" && (
        <NameDialog
          title="Add a heading"
          description={`${item.label} goes under it, in this scenario. Then drag other entries into it.`}
          confirm="Add"
          action={addHeading}
          onClose={close}
        />
      )}
      {adding && adding !== "heading" && (
        <Dialog
          title={`Add a ${FORMS[adding].noun}`}
          description={`It joins the project’s pages, and stands in ${menu.parent ? menu.label : "the main menu"}.`}
          onClose={close}
        >
          <ActionForm
            fields={FORMS[adding].fields}
            action={add}
            submit="Add"
            onDone={close}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
