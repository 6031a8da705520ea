const holder = globalThis as { clickplanSingletons?: Map<string, unknown> };
const values = (holder.clickplanSingletons ??= new Map());

interface Singleton<T> {
  get(): T;
  /** Forgets the value, and returns it if there was one. */
  take(): T | undefined;
}

/**
 * A value made once in a process. A module's own variable would not do: the command line and Next
 * each bundle their own copies of a module.
 */
export function singleton<T>(name: string, create: () => T): Singleton<T> {
  return {
    get() {
      if (!values.has(name)) values.set(name, create());
      return values.get(name) as T;
    },
    take() {
      const value = values.get(name) as T | undefined;
      values.delete(name);
      return value;
    },
  };
}
