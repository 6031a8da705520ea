import type { Element } from "./element";
import { Hint } from "./hints";
import { hasLinks, isLink, itemOf, type Part } from "./parts";

const HANDLER = /^(?:on|@|x-on:)(?:click|mouse)/;
const QUOTED = /(?<=["']#?)[\w-]+/;
const POINTER = /^(?:aria-(?:controls|owns)|href|for|class|data-.*)$/;
/** A data attribute whose value may pair an opener with its panel, as in data-menu="study". */
const PAIRING = /^data-.*(?:menu|panel|target|drop|mega|nav|tab|content|pane|fly)/;

/** Scripts can make a button of any element. */
export function mayOpen({ tag, attributes }: Element, part: Part): boolean {
  if (tag === "a" || tag === "button" || tag === "label") return true;
  return (
    !hasLinks(itemOf(part)) &&
    Object.keys(attributes).some(
      (name) => name === "aria-controls" || HANDLER.test(name) || PAIRING.test(name),
    )
  );
}

/** What an opener may call its panel. */
export function pointersOf(attributes: Record<string, string>): string[] {
  const names: string[] = [];
  for (const name in attributes) {
    const value = attributes[name];
    // As in onclick="show('study')".
    if (HANDLER.test(name))
      names.push(...(QUOTED.exec(value)?.flatMap((word) => [`id ${word}`, `data ${word}`]) ?? []));
    if (!value || !POINTER.test(name) || (name === "href" && !value.startsWith("#"))) continue;
    for (const word of value.split(" ", 8)) names.push(`id ${word.replace(/^#/, "")}`);
    if (PAIRING.test(name)) names.push(`data ${value}`);
  }
  return names;
}

/** What a panel answers to. */
export function namesOf({ attributes, own, hints, isInEntry }: Element): string[] {
  const names: string[] = [];
  for (const name in attributes) {
    if (name === "id") names.push(`id ${attributes.id}`);
    else if (name === "aria-labelledby") names.push(`by ${attributes[name]}`);
    else if (name === "x-show") names.push(`data ${QUOTED.exec(attributes[name])?.[0]}`);
    else if (PAIRING.test(name)) names.push(`data ${attributes[name]}`);
  }
  const isMenu = (own & Hint.submenu || isInEntry || hints & Hint.nav) && !(hints & Hint.mobile);
  return isMenu && attributes.id ? [...names, ...stemsOf(attributes.id)] : names;
}

/** A button may be tied to its panel by nothing but its own words. */
export function labelNamesOf(part: Part): string[] {
  return isLink(part) ? [] : [`data ${itemOf(part).label.toLowerCase().replaceAll(" ", "-")}`];
}

/** A script may make the id "mega-study" or "studyPanel" of "study". */
function stemsOf(id: string): string[] {
  const name = id
    .slice(0, 80)
    .replace(/(?<=[a-z])(?=[A-Z])/g, "-")
    .toLowerCase();
  const [, after, before] = /^(?=[^-_]+[-_](.+))(.+)[-_]/.exec(name) ?? [];
  return after ? [`data ${after}`, `data ${before}`] : [];
}
