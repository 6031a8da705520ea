import type { ReactElement } from "react";
import { FateDialog } from "@/components/fates/fate-dialog";
import { usePausedSync, type Task } from "../editing-context";
import { AddDialog } from "./add-dialog";
import { BulkDialog } from "./bulk-dialog";
import { DeleteDialog } from "./delete-dialog";
import type { TaskProps } from "./form-dialog";
import { KeysDialog } from "./keys-dialog";
import { LinkDialog } from "./link-dialog";
import { MoveDialog } from "./move-dialog";

export function TaskDialog({ task, ...props }: TaskProps & { task: Task }): ReactElement {
  usePausedSync(true);
  switch (task.kind) {
    case "add":
      return <AddDialog section={task.section} near={task.near ?? task.section} {...props} />;
    case "link":
      return <LinkDialog section={task.section} near={task.near ?? task.section} {...props} />;
    case "edit":
      return <BulkDialog nodes={task.nodes} {...props} />;
    case "move":
      return <MoveDialog nodes={task.nodes} {...props} />;
    case "delete":
      return <DeleteDialog nodes={task.nodes} {...props} />;
    case "fate":
      return <FateDialog nodes={task.nodes} onClose={props.onClose} />;
    case "keys":
      return <KeysDialog onClose={props.onClose} />;
  }
}
