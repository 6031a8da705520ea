// What both integer programmes are written with.

export type Term = [factor: number, variable: string];

/** A minimisation in LP format. */
export function programme(objective: Term[], rows: string[], binaries: string[]): string {
  return ["Minimize", sum(objective), "Subject To", ...rows, "Binary", ...binaries, "End"].join(
    "\n",
  );
}

export function sum(terms: Term[]): string {
  return terms
    .map(([factor, variable]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${variable}`)
    .join("\n ");
}

export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
