import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { config } from "../config";

const FIXED_HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
  // Private links are in the address, and pages link out to the site being planned. With
  // "no-referrer", browsers would also blank the Origin of forms, which Next checks.
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "X-Robots-Tag": "noindex, nofollow",
};

function contentSecurityPolicy(dev: boolean): string {
  const nonce = randomBytes(16).toString("base64");
  return [
    "default-src 'self'",
    // In development React rebuilds the server's stack traces with eval.
    `script-src 'self' 'nonce-${nonce}'${dev ? " 'unsafe-eval'" : ""}`,
    // Virtual lists, the diagram and pop-ups are all placed with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  dev: boolean,
): void {
  for (const [name, value] of Object.entries(FIXED_HEADERS)) response.setHeader(name, value);
  if (config().publicUrl?.startsWith("https:")) {
    response.setHeader("Strict-Transport-Security", "max-age=31536000");
  }

  const policy = contentSecurityPolicy(dev);
  response.setHeader("Content-Security-Policy", policy);
  // Next takes the nonce for its own scripts from the request.
  request.headers["content-security-policy"] = policy;
}
