import path from "node:path";
import { parseAllRedirects } from "@netlify/redirect-parser";
import redirector from "netlify-redirector";
import { expect } from "vitest";
import { folderWith } from "./programs";

/** Reads a `_redirects` file with Netlify's packages. Gives what it answers to an address, as a browser sends it. */
export async function readNetlify(content) {
  const file = path.join(folderWith({ _redirects: content }), "_redirects");
  const { redirects, errors } = await parseAllRedirects({ redirectsFiles: [file] } as never);
  expect(errors).toEqual([]);
  const rules = redirects.map(({ query, ...rule }) => ({ ...rule, params: query }));
  const matcher = await redirector.parseJSON(JSON.stringify(rules), {});
  return (address) => {
    const { host, pathname, search } = new URL(address, "https://www.example.org");
    const request = { scheme: "https", host, path: pathname, query: search.slice(1) };
    const rule = matcher.match({ ...request, getHeader: () => "", getCookie: () => "" });
    return rule ? `${rule.status} ${rule.to}` : undefined;
  };
}
