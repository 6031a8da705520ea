import { db } from "@/lib/server/db/client";
import { unpack } from "@/lib/server/packed";
import { singleton } from "@/lib/server/singleton";
import type { Variant } from "@/lib/study/tree";

/** More studies than this are seldom under way at once. */
const KEPT = 8;
const cache = singleton("study variants", () => new Map<string, Variant[]>());

/** A study's navigations. They never change, and every attempt is checked against one. */
export async function readVariants(studyId: string): Promise<Variant[]> {
  const known = cache.get();
  const cached = known.get(studyId);
  if (cached) return cached;
  const study = await db().study.findUniqueOrThrow({
    where: { id: studyId },
    select: { variants: true },
  });
  // Of a crowd that arrives at once, only the first has to unpack them.
  const variants = known.get(studyId) ?? unpack<Variant[]>(study.variants);
  known.set(studyId, variants);
  for (const id of [...known.keys()].slice(0, -KEPT)) known.delete(id);
  return variants;
}
