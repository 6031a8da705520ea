import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { editPagesAction, readPagesAction } from "@/app/projects/[projectId]/pages/actions";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/spinner";
import { useAction } from "@/components/ui/use-action";
import { buildPageTree, type PageTree } from "@/lib/editing/page-tree";
import type { PageUpdate, SaveOutcome } from "@/lib/editing/schema";
import { setValues } from "@/lib/editing/set-values";
import type { Outcome } from "@/lib/server/outcome";
import { SectionPicker, type Ticks } from "./section-picker";

interface SectionsDialogProps {
  projectId: string;
  /** The owner's name, which is how pages refer to it. */
  owner: string;
  onClose: () => void;
}

/** It edits pages as the pages screen does, so neither can overwrite the other unnoticed. */
export function SectionsDialog({ projectId, owner, onClose }: SectionsDialogProps): ReactElement {
  const router = useRouter();
  const [site, setSite] = useState<{ tree: PageTree; revision: number }>();
  const [ticks, setTicks] = useState<Ticks>(new Map());

  const load = useAction(readPagesAction, (json) => {
    const { home, rows, revision }: PageUpdate = JSON.parse(json);
    setSite({ tree: buildPageTree(home, new Map(rows.map((row) => [row.path, row]))), revision });
  });
  const reload = (): void => load.run(projectId, {});
  const start = useEffectEvent(reload);
  useEffect(() => start(), []);

  async function saveTicks(tree: PageTree, since: number): Promise<Outcome<unknown>> {
    const edits = [...ticks].flatMap(([path, ticked]) => {
      const node = tree.byPath.get(path);
      if (!node || ticked === (node.page?.owner === owner)) return [];
      return setValues(node, { owner: ticked ? owner : undefined });
    });
    const outcome = await editPagesAction(projectId, { edits: JSON.stringify(edits), since });
    if (!outcome.ok) return outcome;
    const { conflicts }: SaveOutcome = JSON.parse(outcome.value);
    if (conflicts.length === 0) return outcome;
    reload();
    const message = "Someone has just changed one of these. Check the list, then save again.";
    return { ok: false, message };
  }

  const save = useAction(saveTicks, () => {
    router.refresh();
    onClose();
  });
  const failure = load.failure ?? save.failure;

  return (
    <Dialog
      wide
      title={`Sections of ${owner}`}
      description="Tick a section, and the pages beneath it follow, unless they have an owner of their own."
      onClose={onClose}
    >
      {site && <SectionPicker tree={site.tree} owner={owner} ticks={ticks} onChange={setTicks} />}
      {!site && !failure && <Loading />}
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="primary"
          disabled={!site}
          busy={save.pending}
          onClick={() => site && save.run(site.tree, site.revision)}
        >
          Save
        </Button>
      </DialogActions>
    </Dialog>
  );
}
