"use client";

import { useId, useState, type ReactElement } from "react";
import type { z } from "zod";
import { FieldError } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Slider } from "@/components/ui/slider";
import { readNumber } from "@/lib/editing/fields";

interface NumberSettingProps<Value extends number | null> {
  label: string;
  hint?: string;
  value: Value;
  /** An empty box is given to it as null. */
  schema: z.ZodType<Value>;
  placeholder?: string;
  /** The usual range. The box takes values beyond it. */
  slider?: { min: number; max: number; step?: number };
  onChange: (value: Value) => void;
}

export function readBox(text: string): number | null {
  return text.trim() === "" ? null : readNumber(text.trim());
}

/** A number that is reported as it is typed or dragged. Bad text stays in the box with its message. */
export function NumberSetting<Value extends number | null>({
  label,
  hint,
  value,
  schema,
  placeholder,
  slider,
  onChange,
}: NumberSettingProps<Value>): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; error?: string }>();

  function enter(text: string): void {
    const parsed = schema.safeParse(readBox(text));
    setTyped({ text, error: parsed.error?.issues[0].message });
    if (parsed.success && parsed.data !== value) onChange(parsed.data);
  }

  return (
    <div className="grid gap-0.5">
      <div className="flex items-center justify-between gap-3">
        <label htmlFor={id} className="min-w-0 wrap-anywhere">
          {label}
        </label>
        <Input
          id={id}
          inputMode="decimal"
          autoComplete="off"
          placeholder={placeholder}
          aria-describedby={`${id}-about`}
          aria-invalid={typed?.error ? true : undefined}
          value={typed?.text ?? value ?? ""}
          onChange={(event) => enter(event.target.value)}
          onBlur={() => !typed?.error && setTyped(undefined)}
          className="h-8! w-16 shrink-0 px-2! text-right tabular-nums"
        />
      </div>
      {slider && (
        <Slider
          aria-label={`${label}, slider`}
          {...slider}
          value={value ?? slider.min}
          onChange={(event) => {
            setTyped(undefined);
            onChange(schema.parse(event.target.valueAsNumber));
          }}
        />
      )}
      <div id={`${id}-about`} className="grid gap-1 empty:hidden">
        {typed?.error && <FieldError>{typed.error}</FieldError>}
        {hint && <p className="text-xs text-muted">{hint}</p>}
      </div>
    </div>
  );
}
