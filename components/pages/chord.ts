/** Commands by the name of their keys. */
export type Bindings = Record<string, (() => unknown) | undefined>;

type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** A key press by name, such as "Mod+Shift+z". Mod is Ctrl, or Command on a Mac. */
export function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // With Option, or on a keyboard that is not Latin, `key` is not the letter on the shortcut.
  const letter = /^[ -~]$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1];
  const name = key === " " ? "Space" : key.length === 1 ? (letter ?? key).toLowerCase() : key;
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && "Shift", name]
    .filter(Boolean)
    .join("+");
}
