import { useMemo, useState } from "react";
import type { Line } from "@/lib/editing/lines";
import type { EditedTopic } from "@/lib/editing/page-tree";

export interface Selection {
  /** In the tree's order. */
  nodes: EditedTopic[];
  has: (node: EditedTopic) => boolean;
  set: (nodes: EditedTopic[]) => void;
  toggle: (node: EditedTopic) => void;
  /** Selects the lines from where the selection began up to this one. `from` begins it if need be. */
  extend: (from: EditedTopic, to: EditedTopic) => void;
  /** The next extension starts afresh. */
  dropAnchor: () => void;
}

interface Picked {
  paths: ReadonlySet<string>;
  /** Where a range begins, and what was selected besides it. */
  anchor?: { path: string; others: ReadonlySet<string> };
}

export function useSelection(allNodes: EditedTopic[], lines: Line[]): Selection {
  const [{ paths, anchor }, setPicked] = useState<Picked>({ paths: new Set() });
  const nodes = useMemo(
    () => (paths.size > 0 ? allNodes.filter(({ path }) => paths.has(path)) : []),
    [allNodes, paths],
  );
  const indexOf = (path: string): number => lines.findIndex(({ node }) => node.path === path);

  return {
    nodes,
    has: ({ path }) => paths.has(path),
    set: (next) => setPicked({ paths: new Set(next.map(({ path }) => path)) }),
    toggle({ path }) {
      const next = new Set(paths);
      if (!next.delete(path)) next.add(path);
      setPicked({ paths: next, anchor: { path, others: next } });
    },
    extend(from, to) {
      const start =
        anchor && indexOf(anchor.path) >= 0 ? anchor : { path: from.path, others: paths };
      const ends = [indexOf(start.path), indexOf(to.path)];
      const next = new Set(start.others);
      for (const line of lines.slice(Math.min(...ends), Math.max(...ends) + 1)) {
        if (!line.context) next.add(line.node.path);
      }
      setPicked({ paths: next, anchor: start });
    },
    dropAnchor: () => setPicked((picked) => (picked.anchor ? { paths: picked.paths } : picked)),
  };
}
