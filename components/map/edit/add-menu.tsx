import { ChevronDown, Folder, FolderPlus, Link2, Plus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { loaded, type Editing } from "@/components/pages/editing-context";
import { mistakeIn } from "@/components/pages/messages";
import { ActionForm } from "@/components/ui/action-form";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Dropdown, DropdownItem } from "@/components/ui/dropdown";
import { NameDialog } from "@/components/ui/name-dialog";
import { putUnderHeading } from "@/lib/analysis/decisions/drops";
import type { Outcome } from "@/lib/server/outcome";
import type { SiteMap } from "../use-site-map";
import { adding, nameOfEntries } from "./changes";
import type { Steering } from "./use-steering";
import { positionAt, type TypingCard } from "./use-typing-card";

interface AddMenuProps {
  map: SiteMap;
  steering: Steering;
  pages: Editing | undefined;
  card: TypingCard;
}

/** Adds inside the selected entry, or else to the main menu. */
export function AddMenu({
  map: { planned, browsing },
  steering,
  pages,
  card,
}: AddMenuProps): ReactElement {
  const [dialog, setDialog] = useState<"link" | "group">();
  const close = (): void => setDialog(undefined);
  const at = browsing.current ?? planned.home;
  const position = positionAt(at, "into");
  const members = browsing.selected.filter(({ parent, path }) => path && parent === at.parent);
  const canGroup =
    members.length > 0 && at.parent && !at.parent.group && planned.plan.settings.layout !== "free";

  async function addLink(link: Record<"title" | "target", string>): Promise<Outcome> {
    const mistake = mistakeIn(() => {
      const change = adding({ kind: "link", ...link }, position, planned.plan, loaded(pages));
      if (steering.steer(`Add a link to ${link.title || link.target}`, change))
        browsing.reveal(change.path);
    });
    return mistake
      ? {
          ok: false,
          message: mistake.message,
          field: mistake.field === "title" ? "title" : "target",
        }
      : { ok: true, value: undefined };
  }

  async function group(name: string): Promise<Outcome> {
    if (!name.trim()) return { ok: false, message: "A heading needs a name." };
    const { path, decisions } = putUnderHeading(members[0], name.trim(), members);
    steering.steer(`Put ${nameOfEntries(members)} under ${name.trim()}`, { decisions });
    browsing.reveal(path);
    return { ok: true, value: undefined };
  }

  return (
    <>
      <Button
        size="sm"
        variant="primary"
        className="ml-1.5 rounded-r-none"
        onClick={() => card.add("page", at, "into")}
      >
        <Plus /> Add page
      </Button>
      <Dropdown
        trigger={
          <IconButton
            label="Add something else"
            variant="primary"
            className="-ml-px rounded-l-none"
          >
            <ChevronDown />
          </IconButton>
        }
      >
        {/* The closing list gives the focus to its button, so the card's box waits for that. */}
        <DropdownItem onSelect={() => setTimeout(() => card.add("heading", at, "into"), 50)}>
          <Folder /> Heading
        </DropdownItem>
        <DropdownItem onSelect={() => setDialog("link")}>
          <Link2 /> Link
        </DropdownItem>
        <DropdownItem disabled={!canGroup} onSelect={() => setDialog("group")}>
          <FolderPlus /> Heading over the selection
        </DropdownItem>
      </Dropdown>
      {dialog === "group" && (
        <NameDialog
          title="Add a heading"
          description={`It holds ${nameOfEntries(members)}, in this scenario.`}
          confirm="Add"
          action={group}
          onClose={close}
        />
      )}
      {dialog === "link" && (
        <Dialog
          title="Add a link"
          description={`It stands in ${position.holder.parent ? position.holder.label : "the main menu"}, for all scenarios.`}
          onClose={close}
        >
          <ActionForm
            fields={[
              { name: "target", label: "Leads to", hint: "A page’s path, or a whole address." },
              {
                name: "title",
                label: "Label",
                hint: "A link to one of the site’s pages can do without.",
              },
            ]}
            action={addLink}
            submit="Add"
            onDone={close}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
