import { InputError } from "@/lib/plan/errors";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Puts a refusal by the file system into plain words. */
export function fileError(attempt: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`${attempt}: ${CAUSES[code] ?? message}.`);
}
