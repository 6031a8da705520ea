import * as z from "zod";
import { plainText } from "@/lib/plan/values";
import { nameSchema } from "@/lib/server/names";

export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 128;
const MAX_EMAIL_LENGTH = 254;

const emailSchema = plainText("An email address", MAX_EMAIL_LENGTH)
  .trim()
  .toLowerCase()
  .pipe(z.email({ error: "Enter an email address, such as web@example.org." }));

const passwordText = plainText("A password", MAX_PASSWORD_LENGTH);
const passwordSchema = passwordText.min(1, { error: "Enter your password." });
const newPasswordSchema = passwordText.min(MIN_PASSWORD_LENGTH, {
  error: `A password has at least ${MIN_PASSWORD_LENGTH} characters.`,
});

export const credentialsSchema = z.object({ email: emailSchema, password: passwordSchema });

export const newAccountSchema = z.object({
  name: nameSchema("An account"),
  email: emailSchema,
  password: newPasswordSchema,
});

export const setupSchema = newAccountSchema.extend({
  code: plainText("A set-up code", 100).default(""),
});

export const passwordChangeSchema = z.object({
  currentPassword: passwordSchema,
  newPassword: newPasswordSchema,
});

export type Credentials = z.output<typeof credentialsSchema>;
export type NewAccount = z.output<typeof newAccountSchema>;
export type Setup = z.output<typeof setupSchema>;
export type PasswordChange = z.output<typeof passwordChangeSchema>;

/** Where signing in leads. Anything but a project's screen is dropped, so it cannot lead off the site. */
export const nextScreenSchema = z
  .string()
  .regex(/^\/projects\/[\w/-]+(?:\?[\w%=&+.*-]*)?$/)
  .optional()
  .catch(undefined);
