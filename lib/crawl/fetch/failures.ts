import { FetchError, isPassingStatus } from "./fetcher";

export const SIGN_IN_ADVICE =
  "Clickplan fills in no sign-in form. Crawl a built copy of the site with the command line, or import its sitemap.";
export const FIREWALL_ADVICE =
  "Ask the site's administrator to let the user agent Clickplan, or this computer's address, past the firewall. Or import the site's sitemap.";

const UNKNOWN_AUTHORITY = /^(?:UNABLE_TO_(?:VERIFY_LEAF|GET_ISSUER)|(?:DEPTH_ZERO_)?SELF_SIGNED)/;
const DROPPED =
  /^(?:ECONNRESET|ECONNREFUSED|EPIPE|ETIMEDOUT|UND_ERR_(?:SOCKET|CONNECT_TIMEOUT|RES_CONTENT_LENGTH_MISMATCH))$/;

export function isGone(status: number): boolean {
  return status === 404 || status === 410;
}

/** Why an answer with an error's status gave no page. */
export function refusalOf(status: number): FetchError {
  if (status === 401) {
    return new FetchError(
      "needs a sign-in, or refused the one given (error 401)",
      "Give its user name and password. The command line takes them with --user.",
    );
  }
  if (status === 403) return new FetchError("refuses this crawler (error 403)", FIREWALL_ADVICE);
  if (isGone(status))
    return new FetchError(
      `was not found (error ${status})`,
      "Give the address of the site's home page.",
    );
  if (status === 429)
    return new FetchError(
      "says that it is too busy (error 429)",
      "Try again later, with a longer delay.",
      true,
    );
  return new FetchError(
    `answers with error ${status}`,
    "Try again when the site is up.",
    isPassingStatus(status),
  );
}

/** Why a connection gave no answer, from the code of the system's error. */
export function failureOfConnection(error: unknown): FetchError {
  const { code = "" } = Object(error) as { code?: string };
  if (/^(?:ENOTFOUND|EAI_AGAIN)$/.test(code)) {
    return new FetchError(
      "is on a host whose name was not found",
      "Check how the address is spelled.",
      code === "EAI_AGAIN",
    );
  }
  if (UNKNOWN_AUTHORITY.test(code)) {
    return new FetchError(
      `has a certificate from an authority that is not known here (${code})`,
      "If your organisation has its own, set NODE_EXTRA_CA_CERTS to that authority's PEM file and start Clickplan again. Otherwise ask the site's administrator to serve the whole certificate chain.",
    );
  }
  if (/CERT/.test(code)) {
    return new FetchError(
      `has a certificate that is out of date, for another host or otherwise not valid (${code})`,
      "Check the host's name, or ask the site's administrator to renew the certificate.",
    );
  }
  if (/SSL|TLS/.test(code)) {
    return new FetchError(
      `gave no secure connection (${code})`,
      "Check that the site speaks https on this port, or try the address with http://.",
    );
  }
  return new FetchError(
    `did not answer (${code || "the connection failed"})`,
    "Check that the site is up, and that the address and its port are right.",
    DROPPED.test(code),
  );
}
