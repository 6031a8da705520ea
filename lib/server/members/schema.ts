import * as z from "zod";
import { idSchema } from "@/lib/server/ids";

export const INVITATION_DAYS = 7;

export const roleSchema = z.enum(["editor", "viewer"], { error: "A role is editor or viewer." });
export const roleChangeSchema = z.object({ userId: idSchema, role: roleSchema });

export type Role = z.output<typeof roleSchema>;
export type RoleChange = z.output<typeof roleChangeSchema>;
