import type { Writer } from "./types";

export interface Format {
  title: string;
  group: "menus" | "redirects" | "people" | "search";
  /** What it is for, in one line. */
  purpose: string;
  /** Where the file goes, in one line. */
  destination: string;
  fileName: string;
  mediaType: string;
  /** It can be imported again, so it is written from the base plan. */
  usesBase?: boolean;
  /** Writers load on demand, so that a list of the formats costs nothing. */
  load: () => Promise<{ write: Writer }>;
}

/** Every export. The app and the command line both offer what is listed here, in this order. */
export const FORMATS = {
  wordpress: {
    title: "WordPress",
    group: "menus",
    purpose: "Navigation menus that WordPress can import.",
    destination: "Upload it once in Tools › Import, then choose the menus in your theme.",
    fileName: "wordpress-menu.xml",
    mediaType: "application/xml",
    load: () => import("./wordpress"),
  },
  hugo: {
    title: "Hugo",
    group: "menus",
    purpose: "The menus of a Hugo site.",
    destination: "Save it as config/_default/hugo.toml, unless its note names another file.",
    fileName: "hugo-menus.toml",
    mediaType: "application/toml",
    load: () => import("./hugo"),
  },
  mkdocs: {
    title: "MkDocs",
    group: "menus",
    purpose: "The navigation of an MkDocs site.",
    destination: "Paste it into mkdocs.yml, in place of the nav section.",
    fileName: "mkdocs-nav.yml",
    mediaType: "application/yaml",
    load: () => import("./mkdocs"),
  },
  docusaurus: {
    title: "Docusaurus",
    group: "menus",
    purpose: "The sidebar of a Docusaurus site.",
    destination: "Save it beside docusaurus.config.js, and point sidebarPath at it.",
    fileName: "sidebars.json",
    mediaType: "application/json",
    load: () => import("./docusaurus"),
  },
  json: {
    title: "Menus as JSON",
    group: "menus",
    purpose: "The menu tree, for any other CMS or front end.",
    destination: "Give it to the developers who build your navigation.",
    fileName: "menus.json",
    mediaType: "application/json",
    load: () => import("./json"),
  },
  xlsx: {
    title: "Excel spreadsheet",
    group: "people",
    purpose: "One row a page: its trail, owner, limit and clicks.",
    destination: "Edit it in a spreadsheet program, and import it again.",
    fileName: "pages.xlsx",
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    usesBase: true,
    load: () => import("./xlsx"),
  },
  csv: {
    title: "CSV spreadsheet",
    group: "people",
    purpose: "The same rows as plain text.",
    destination: "Load it into a script or a reporting tool. It imports again too.",
    fileName: "pages.csv",
    mediaType: "text/csv",
    usesBase: true,
    load: () => import("./csv"),
  },
  svg: {
    title: "Diagram",
    group: "people",
    purpose: "The site map as one picture, with what changes marked.",
    destination: "Drop it on a slide, or into a document.",
    fileName: "menus.svg",
    mediaType: "image/svg+xml",
    load: () => import("./svg"),
  },
  "tree-test": {
    title: "Tree test",
    group: "people",
    purpose: "The labels alone, to try the menus on real visitors.",
    destination: "Paste it into the bulk import of your tree-testing tool.",
    fileName: "tree-test.txt",
    mediaType: "text/plain",
    load: () => import("./tree-test"),
  },
  sitemap: {
    title: "XML sitemap",
    group: "search",
    purpose: "Tells search engines which pages exist.",
    destination: "Put it at the root of your site, and name it in robots.txt.",
    fileName: "sitemap.xml",
    mediaType: "application/xml",
    load: () => import("./sitemap"),
  },
  html: {
    title: "HTML sitemap",
    group: "search",
    purpose: "One page that shows visitors every menu.",
    destination: "Publish it on your site, and link to it from the footer.",
    fileName: "sitemap.html",
    mediaType: "text/html",
    load: () => import("./html"),
  },
  redirects: {
    title: "Redirects as CSV",
    group: "redirects",
    purpose: "Each old address, its new address and its status.",
    destination: "Import it in WordPress's Redirection plugin, or give it to your host.",
    fileName: "redirects.csv",
    mediaType: "text/csv",
    load: () => import("./redirects/csv"),
  },
  "redirects-nginx": {
    title: "nginx",
    group: "redirects",
    purpose: "Redirects for an nginx server.",
    destination: "Include it inside the site's server block.",
    fileName: "redirects.conf",
    mediaType: "text/plain",
    load: () => import("./redirects/nginx"),
  },
  "redirects-apache": {
    title: "Apache",
    group: "redirects",
    purpose: "Redirects for an Apache server.",
    destination: "Put it first in the .htaccess at the site's root.",
    fileName: ".htaccess",
    mediaType: "text/plain",
    load: () => import("./redirects/apache"),
  },
  "redirects-netlify": {
    title: "Netlify",
    group: "redirects",
    purpose: "Redirects for a site on Netlify.",
    destination: "Save it as _redirects in the folder that you publish.",
    fileName: "_redirects",
    mediaType: "text/plain",
    load: () => import("./redirects/netlify"),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
