import type { Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import { countOf, formatNumber } from "@/lib/plan/words";
import { siteWideName } from "../menus/trail";
import type { Placing } from "./placings";
import type { Task } from "./work-list";

/** A list may have thousands of entries, and a few are enough to know it by. */
const MEMBERS_NAMED = 12;

/** A task in words. Names stand apart, so that a screen can set them off. */
export interface Step {
  kind: (Task | Placing)["kind"];
  words: (string | { name: string })[];
  /** Which page it is, and where in its menu it goes. */
  note: string;
  /** The entries that the menu is to hold, in order. */
  members: string[];
}

export function stepOf(task: Task | Placing): Step {
  if (task.kind === "place") return placingStep(task);
  const entry = "entry" in task ? task.entry : task.menu.entry;
  const isOrdered = "to" in task && entry.place !== "list";
  const position = isOrdered && (task.after ? `Goes after ${task.after.label}` : "Goes first");
  return {
    kind: task.kind,
    words: wordsOf(task),
    note: [position, entry.kind === "link" ? entry.link : entry.path].filter(Boolean).join(" · "),
    members: "members" in task ? task.members.map(({ label }) => label) : [],
  };
}

/** "Move Apply from Study to the main menu" */
export function describeStep({ words }: Step): string {
  return words.map((word) => (typeof word === "string" ? word : word.name)).join("");
}

/** The whole list as plain text, to paste into a ticket. */
export function writeWorkList(steps: Step[]): string {
  const lines = steps.flatMap((step, index) => [
    `${index + 1}. ${describeStep(step)} (${step.note})`,
    ...step.members.map((label) => `   - ${label}`),
  ]);
  return `${lines.join("\n")}\n`;
}

function wordsOf(task: Task): Step["words"] {
  if (task.kind === "reorder") return ["Reorder ", ...menuWords(task.menu, task.members[0])];

  const { entry } = task;
  const name = { name: entry.label };
  const what = entry.kind === "link" ? "link" : "page";
  switch (task.kind) {
    case "move":
      return [
        "Move ",
        name,
        " from ",
        ...menuWords(task.from),
        " to ",
        ...menuWords(task.to, entry),
      ];
    case "add":
      return [`Add the new ${what} `, name, " to ", ...menuWords(task.to, entry)];
    case "shortcut":
      return ["Add a shortcut to ", name, " in ", ...menuWords(task.to, entry)];
    case "create":
      return ["Create the menu ", name, " in ", ...menuWords(task.to, entry)];
    case "relabel":
      return ["Rename ", { name: task.was }, " to ", name];
    case "remove":
      return [
        `Remove the ${what === "link" ? what : "empty heading"} `,
        name,
        " from ",
        ...menuWords(task.from),
      ];
  }
}

/** The menu of a section or, if `member` has a place outside it, that place. */
function menuWords({ entry, parent }: Placement, member?: Entry): Step["words"] {
  const siteWide = member && siteWideName(member);
  if (siteWide) return [`the ${siteWide.toLowerCase()}`];
  if (member?.place === "list") return ["the list on ", { name: entry.label }];
  return [parent ? { name: entry.label } : "the main menu"];
}

function placingStep({ place, section, members }: Placing): Step {
  const entries = countOf(members.length, "entry", "entries");
  const name = { name: section?.label ?? "" };
  const words: Record<Placing["place"], Step["words"]> = {
    utility: [`Link to ${entries} from the utility strip, above the main menu`],
    footer: [`Link to ${entries} from the footer`],
    list:
      section?.kind === "page"
        ? [`List ${entries} on the page `, name, ", and not in its menu"]
        : ["Make a page for ", name, ` that lists its ${entries}`],
    none: [
      `Keep ${entries} out of the navigation, with all beneath ${members.length === 1 ? "it" : "them"}`,
    ],
  };
  const rest = place === "list" || place === "none" ? members.length - MEMBERS_NAMED : 0;
  return {
    kind: "place",
    words: words[place],
    note: ["Unless the site does so already", section?.path].filter(Boolean).join(" · "),
    members:
      rest > 1 ? [...members.slice(0, MEMBERS_NAMED), `and ${formatNumber(rest)} more`] : members,
  };
}
