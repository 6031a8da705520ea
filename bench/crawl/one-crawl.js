// A child process: crawls a site with one crawler, and prints its figures as JSON.

import { createRequire } from "node:module";
import { performance } from "node:perf_hooks";

const [crawler, site, peerFolder] = process.argv.slice(2);
const LANES = 8;

async function withClickplan() {
  const { crawl } = await import("../../dist/index.js");
  const start = performance.now();
  const { report } = await crawl(site, { delay: 0, concurrency: LANES, maxPages: 100_000 });
  return { pages: report.pages, start };
}

/** With nothing kept on disk, and no work but to follow the links. */
async function withCrawlee() {
  const { CheerioCrawler, Configuration, log } = createRequire(`${peerFolder}/`)(
    "@crawlee/cheerio",
  );
  log.setLevel(log.LEVELS.OFF);
  const start = performance.now();
  const options = {
    minConcurrency: LANES,
    maxConcurrency: LANES,
    useSessionPool: false,
    persistCookiesPerSession: false,
    requestHandler: ({ enqueueLinks }) => enqueueLinks(),
  };
  const { requestsFinished } = await new CheerioCrawler(
    options,
    new Configuration({ persistStorage: false }),
  ).run([site]);
  return { pages: requestsFinished, start };
}

const { pages, start } = await (crawler === "crawlee" ? withCrawlee() : withClickplan());
const seconds = (performance.now() - start) / 1000;
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
console.log(JSON.stringify({ pages, seconds, cpuSeconds, megabytes: (maxRSS * 1024) / 1e6 }));
