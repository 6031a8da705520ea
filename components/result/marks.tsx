import { clsx } from "clsx";
import {
  ArrowUp,
  CircleAlert,
  Columns3,
  EyeOff,
  Folder,
  Link2,
  ListTree,
  Newspaper,
  PanelBottom,
  PanelTop,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { Group, Mark } from "@/lib/navigation/entry";

interface MarkLook {
  label: string;
  meaning: string;
  Icon: LucideIcon;
  tone: Tone;
}

/** Each mark has words and an icon as well as a colour. */
export const MARKS: Record<Mark, MarkLook> = {
  promoted: {
    label: "Promoted",
    meaning: "lifted to a menu above its own section",
    Icon: ArrowUp,
    tone: "promoted",
  },
  missed: { label: "Missed", meaning: "deeper than its limit", Icon: CircleAlert, tone: "bad" },
  generated: {
    label: "Generated menu",
    meaning: "holds what does not fit",
    Icon: ListTree,
    tone: "accent",
  },
  check: {
    label: "Check name",
    meaning: "it may not tell what is inside",
    Icon: TriangleAlert,
    tone: "warn",
  },
  link: {
    label: "Link",
    meaning: "to a page listed elsewhere, or to another site",
    Icon: Link2,
    tone: "neutral",
  },
  column: {
    label: "Column",
    meaning: "open in its parent's panel, so no click",
    Icon: Columns3,
    tone: "neutral",
  },
  heading: { label: "Heading", meaning: "a section with no page", Icon: Folder, tone: "neutral" },
};

export function MarkBadge({ mark }: { mark: Mark }): ReactElement {
  const { label, Icon, tone } = MARKS[mark];
  return (
    <Badge tone={tone}>
      <Icon />
      {label}
    </Badge>
  );
}

const GROUP_ICONS: Record<Group, LucideIcon> = {
  list: Newspaper,
  utility: PanelTop,
  footer: PanelBottom,
  none: EyeOff,
};

export function GroupIcon({
  group,
  className,
}: {
  group: Group;
  className?: string;
}): ReactElement {
  const Icon = GROUP_ICONS[group];
  return <Icon className={clsx("text-muted", className)} />;
}

export function Legend({ className }: { className?: string }): ReactElement {
  return (
    <ul aria-label="Legend" className={clsx("flex flex-wrap gap-x-5 gap-y-1.5", className)}>
      {(["promoted", "missed", "generated"] as const).map((mark) => (
        <li key={mark} className="flex items-center gap-1.5 text-xs text-muted">
          <MarkBadge mark={mark} /> {MARKS[mark].meaning}
        </li>
      ))}
    </ul>
  );
}
