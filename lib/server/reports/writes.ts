import type { EditorAccess } from "@/lib/server/access/scopes";
import { newToken } from "@/lib/server/access/tokens";
import { transaction } from "@/lib/server/db/client";

/** Returns the token of a new link to the report. Any earlier link stops working. */
export async function shareReport(access: EditorAccess): Promise<string> {
  const { token, tokenHash } = newToken();
  await setTokenHash(access, tokenHash);
  return token;
}

export function revokeReport(access: EditorAccess): Promise<void> {
  return setTokenHash(access, null);
}

async function setTokenHash(
  { projectId }: EditorAccess,
  reportTokenHash: string | null,
): Promise<void> {
  await transaction((tx) =>
    tx.project.update({ where: { id: projectId }, data: { reportTokenHash } }),
  );
}
