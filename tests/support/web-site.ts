import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** A menu: each label with its sub-menu. "Open days" is a link to /open-days/. */
export interface Menu {
  [label: string]: Menu;
}

export const pathOf = (label: string) => `/${label.toLowerCase().replace(/\W+/g, "-")}/`;
export const menuOf = (...labels: string[]): Menu =>
  Object.fromEntries(labels.map((label) => [label, {}]));

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const labelsIn = (menu: Menu): string[] =>
  Object.entries(menu).flatMap(([label, beneath]) => [label, ...labelsIn(beneath)]);

function listOf(menu: Menu): string {
  const items = Object.entries(menu).map(
    ([label, beneath]) =>
      `<li><a href="${pathOf(label)}">${escape(label)}</a>${listOf(beneath)}</li>`,
  );
  return items.length > 0 ? `<ul>${items.join("")}</ul>` : "";
}

/**
 * A website on loopback, which a test may change between crawls. `lists` are the links in a page's
 * text, by its label. `intercept` sees each request first, and returns true if it has taken it.
 */
export async function startSite(start: { menu: Menu; footer?: Menu; lists?: Menu }) {
  const server = createServer((request, response) => {
    site.requests.push(String(request.url));
    if (site.intercept(request, response)) return;
    const { menu, footer, lists } = site;
    const labels = [menu, footer, lists].flatMap(labelsIn);
    const label = request.url === "/" ? "Home" : labels.find((one) => pathOf(one) === request.url);
    if (label === undefined) return void response.writeHead(404).end();
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(
      `<!doctype html><title>${escape(label)}</title>
      <header><nav>${listOf(menu)}</nav></header>
      <main><h1>${escape(label)}</h1><p>${"Words of the page. ".repeat(20)}</p>${listOf(lists[label] ?? {})}</main>
      <footer>${listOf(footer)}</footer>`,
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  const site = {
    footer: {} as Menu,
    lists: {} as Menu,
    ...structuredClone(start),
    port,
    url: `http://127.0.0.1:${port}`,
    requests: [] as string[],
    intercept: ((): unknown => false) as (request, response) => unknown,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  return site;
}

/** A small college. Its news stories are in no menu. */
export const COLLEGE = {
  menu: {
    Study: {
      Undergraduate: menuOf("Apply", "Open days", "Entry requirements"),
      Postgraduate: menuOf("Taught courses", "Research degrees"),
      "Fees and funding": menuOf("Tuition fees", "Scholarships"),
    },
    "Student life": {
      Accommodation: menuOf("Halls", "Private renting"),
      Support: menuOf("Wellbeing", "Careers"),
    },
    Research: { Institutes: menuOf("Climate", "Health"), Library: menuOf("Opening hours") },
    About: { Visit: menuOf("Campus map", "Parking"), Governance: menuOf("Term dates", "Jobs") },
    News: {},
  },
  footer: menuOf("Contact", "Privacy", "Accessibility"),
  lists: { News: menuOf("New library wing", "Graduation week") },
};
