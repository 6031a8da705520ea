import { useState, type FormEvent, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { giveAddress } from "@/lib/editing/add-page";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { addressOf, decodeEscapes, PLACEHOLDERS } from "@/lib/plan/urls";
import { useEditing, usePausedSync } from "../editing-context";
import { mistakeIn } from "../messages";

export function Address({ node }: { node: EditedTopic }): ReactElement | null {
  const { site, canEdit } = useEditing();
  if (node.page?.planned) return canEdit ? <AddressForm node={node} /> : null;
  if (node.path.startsWith(PLACEHOLDERS)) return null;

  const address = node.page && addressOf(node.page, site);
  return (
    <div className="grid gap-0.5 wrap-anywhere">
      <h3 className="font-medium">{isPage(node) ? "Address" : "Folder"}</h3>
      {address ? (
        <a href={address} target="_blank" rel="noreferrer" className="link">
          {decodeEscapes(address)}
        </a>
      ) : (
        <p className="text-muted">{decodeEscapes(node.path)}</p>
      )}
    </div>
  );
}

function AddressForm({ node }: { node: EditedTopic }): ReactElement {
  const { editor, tree, site, show } = useEditing();
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  usePausedSync(text !== "");

  function submit(event: FormEvent): void {
    event.preventDefault();
    const mistake = mistakeIn(() => {
      const { page, edits } = giveAddress(tree, node, text, site);
      editor.change(`Give ${titleOf(node)} its address`, edits);
      show(page.path);
    });
    setError(mistake?.message);
  }

  return (
    <form onSubmit={submit}>
      <Field
        label="Address"
        error={error}
        hint="With an address it becomes a link, and goes into sitemap.xml."
      >
        {(control) => (
          <div className="flex gap-2">
            <Input
              {...control}
              inputMode="url"
              autoCapitalize="none"
              placeholder={node.path}
              value={text}
              onChange={(event) => setText(event.target.value)}
              className="flex-1"
            />
            <Button type="submit">Set</Button>
          </div>
        )}
      </Field>
    </form>
  );
}
