import { db } from "../db/client";
import { log } from "../log";

/** Whether this instance can read its database. */
export async function isHealthy(): Promise<boolean> {
  try {
    await db().project.findFirst({ select: { id: true } });
    return true;
  } catch (err) {
    log.error({ err }, "The health check could not read the database");
    return false;
  }
}
