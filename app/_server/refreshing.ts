import { refresh } from "next/cache";

/** Makes an action's write bring the screen up to date, in the same round trip. */
export function refreshing<Access, Input, Value>(
  write: (access: Access, input: Input) => Promise<Value>,
): (access: Access, input: Input) => Promise<Value> {
  return async (access, input) => {
    const value = await write(access, input);
    refresh();
    return value;
  };
}
