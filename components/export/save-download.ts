import type { Outcome } from "@/lib/server/outcome";
import { readDetails, type DownloadDetails } from "./download-headers";

/** Long enough for any browser to have started saving. */
const KEEP_MS = 60_000;

/**
 * Fetches a file and hands it to the browser to save. A plain link could show neither the notes
 * that come with the file nor the reason why there is none.
 */
export async function saveDownload(href: string): Promise<Outcome<DownloadDetails>> {
  const response = await fetch(href, { redirect: "manual" });
  if (!response.ok) return { ok: false, message: await describeRefusal(response) };

  const details = readDetails(response.headers);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = details.fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  return { ok: true, value: details };
}

async function describeRefusal(response: Response): Promise<string> {
  if (response.type === "opaqueredirect") return "You are signed out. Reload the page to sign in.";
  if (response.status === 404) return "This project is gone, or no longer shared with you.";
  // A proxy in front of the server answers with a page of its own.
  const isOurs = response.headers.get("Content-Type")?.startsWith("text/plain");
  return isOurs ? response.text() : `The download failed (status ${response.status}). Try again.`;
}
