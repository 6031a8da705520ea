// Each format, read back by a parser that shares no code with what wrote it.
import toml from "@iarna/toml";
import { csvParseRows } from "d3-dsv";
import yaml from "js-yaml";
import { parse, parseFragment } from "parse5";
import readExcelFile from "read-excel-file/node";
import { SaxesParser } from "saxes";
import { nest, type Item } from "./menus";

interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

/** Throws unless the file is well formed. */
export function readXml(file): XmlElement {
  const open: XmlElement[] = [{ name: "", attributes: {}, text: "", children: [] }];
  const addText = (text) => (open[open.length - 1].text += text);
  const parser = new SaxesParser({ xmlns: false });
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes, text: "", children: [] };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(String(file)).close();
  return open[0].children[0];
}

export const named = (parent, name) => parent.children.filter((child) => child.name === name);
export const field = (parent, name) => named(parent, name)[0]?.text;

/** Every element with this tag in a parse5 tree, in order. */
export function findTags(node, tag) {
  const beneath = (node.childNodes ?? []).flatMap((child) => findTags(child, tag));
  return node.tagName === tag ? [node, ...beneath] : beneath;
}

export const attribute = (node, name) => node.attrs.find((pair) => pair.name === name)?.value;
export const textIn = (node) => node.value ?? (node.childNodes ?? []).map(textIn).join("");

/** What a visitor reads when a consumer puts the label into its HTML as it is. */
const shownAsHtml = (label) => textIn(parseFragment(`<span>${label}</span>`));

/** Nested lists, in which each item starts with its label. A link to "#" leads nowhere. */
export function readList(list): Item[] {
  const elements = (node) => node.childNodes.filter((child) => child.tagName);
  return elements(list).map((item) => {
    const [label, menu] = elements(item);
    const url = attribute(label, "href")?.replace(/^#$/, "") || undefined;
    return { title: textIn(label).trim(), url, children: menu ? readList(menu) : [] };
  });
}

// Those that take a `name` read the main menu, or else "utility" or "footer".

export function readHtml(file, name?): Item {
  const nav = findTags(parse(String(file)), "nav").find(
    (it) => attribute(it, "aria-labelledby") === name,
  );
  const items = nav ? readList(findTags(nav, "ul")[0]) : [];
  return name ? { title: name, children: items } : items[0];
}

export function readJson(file, name?): Item {
  const toItem = ({ label, url, children }) => ({
    title: label,
    url,
    children: children.map(toItem),
  });
  const menus = JSON.parse(file);
  return toItem(name ? { label: name, children: menus[name] ?? [] } : menus.tree);
}

export function readTreeTest(file): Item {
  const latest: number[] = [];
  const rows = csvParseRows(String(file)).map((cells, index) => {
    const depth = cells.findIndex(Boolean);
    latest[depth] = index + 1;
    return { id: index + 1, parent: latest[depth - 1], title: cells.slice(depth).join("|") };
  });
  return nest(rows)[0];
}

export const readHugoEntries = (file, name = "main") =>
  Object(toml.parse(String(file))).menus[name] ?? [];

export function readHugo(file, name?): Item[] {
  const entries = readHugoEntries(file, name);
  return nest(entries.map((entry) => ({ ...entry, id: entry.identifier, title: entry.name })));
}

export function readMkdocs(file, name?): Item[] {
  const toItem = (entry) => {
    const [[label, value], ...others] = Object.entries(entry);
    if (others.length > 0) throw new Error(`The entry ${label} has more than one key.`);
    const title = shownAsHtml(label);
    if (Array.isArray(value)) return { title, children: value.map(toItem) };
    return { title, url: value, children: [] };
  };
  const fromData = ({ title, url, children = [] }) => ({
    title: shownAsHtml(title),
    url,
    children: children.map(fromData),
  });
  const { nav, extra } = Object(yaml.load(String(file)));
  return name ? (extra?.[name] ?? []).map(fromData) : nav.map(toItem);
}

export function readDocusaurus(file, name = "main"): Item[] {
  const toItem = ({ label, value, href, items = [] }) => ({
    title: label ?? shownAsHtml(value),
    url: href,
    children: items.map(toItem),
  });
  return (JSON.parse(file)[name] ?? []).map(toItem);
}

export function metaOf(post) {
  const pairs = named(post, "wp:postmeta");
  return Object.fromEntries(
    pairs.map((it) => [field(it, "wp:meta_key"), field(it, "wp:meta_value")]),
  );
}

export function readWordpress(file, name = "menu"): Item[] {
  const posts = named(readXml(file).children[0], "item").filter((post) =>
    named(post, "category")[0]?.attributes.nicename.startsWith(`clickplan-${name}-`),
  );
  posts.sort((a, b) => field(a, "wp:menu_order") - field(b, "wp:menu_order"));
  return nest(
    posts.map((post) => {
      const meta = metaOf(post);
      return {
        id: Number(field(post, "wp:post_id")),
        parent: Number(meta._menu_item_menu_item_parent),
        // WordPress unslashes what it saves.
        title: shownAsHtml(field(post, "title").replace(/\\(.?)/g, "$1")),
        url: meta._menu_item_url === "#" ? undefined : meta._menu_item_url,
      };
    }),
  );
}

export function readSitemap(file) {
  return readXml(file).children.map((url) =>
    Object.fromEntries(url.children.map(({ name, text }) => [name, text])),
  );
}

/** The whole title of every box in the diagram, the key's three left out. */
export function readSvgTitles(file): string[] {
  return named(readXml(file), "g").map((box) => field(box, "title"));
}

export const readCsv = (file) => csvParseRows(String(file).replace(/^\ufeff/, ""));

export async function readXlsx(file) {
  const [sheet] = await readExcelFile(file, { trim: false });
  return sheet.data;
}

/** Rows beneath a header, each as an object. */
export function byHeading([headings, ...rows]: unknown[][]) {
  return rows.map((row) => Object.fromEntries(headings.map((name, index) => [name, row[index]])));
}
