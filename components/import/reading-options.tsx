"use client";

import type { ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import { fileOptionsSchema, type FileOptions } from "@/lib/import/reading/options";
import type { FileReport } from "@/lib/import/reading/report";

const ENCODINGS = {
  "windows-1252": "Western European (Windows)",
  macintosh: "Western European (Mac)",
  cp850: "Western European (DOS)",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  "windows-1258": "Vietnamese",
  shift_jis: "Japanese",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  "euc-kr": "Korean",
};

const DECIMAL_MARKS = { point: "Point, as in 1,234.50", comma: "Comma, as in 1.234,50" };

interface ReadingOptionsProps {
  report: FileReport;
  options: FileOptions;
  onChange: (options: FileOptions) => void;
}

/** Asks only what this file leaves in doubt. */
export function ReadingOptions({
  report,
  options,
  onChange,
}: ReadingOptionsProps): ReactElement | null {
  const { sheets, encoding, problem } = report;
  const asksEncoding = encoding !== undefined || problem?.option === "encoding";
  const asksDecimal = options.decimal !== undefined || problem?.option === "decimal";
  if (!sheets && !asksEncoding && !asksDecimal) return null;

  return (
    <div className="grid gap-3 sm:grid-cols-2">
      {sheets && (
        <Choice
          label={sheets.noun ?? "Sheet"}
          value={options.sheet ?? sheets.chosen}
          labels={sheets.names.map((name) => [name, name])}
          onChange={(sheet) => onChange({ sheet })}
        />
      )}
      {asksEncoding && (
        <Choice
          label="Encoding"
          value={options.encoding ?? encoding}
          labels={Object.entries(ENCODINGS)}
          onChange={(chosen) => onChange({ ...options, encoding: chosen })}
        />
      )}
      {asksDecimal && (
        <Choice
          label="Decimal mark"
          value={options.decimal}
          labels={Object.entries(DECIMAL_MARKS)}
          onChange={(mark) =>
            onChange({ ...options, decimal: fileOptionsSchema.shape.decimal.parse(mark) })
          }
        />
      )}
    </div>
  );
}

interface ChoiceProps {
  label: string;
  value: string | undefined;
  labels: [value: string, label: string][];
  onChange: (value: string) => void;
}

function Choice({ label, value, labels, onChange }: ChoiceProps): ReactElement {
  return (
    <Field label={label}>
      {(control) => (
        <Select {...control} value={value ?? ""} onChange={(event) => onChange(event.target.value)}>
          {value === undefined && <option value="">Choose…</option>}
          {labels.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}
