/** What a download says about itself, beside its bytes. */
export interface DownloadDetails {
  fileName: string;
  notes: string[];
}

const NOTES_HEADER = "Clickplan-Notes";

export function writeDetails({ fileName, notes }: DownloadDetails): Record<string, string> {
  // The plain name is for clients that do not read RFC 6266's encoded one.
  const names = `filename="${fileName.replace(/[^\w.-]/g, "_")}"; filename*=UTF-8''${encodeURIComponent(fileName)}`;
  return {
    "Content-Disposition": `attachment; ${names}`,
    ...(notes.length > 0 && { [NOTES_HEADER]: encodeURI(notes.join("\n")) }),
  };
}

export function readDetails(headers: Headers): DownloadDetails {
  const [, name = "download"] = headers.get("Content-Disposition")?.split("UTF-8''") ?? [];
  const notes = headers.get(NOTES_HEADER);
  return { fileName: decodeURIComponent(name), notes: notes ? decodeURI(notes).split("\n") : [] };
}
