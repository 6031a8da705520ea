"use client";

import { useEffect, useRef, type ReactElement } from "react";
import { Button } from "./button";
import { CopyField } from "./copy-field";
import { DialogActions } from "./dialog";
import { Notice } from "./notice";

const LOOPBACK = /^https?:\/\/(?:localhost|127\.[\d.]+|\[::1\])[:/]/;

export interface NewLink {
  /** Whom it is for. */
  name: string;
  link: string;
}

/** The rest of a dialog, once it has made private links to hand over. */
export function NewLinks({
  links,
  onDone,
}: {
  links: NewLink[];
  onDone: () => void;
}): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  // The button that had the focus has just gone.
  useEffect(() => list.current?.querySelector("button")?.focus(), []);

  const isOne = links.length === 1;
  return (
    <>
      <Notice>Copy {isOne ? "it" : "them"} now: a link is shown only once.</Notice>
      <div ref={list} className="grid gap-3">
        {links.map(({ name, link }) => (
          <div key={link} className="grid grid-cols-1 gap-1">
            {!isOne && <span className="truncate font-medium">{name}</span>}
            <CopyField label={`Link for ${name}`} value={link} />
          </div>
        ))}
      </div>
      {LOOPBACK.test(links[0].link) && (
        <p className="text-xs text-muted">
          This address works only on this computer. To reach others, start Clickplan with{" "}
          <code>--host</code> or a public address, and open it there.
        </p>
      )}
      <DialogActions>
        <Button onClick={onDone}>Done</Button>
      </DialogActions>
    </>
  );
}
