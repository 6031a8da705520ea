import type { TaskAnswer } from "@/lib/server/studies/schema";

/** What a participant's browser keeps, so that a reload or a lost connection loses nothing. */
export interface Notebook {
  secret: string;
  /** Every answer, and how many of them the server has taken. */
  answers: TaskAnswer[];
  sent: number;
  /** Of the task in hand. */
  path: number[];
  since?: number;
}

export function newNotebook(): Notebook {
  // randomUUID is withheld on plain http.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const secret = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return { secret, answers: [], sent: 0, path: [] };
}

// A browser that refuses storage can still take part, as long as it does not reload.

export function readNotebook(key: string): Notebook | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeNotebook(key: string, notebook: Notebook): Notebook {
  try {
    localStorage.setItem(key, JSON.stringify(notebook));
  } catch {
    return notebook;
  }
  return notebook;
}
