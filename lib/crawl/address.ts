import { InputError } from "@/lib/plan/errors";
import { isWebAddress } from "@/lib/plan/urls";

/** A typed address in full: "example.org" is "https://example.org/". Throws an InputError if it is none. */
export function readAddress(typed: string): string {
  const text = typed.trim();
  const hasScheme = /^[a-z][\w+.-]*:(?!\d+(?:\/|$))/i.test(text);
  const address = hasScheme
    ? text
    : `${/^(?:localhost|127\.)/i.test(text) ? "http" : "https"}://${text}`;
  if (!isWebAddress(address) || /^[./\\~]/.test(text)) {
    throw new InputError(
      "Give the address of a website, as in https://www.example.org. Only http and https are crawled.",
      "address",
    );
  }
  const url = new URL(address);
  if (url.username || url.password) {
    throw new InputError(
      "Give the address without a name and password in it, since an address is stored and shown.",
      "address",
    );
  }
  url.hash = "";
  return url.href;
}
