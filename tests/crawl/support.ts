import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { crawl } from "@/lib/crawl/crawl";
import { Learner } from "@/lib/crawl/learn/learner";
import { readPage } from "@/lib/crawl/read/read-page";
import { WEIGHTS } from "@/lib/crawl/weights";
import { solve } from "@/lib/solver/solve";

/**
 * Serves routes on loopback until the test ends. A route is HTML, `{ status, headers, body }`, or a
 * handler. `other` answers any other address.
 */
export async function serve(
  routes,
  other = (request, response) => response.writeHead(404).end(),
  onEnd = onTestFinished,
) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url, headers: request.headers, time: Date.now() });
    const route = routes[request.url] ?? other;
    if (typeof route === "function") return route(request, response);
    const {
      status = 200,
      headers,
      body = "",
    } = typeof route === "string" ? { body: route } : route;
    response.writeHead(status, { "content-type": "text/html", ...headers }).end(body);
  });
  const { port, close } = await listen(server, onEnd);
  return {
    site: `http://127.0.0.1:${port}`,
    port,
    requests,
    paths: () => requests.map(({ path }) => path),
    close,
  };
}

export async function listen(server, onEnd = onTestFinished) {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () =>
    new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  onEnd(close);
  return { port: server.address().port, close };
}

export const crawlQuickly = (source, options) => crawl(source, { delay: 0, ...options });
export const redirect = (location, status = 301) => ({ status, headers: { location } });

/** "About" is a link to /about/. */
export const pathOf = (label) => `/${label.toLowerCase().replaceAll(" ", "-")}/`;
export const a = (label, href = pathOf(label)) => `<a href="${href}">${label}</a>`;
export const list = (...items) =>
  `<ul>${items.map((item) => `<li>${item.startsWith("<") ? item : a(item)}</li>`).join("")}</ul>`;
export const pageWith = (frame, content = "", head = "") =>
  `<!doctype html><html><head>${head}</head><body>${frame}<main><p>${"Words of the page. ".repeat(9)}</p>${content}</main></body></html>`;

export const FRAME = `<nav>${list("Study", "News")}</nav>`;
export const page = (content?, head?) => pageWith(FRAME, content, head);
export const college = (routes = {}, other?) =>
  serve({ "/": page(), "/study/": page(), "/news/": page(), ...routes }, other);
export const text = (body) => ({ body, headers: { "content-type": "text/plain" } });
export const pathsOf = ({ plan }) =>
  plan.pages.flatMap(({ path, link, linkless }) => (link || linkless ? [] : path)).sort();

/** Today's menus in one line. "→" marks a link, and "@" a place. */
export function menusOf(plan) {
  const sketch = ({ label, kind, place, children }) =>
    `${label}${kind === "link" ? "→" : ""}${place ? `@${place}` : ""}${children.length > 0 ? `(${children.map(sketch).join(", ")})` : ""}`;
  const { tree } = solve({ ...plan, settings: { ...plan.settings, maxChanges: 0 } });
  return tree.children.map(sketch).join(", ");
}

export const HOME = "https://www.example.org/";

/** Learns a site whose every page has what `htmlOf` gives for its path, but for those that `facts.unread` matches. */
export function learn(htmlOf, facts = {}, choices = {}) {
  const learner = new Learner();
  const queue = new Set([HOME, ...(facts.sitemap?.keys() ?? [])]);
  for (const address of queue) {
    if (facts.broken?.has(address) || facts.unread?.test(address)) continue;
    const page = readPage(htmlOf(new URL(address).pathname), address);
    learner.add(page);
    for (const link of page.links) if (link.startsWith(HOME) && queue.size < 60) queue.add(link);
  }
  const revived = Learner.from(JSON.parse(JSON.stringify(learner)));
  return revived.learn(
    {
      home: HOME,
      aliases: new Map(),
      broken: new Map(),
      sitemap: new Map(),
      ...facts,
    },
    choices,
  );
}
export const learnFrame = (frame) => menusOf(learn(() => pageWith(frame)).plan);

/** Switches one of the learner's features off, until the test ends. */
export function withoutWeight(question, feature) {
  const weight = WEIGHTS[question][feature];
  onTestFinished(() => void (WEIGHTS[question][feature] = weight));
  WEIGHTS[question][feature] = 0;
}

/** Takes a rule out of its table, until the test ends. */
export function withoutRule(rules, name) {
  const place = rules.findIndex((rule) => rule.name === name);
  const [rule] = rules.splice(place, 1);
  onTestFinished(() => void rules.splice(place, 0, rule));
}
