import { formatSize, sizeProblem } from "@/lib/import/bytes/size";
import type { FileOptions } from "@/lib/import/reading/options";
import { MAX_FILE_BYTES } from "@/lib/plan/bounds";

/** Below this, compressing would save no time. */
const WORTH_COMPRESSING = 1024 * 1024;

/** A file that was chosen, or the text that was pasted. */
export interface Upload {
  id: number;
  name: string;
  size: number;
  options: FileOptions;
  /** What is sent, unless there is a problem. */
  content: Blob;
  /** What is wrong with it before the server has seen it. */
  problem?: string;
}

/**
 * Takes a copy of a file, so that what is saved is what was previewed even if the file changes. A
 * large one is compressed: it is sent more than once, and several have to fit in one request.
 */
export async function toUpload(id: number, name: string, file: Blob): Promise<Upload> {
  const upload = {
    id,
    name,
    size: file.size,
    options: {},
    content: file,
    problem: sizeProblem(file.size),
  };
  if (upload.problem) return upload;
  try {
    const stream =
      file.size < WORTH_COMPRESSING
        ? file.stream()
        : file.stream().pipeThrough(new CompressionStream("gzip"));
    return { ...upload, content: new Blob([await new Response(stream).arrayBuffer()]) };
  } catch {
    return { ...upload, problem: "It cannot be read. If it is a folder, add the files in it." };
  }
}

/** Past its limit the server drops a request without a word, so the browser has to say why. */
export function totalSizeProblem(uploads: Upload[]): string | undefined {
  const total = uploads.reduce((sum, upload) => sum + upload.content.size, 0);
  if (uploads.length < 2 || total <= MAX_FILE_BYTES) return undefined;
  return `Even compressed, these files come to more than ${formatSize(MAX_FILE_BYTES)}. Import some now and the rest afterwards.`;
}
