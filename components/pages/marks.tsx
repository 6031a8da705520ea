import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isPage } from "@/lib/plan/topic-tree";
import { formatNumber } from "@/lib/plan/words";
import { fateOf, type Fate } from "@/lib/rules/fates";
import { useScenarioRows } from "./scenario-rows";

interface Mark {
  label: string;
  tone: Tone;
  meaning: string;
}

const FATE_MARKS: Partial<Record<Fate, Mark>> = {
  readdress: { label: "New address", tone: "accent", meaning: "Its address will redirect." },
  merge: { label: "Merged", tone: "warn", meaning: "Its address will lead to another page." },
  retire: { label: "Retired", tone: "warn", meaning: "Its address will answer “410 Gone”." },
};

export function marksOf(node: EditedTopic): Mark[] {
  const { vanished, planned, noindex, menuWidth, link, pinned, neverPromote, contentStatus } = {
    ...node.page,
  };
  const marks: (Mark | false | undefined)[] = [
    node.page && FATE_MARKS[fateOf(node.page)],
    link !== undefined && {
      label: "Link",
      tone: "neutral",
      meaning: "It leads to a page listed elsewhere, or to another site.",
    },
    pinned && {
      label: "Pinned",
      tone: "accent",
      meaning: "It stays directly in its section’s menu.",
    },
    neverPromote &&
      !pinned && { label: "Never promoted", tone: "neutral", meaning: "It stays in its section." },
    node.level > 0 &&
      link === undefined &&
      !isPage(node) && {
        label: "Heading",
        tone: "neutral",
        meaning: "A section with no page of its own, and so no limit.",
      },
    vanished && {
      label: "Vanished",
      tone: "warn",
      meaning: "Missing from the latest crawl or sitemap.",
    },
    planned &&
      isPage(node) && { label: "Planned", tone: "accent", meaning: "Not on the site yet." },
    contentStatus !== undefined && {
      label: contentStatus,
      tone: "neutral",
      meaning: "The status of its content.",
    },
    noindex && {
      label: "Noindex",
      tone: "neutral",
      meaning: "In the menus, but not in sitemap.xml.",
    },
    menuWidth !== undefined && {
      label: `Width ${formatNumber(menuWidth)}`,
      tone: "accent",
      meaning: "Its menu has a width of its own.",
    },
  ];
  return marks.flatMap((mark) => mark || []);
}

/** Badges for whatever sets a row apart from a plain page of the site. */
export function Marks({ node }: { node: EditedTopic }): ReactElement[] {
  const menu = useScenarioRows().decided.get(node.path);
  const moved: Mark[] = menu
    ? [
        {
          label: `Now in ${menu}`,
          tone: "promoted",
          meaning: "Only this scenario has moved it.",
        },
      ]
    : [];
  return [...moved, ...marksOf(node)].map(({ label, tone, meaning }) => (
    <Badge key={label} tone={tone} title={meaning}>
      {label}
    </Badge>
  ));
}
