import { InputError } from "@/lib/plan/errors";
import { PAGE_FIELDS, type FieldWhere } from "@/lib/plan/page-fields";
import { formatNumber } from "@/lib/plan/words";
import type { Field, Values } from "./schema";

/** The fields that are typed, as opposed to ticked or chosen. */
export type TypedField = FieldWhere<{
  editable: true;
  kind: "line" | "paragraph" | "integer" | "number";
}>;

export function isNumeric(field: Field): boolean {
  return ["integer", "number"].includes(PAGE_FIELDS[field].kind);
}

/** Reads what was typed into a field. Nothing clears it. Throws an InputError if it will not do. */
export function readField(field: TypedField, typed: string, owners: string[] = []): Values {
  let text = typed.trim();
  if (field === "owner") {
    text = owners.find((name) => name.toLowerCase() === text.toLowerCase()) ?? text;
  }
  if (!text) return { [field]: undefined };

  const parsed = PAGE_FIELDS[field].schema.safeParse(isNumeric(field) ? readNumber(text) : text);
  if (!parsed.success) throw new InputError(parsed.error.issues[0].message, field);
  return { [field]: parsed.data };
}

/** A value in words, for a message. */
export function describeValue(value: Values[Field]): string {
  if (typeof value === "number") return formatNumber(value);
  if (value === true) return "Yes";
  return value || "Not set";
}

/**
 * A typed number of at most two decimals, or NaN. With so few decimals, a comma before three digits
 * can only mark thousands.
 */
export function readNumber(text: string): number {
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) return Number(text.replaceAll(",", ""));
  return /^(\d+|\d*[.,]\d{1,2})$/.test(text) ? Number(text.replace(",", ".")) : NaN;
}
