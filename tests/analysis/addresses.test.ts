import { expect, onTestFinished, test } from "vitest";
import { audit } from "@/lib/analysis/audit/audit";
import { describeAddresses } from "@/lib/analysis/audit/words";
import { crawl } from "@/lib/crawl/crawl";
import { addressesOf } from "@/lib/merge/reading";
import { solved } from "../export/support/sites";
import { once } from "node:events";
import http from "node:http";

test("an audit tries every old address, and lists the faults with the most visited first", async () => {
  const redirects = {
    "/right/": "/r/",
    "/older/": "/r/",
    "/slow/": "/via/",
    "/via/": "/s/",
    "/astray/": "/",
    "/merged/": "/r/",
    "/for-now/": "/v/",
  };
  const statuses = { "/for-now/": 302, "/older/": 308, "/locked/": 403, "/retired/": 410 };
  const pages = ["/", "/r/", "/s/", "/t/", "/u/", "/v/", "/stuck/"];
  const server = http.createServer(({ url = "" }, answer) => {
    if (url in redirects)
      answer.writeHead(statuses[url] ?? 301, { location: redirects[url] }).end();
    else if (!pages.includes(url)) answer.writeHead(statuses[url] ?? 404).end();
    else
      answer
        .writeHead(200, { "content-type": "text/html" })
        .end(`<title>Page ${url}</title><h1>Page ${url}</h1><a href="/">Home</a>`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { plan, result } = solved({
    pages: [
      { path: "/" },
      { path: "/right/", newPath: "/r/", formerPaths: "/older/" },
      { path: "/merged/", mergeInto: "/right/" },
      { path: "/retired/", retired: true },
      { path: "/slow/", newPath: "/s/", visits: 2 },
      { path: "/astray/", newPath: "/t/", visits: 3 },
      { path: "/dead/", newPath: "/u/", visits: 40 },
      { path: "/for-now/", newPath: "/v/" },
      { path: "/missing/", retired: true },
      { path: "/stuck/", retired: true },
      { path: "/lost/", visits: 1 },
      { path: "/locked/", retired: true },
    ],
  });
  const address = `http://127.0.0.1:${(server.address() as { port: number }).port}/`;
  const { plan: live, report } = await crawl(address, {
    revisit: addressesOf(plan.pages),
    delay: 0,
  });
  const found = audit({ plan, result, live, report });

  expect(describeAddresses(found.redirects)).toEqual([
    {
      heading: "5 of 12 old addresses answer as planned.",
      lines: [
        "/dead/ (40 visits) is dead; it should lead to /u/.",
        "/astray/ (3 visits) lands at /; it should lead to /t/.",
        "/slow/ (2 visits) takes 2 hops to reach /s/.",
        "/lost/ (1 visit) is dead; it should still be a page.",
        "/for-now/ has a temporary redirect (302); a 301 would tell search engines to list /v/ in its place.",
        "/missing/ answers 404; a 410 would tell search engines that it is gone for good.",
        "/stuck/ still gives a page; it should be gone.",
      ],
    },
    { heading: "1 old address went unchecked.", lines: ["/locked/"] },
  ]);
  expect(found.done.filter(({ kind }) => kind === "readdress")).toHaveLength(5);
});
