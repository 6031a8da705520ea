import type { FormField } from "@/components/ui/action-form";
import { MIN_PASSWORD_LENGTH } from "@/lib/server/auth/schema";

const EMAIL = { name: "email", label: "Email", type: "email", autoComplete: "username" } as const;

export const CURRENT_PASSWORD = { type: "password", autoComplete: "current-password" };

export const NEW_PASSWORD = {
  type: "password",
  autoComplete: "new-password",
  hint: `At least ${MIN_PASSWORD_LENGTH} characters.`,
};

export const SIGN_IN_FIELDS: FormField<"email" | "password">[] = [
  EMAIL,
  { name: "password", label: "Password", ...CURRENT_PASSWORD },
];

export const NEW_ACCOUNT_FIELDS: FormField<"name" | "email" | "password">[] = [
  { name: "name", label: "Name", autoComplete: "name" },
  EMAIL,
  { name: "password", label: "Password", ...NEW_PASSWORD },
];
