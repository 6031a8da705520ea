import type { Transaction } from "@/lib/server/db/client";
import { READINGS_KEPT, type NewReading } from "./schema";

/** Makes a reading Today, and lets the oldest go. */
export async function addReading(
  tx: Transaction,
  projectId: string,
  { changes, ...reading }: NewReading & { source: string; readAt?: Date },
): Promise<void> {
  const { _max: latest } = await tx.reading.aggregate({
    where: { projectId },
    _max: { number: true },
  });
  const number = (latest.number ?? 0) + 1;
  await tx.reading.createMany({
    data: { ...reading, projectId, number, changes: JSON.stringify(changes) },
  });
  await tx.reading.deleteMany({ where: { projectId, number: { lte: number - READINGS_KEPT } } });
}
