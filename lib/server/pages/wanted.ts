import type { Row } from "@/lib/editing/schema";
import type { Page } from "@/lib/plan/schema";
import type { Transaction } from "@/lib/server/db/client";

interface Write {
  before?: Page;
  after?: Row;
}

/** A page that is given a limit is wanted, which overrules a suggestion that it never be promoted. */
export async function withWantedPages<One extends Write>(
  tx: Transaction,
  projectId: string,
  writes: One[],
): Promise<One[]> {
  const isWanted = ({ before, after }: Write): boolean =>
    Boolean(before?.neverPromote && after?.neverPromote) &&
    before?.limit === undefined &&
    after?.limit !== undefined;
  if (!writes.some(isWanted)) return writes;
  const suggestions = await tx.suggestion.findMany({
    where: { projectId, undone: false },
    select: { edits: true },
  });
  const suggested = new Set(
    suggestions
      .flatMap(({ edits }) => JSON.parse(edits) as Pick<Page, "path" | "neverPromote">[])
      .flatMap(({ path, neverPromote }) => (neverPromote ? path : [])),
  );
  return writes.map((write) =>
    write.after && isWanted(write) && suggested.has(write.after.path)
      ? { ...write, after: { ...write.after, neverPromote: undefined } }
      : write,
  );
}
