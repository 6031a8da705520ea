import type { NavigationEntry } from "@/lib/navigation/entry";
import { labelOf, Menus, siteNameOf } from "./menu";
import { linkNotes } from "./notes";
import { escapeMarkup } from "./text";
import type { Export, ExportSource } from "./types";

const STYLE = `
:root { color-scheme: light dark; --page: #f7f8fa; --card: #fff; --line: #e2e5ea; --ink: #171c26; --muted: #586273; --link: #2952cc; }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #0e1116; --card: #161a21; --line: #2a303b; --ink: #e8ebf0; --muted: #9ea8b7; --link: #8fabff; }
}
body { margin: 0; background: var(--page); color: var(--ink); font: 1rem/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 76rem; margin: auto; padding: clamp(1.25rem, 5vw, 3.5rem) clamp(1rem, 4vw, 2.5rem); }
h1 { margin: 0; font-size: 2.25rem; letter-spacing: -0.02em; }
header p { margin: 0.25rem 0 0; color: var(--muted); font-size: 1.125rem; }
nav { margin-top: 1.5rem; }
ul { margin: 0; padding: 0; list-style: none; }
a, span { display: inline-block; padding-block: 0.2rem; }
a { color: var(--link); text-decoration: none; }
a:hover, a:focus-visible { text-decoration: underline; text-underline-offset: 0.2em; }
nav > ul > li > :first-child { font-size: 1.125rem; font-weight: 600; }
.home-menu { margin-top: 1rem; columns: 19rem; column-gap: 1.25rem; }
.home-menu > li { margin-bottom: 1.25rem; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 0.75rem; background: var(--card); break-inside: avoid; }
.home-menu > li > :first-child { font-size: 1.125rem; font-weight: 600; }
.home-menu > li > ul { margin-top: 0.5rem; padding-top: 0.6rem; border-top: 1px solid var(--line); }
.home-menu ul ul { margin: 0.1rem 0.2rem 0.35rem; padding-inline-start: 0.9rem; border-inline-start: 1px solid var(--line); font-size: 0.9375rem; }
.home-menu ul li:has(ul) > :first-child { font-weight: 600; }
h2 { margin: 0 0 0.25rem; font-size: 1.125rem; }
.site-wide { columns: 19rem; column-gap: 1.25rem; }
.site-wide > li { break-inside: avoid; }
nav > .site-wide > li > :first-child { font-size: 1rem; font-weight: 400; }
.site-wide ul { padding-inline-start: 0.9rem; font-size: 0.9375rem; }
@media print { body { background: none; } main { padding: 0; } }
`;

/** In a visitor's words. */
const HEADINGS = { utility: "Quick links", footer: "More on this site" };

/** A page that needs no other file, and no script. Unlike a menu, it shows the lists too. */
export function write(source: ExportSource): Export {
  const menus = new Menus(source, { withLists: true });
  const others = menus.siteWide().map(
    ([place, items]) => `<nav aria-labelledby="${place}">
<h2 id="${place}">${HEADINGS[place]}</h2>
<ul class="site-wide">
${items.map((item) => toListItem(menus, item)).join("")}</ul>
</nav>
`,
  );
  const name = escapeMarkup(siteNameOf(source) ?? "");
  const content = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sitemap${name && ` – ${name}`}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<header><h1>Sitemap</h1>${name && `<p><bdi>${name}</bdi></p>`}</header>
<nav aria-label="All pages">
<ul>
${toListItem(menus, menus.home, ' class="home-menu"')}</ul>
</nav>
${others.join("")}</main>
</body>
</html>
`;
  return { content, notes: linkNotes(source) };
}

function toListItem(menus: Menus, entry: NavigationEntry, listAttributes = ""): string {
  const [text, url] = [escapeMarkup(labelOf(entry)), menus.urlOf(entry)];
  const link = url
    ? `<a href="${escapeMarkup(url)}" dir="auto">${text}</a>`
    : `<span dir="auto">${text}</span>`;
  const items = menus
    .childrenOf(entry)
    .map((child) => toListItem(menus, child))
    .join("");
  return `<li${entry.column ? ' class="column"' : ""}>${link}${items && `<ul${listAttributes}>\n${items}</ul>`}</li>\n`;
}
