import { nameSchema } from "@/lib/server/names";

export const projectNameSchema = nameSchema("A project");
