import { useMemo, useState } from "react";
import { findMatches, type Filter } from "@/lib/editing/filter";
import { listLines, type Line } from "@/lib/editing/lines";
import type { Nesting } from "@/lib/editing/nesting";
import { ancestorsOf, type EditedTopic } from "@/lib/editing/page-tree";

/** A site this small opens whole. */
const SMALL_SITE = 40;

/** Which sections are open: all or only home, with exceptions by path. */
interface Folding {
  all: boolean;
  except: ReadonlyMap<string, boolean>;
}

const folded = (all: boolean): Folding => ({ all, except: new Map() });

export interface ShownLines {
  lines: Line[];
  filter: Filter;
  /** None unless the filter asks for something. */
  matches: EditedTopic[] | undefined;
  allOpen: boolean;
  setFilter: (filter: Filter) => void;
  setOpen: (node: EditedTopic, open: boolean) => void;
  setAllOpen: (open: boolean) => void;
  /** Opens the sections above a node. */
  reveal: (node: EditedTopic) => void;
}

/**
 * The lines of the table. A filter is applied again only when it or the tree's shape changes, so
 * that a row does not vanish from under the cursor once it has been edited.
 */
export function useLines(nodes: EditedTopic[], nesting: Nesting, firstFilter: Filter): ShownLines {
  const [filter, setFilter] = useState(firstFilter);
  const [browsing, setBrowsing] = useState(() => folded(nodes.length <= SMALL_SITE));
  const [filtering, setFiltering] = useState(() => folded(true));

  const matches = useMemo(() => findMatches(nodes, filter), [nodes, filter]);
  const folding = matches ? filtering : browsing;
  const setFolding = matches ? setFiltering : setBrowsing;
  const lines = useMemo(() => {
    const isOpen = (node: EditedTopic): boolean =>
      folding.except.get(node.path) ?? (folding.all || !node.parent);
    return listLines(nodes[0], matches, isOpen, nesting);
  }, [nodes, matches, folding, nesting]);

  return {
    lines,
    filter,
    matches,
    allOpen: folding.all,
    setFilter(next) {
      setFilter(next);
      setFiltering(folded(true));
    },
    setOpen: (node, open) => setFolding(withSections([node], open)),
    setAllOpen: (open) => setFolding(folded(open)),
    reveal(node) {
      setBrowsing(withSections(ancestorsOf(node, nesting.parentOf), true));
      setFiltering(withSections(ancestorsOf(node, nesting.parentOf), true));
    },
  };
}

function withSections(sections: EditedTopic[], open: boolean): (folding: Folding) => Folding {
  return ({ all, except }) => ({
    all,
    except: new Map([...except, ...sections.map(({ path }) => [path, open] as const)]),
  });
}
