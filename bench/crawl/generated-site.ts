// A child process: serves a generated site on loopback, and prints its port.

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const count = Number(process.argv[2]);
const FAN_OUT = 8;
const link = (page: number): string =>
  `<a href="${page === 0 ? "/" : `/p${page}/`}">Page ${page}</a>`;
const childrenOf = (page: number): number[] =>
  Array.from({ length: FAN_OUT }, (_, index) => page * FAN_OUT + index + 1).filter(
    (child) => child < count,
  );
const list = (pages: number[], more = (page: number): string => link(page)): string =>
  `<ul>${pages.map((page) => `<li class="menu-item">${more(page)}</li>`).join("")}</ul>`;

const MENU = `<header><nav>${list(childrenOf(0), (page) => link(page) + list(childrenOf(page)))}</nav></header>`;
const TEXT = `<p>${"Some words of the page, as many as a paragraph has. ".repeat(12)}</p>`.repeat(
  15,
);

const server = createServer((request, response) => {
  const page = request.url === "/" ? 0 : Number(/^\/p(\d+)\/$/.exec(request.url ?? "")?.[1]);
  if (!(page < count)) return void response.writeHead(404).end();
  const main = `<main><h1>Page ${page}</h1>${TEXT}${list(childrenOf(page))}</main>`;
  response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
  response.end(
    `<!doctype html><html><head><title>Page ${page} | Example</title></head><body>${MENU}${main}</body></html>`,
  );
});
server.listen(0, "127.0.0.1", () => console.log((server.address() as AddressInfo).port));
