import { createHash } from "node:crypto";

const hash = (text: string): string => createHash("sha1").update(text).digest("base64");

/** Of a page's text as it is, and without its own path, which a page for "not found" often repeats. */
export function fingerprintsOf(
  text: string,
  url: string,
): { fingerprint: string; pathlessFingerprint: string } {
  const { pathname } = new URL(url);
  const fingerprint = hash(text);
  const namesItself = pathname !== "/" && text.includes(pathname);
  return {
    fingerprint,
    pathlessFingerprint: namesItself ? hash(text.replaceAll(pathname, "")) : fingerprint,
  };
}
