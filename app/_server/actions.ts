import { unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import type { Planner } from "@/lib/server/access/planner";
import {
  canEdit,
  findOwnerAccess,
  type EditorAccess,
  type OwnerAccess,
  type ViewerAccess,
} from "@/lib/server/access/scopes";
import { describeFailure } from "@/lib/server/failures";
import { isId } from "@/lib/server/ids";
import type { Outcome } from "@/lib/server/outcome";
import { currentAccess, currentPlanner } from "./session";

// Every server action is made by one of these. Each checks access first, then validates the input,
// and turns what is thrown into an Outcome.

type Handler<Access, Schema extends z.ZodType, Value> = (
  access: Access,
  input: z.output<Schema>,
) => Promise<Value>;

type Action<Schema extends z.ZodType, Value> = (input: z.input<Schema>) => Promise<Outcome<Value>>;

/** Its first argument is a project's id, or a link's token. */
type ScopedAction<Schema extends z.ZodType, Value> = (
  scope: string,
  input: z.input<Schema>,
) => Promise<Outcome<Value>>;

/** For anyone at all, such as signing in. */
export function publicAction<Schema extends z.ZodType, Value>(
  schema: Schema,
  handle: (input: z.output<Schema>) => Promise<Value>,
): Action<Schema, Value> {
  return async (input) => asOutcome(() => validated(schema, input, handle));
}

export function plannerAction<Schema extends z.ZodType, Value>(
  schema: Schema,
  handle: Handler<Planner, Schema, Value>,
): Action<Schema, Value> {
  const action = guarded(currentPlanner, "You are signed out. Sign in again.", schema, handle);
  return async (input) => action("", input);
}

export function viewerAction<Schema extends z.ZodType, Value>(
  schema: Schema,
  handle: Handler<ViewerAccess, Schema, Value>,
): ScopedAction<Schema, Value> {
  const refusal = "You are signed out, or this project is no longer shared with you.";
  return guarded(currentAccess, refusal, schema, handle);
}

export function editorAction<Schema extends z.ZodType, Value>(
  schema: Schema,
  handle: Handler<EditorAccess, Schema, Value>,
): ScopedAction<Schema, Value> {
  async function findAccess(projectId: string): Promise<EditorAccess | undefined> {
    const access = await currentAccess(projectId);
    return access && canEdit(access) ? access : undefined;
  }
  const refusal = "You are signed out, or you are not an editor of this project.";
  return guarded(findAccess, refusal, schema, handle);
}

export function ownerAction<Schema extends z.ZodType, Value>(
  schema: Schema,
  handle: Handler<OwnerAccess, Schema, Value>,
): ScopedAction<Schema, Value> {
  const refusal = "This link no longer works. Ask your web team for a new one.";
  const findAccess = async (token: string): Promise<OwnerAccess | undefined> =>
    isId(token) ? findOwnerAccess(token) : undefined;
  return guarded(findAccess, refusal, schema, handle);
}

function guarded<Access, Schema extends z.ZodType, Value>(
  findAccess: (scope: string) => Promise<Access | undefined>,
  refusal: string,
  schema: Schema,
  handle: Handler<Access, Schema, Value>,
): ScopedAction<Schema, Value> {
  return async (scope, input) =>
    asOutcome(async () => {
      const access = await findAccess(scope);
      if (!access) return { ok: false, denied: true, message: refusal };
      return validated(schema, input, (data) => handle(access, data));
    });
}

async function validated<Schema extends z.ZodType, Value>(
  schema: Schema,
  input: unknown,
  handle: (input: z.output<Schema>) => Promise<Value>,
): Promise<Outcome<Value>> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return { ok: true, value: await handle(parsed.data) };
  const [{ message, path }] = parsed.error.issues;
  return { ok: false, message, field: path.findLast((step) => typeof step === "string") };
}

async function asOutcome<Value>(act: () => Promise<Outcome<Value>>): Promise<Outcome<Value>> {
  try {
    return await act();
  } catch (error) {
    unstable_rethrow(error);
    return describeFailure(error);
  }
}
