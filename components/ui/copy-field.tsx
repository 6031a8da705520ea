"use client";

import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactElement } from "react";
import { Button } from "./button";
import { Input } from "./input";

/** A link to hand over. */
export function CopyField({ label, value }: { label: string; value: string }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Browsers withhold the clipboard on plain http beyond localhost.
      if (document.execCommand("copy")) setCopied(value);
    }
  }

  return (
    <div className="flex gap-2">
      <Input ref={input} aria-label={label} readOnly value={value} className="flex-1" />
      <Button onClick={copy}>
        {copied === value ? <Check /> : <Copy />}
        <span aria-live="polite">{copied === value ? "Copied" : "Copy"}</span>
      </Button>
    </div>
  );
}
