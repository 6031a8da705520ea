import { demandsOf } from "@/lib/plan/demands";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { arrange } from "@/lib/solver/arrange/arrange";

/** A topic, as the limits granted so far leave it. */
interface Node {
  topic: Topic;
  parent: Node | undefined;
  /** The section whose menu lists it. */
  host: Node | undefined;
  /** Its limit, once that is granted. */
  limit: number;
  /** The greatest depth at which it keeps all that was granted in it. `far` if there is none. */
  latest: number;
  /** How many of its own children have each latest depth. */
  counts: Int32Array;
  guests: Node[];
  /** Whether a page was promoted past it. Moving it then could take that page's host off its trail. */
  isPassed: boolean;
}

/**
 * What a careful planner would do by hand, in the sections layout. Takes the pages from the highest
 * penalty down, and grants each limit that still fits: in the page's own section if it can, with the
 * menus rearranged as needed, and otherwise by promoting it to the nearest section that has room.
 */
export function greedyLayout(plan: Plan): Entry {
  const { settings } = plan;
  const demands = [...demandsOf(plan).values()].sort((a, b) => b.cents - a.cents);
  const far = 1 + demands.reduce((most, { limit }) => Math.max(most, limit), 0);
  const { root, topics } = buildTopicTree(plan);
  const nodes = nodesOf(topics, far);

  function latestOf({ topic, host, limit, counts, guests }: Node): number {
    const width = host ? (topic.page?.menuWidth ?? settings.menuWidth) : settings.homeWidth;
    let latest = Math.min(limit, ...guests.map((guest) => guest.latest - 1));
    if (guests.length > 0) {
      const lastLevel = settings.promotions.findLastIndex((cap) => cap >= guests.length);
      latest = Math.min(latest, lastLevel);
    }
    const tightest = counts.findIndex((count) => count > 0);
    if (tightest < 0 || tightest === far) {
      return guests.length + (tightest < 0 ? 0 : 1) <= width ? latest : -1;
    }
    // The children with no granted limit share one place, however many they are.
    let places = Math.min(1, counts[far]);
    for (let depth = far - 1; depth > 0; depth--) {
      places = counts[depth] + Math.ceil(places / settings.menuWidth);
      if (depth <= tightest && places + guests.length <= width) return Math.min(latest, depth - 1);
    }
    return -1;
  }

  /** Brings a node and those above it up to date, and says whether they all still fit. */
  function settle(node: Node): boolean {
    for (let step = node; ;) {
      const latest = Math.max(step.host ? 0 : -1, latestOf(step));
      if (step.host && step.host === step.parent) {
        step.host.counts[step.latest]--;
        step.host.counts[latest]++;
      }
      step.latest = latest;
      if (!step.host) return latest >= 0;
      step = step.host;
    }
  }

  function move(node: Node, from: Node, to: Node): boolean {
    if (from === node.parent) from.counts[node.latest]--;
    else from.guests.pop();
    if (to === node.parent) to.counts[node.latest]++;
    else to.guests.push(node);
    node.host = to;
    settle(from);
    return settle(to);
  }

  function promote(node: Node): boolean {
    const { parent } = node;
    if (!parent || node.isPassed) return false;
    for (let host = parent.host; host; host = host.host) {
      if (move(node, parent, host)) {
        for (let step = node.parent; step && step !== host; step = step.parent)
          step.isPassed = true;
        return true;
      }
      move(node, host, parent);
    }
    return false;
  }

  const byPage = new Map(nodes.map((node) => [node.topic.page, node]));
  for (const { page, limit } of demands) {
    const node = byPage.get(page);
    if (!node) continue;
    node.limit = limit;
    if (settle(node) || promote(node)) continue;
    node.limit = far;
    settle(node);
  }

  const [hosts, kept] = [new Map<Topic, Topic>(), new Map<Topic, number>()];
  for (const { topic, parent, host, limit } of nodes) {
    if (host && host !== parent) hosts.set(topic, host.topic);
    if (limit < far) kept.set(topic, limit);
  }
  return arrange(root, settings, { hosts, kept });
}

function nodesOf(topics: Topic[], far: number): Node[] {
  const nodes = new Map<Topic | undefined, Node>();
  for (const topic of topics) {
    const parent = nodes.get(topic.parent);
    const counts = new Int32Array(far + 1);
    counts[far] = topic.children.length;
    const fresh = { limit: far, latest: far, guests: [], isPassed: false };
    nodes.set(topic, { topic, parent, host: parent, counts, ...fresh });
  }
  return [...nodes.values()];
}
