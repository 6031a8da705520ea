import { groupBy } from "@/lib/plan/group-by";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { demandsOf } from "@/lib/rules/demands";
import { programme, range, sum, type Term } from "./lp";

/** One way for a topic to be listed: by `host`, which is at `hostDepth`, itself at `depth`. */
interface Option {
  variable: string;
  topic: Topic;
  host: Topic;
  hostDepth: number;
  depth: number;
}

/**
 * A plan in the sections layout as an integer programme, in LP format, whose optimum is the least
 * penalty in hundredths. Each topic takes one of its options or lies beyond every limit, and each
 * section's entries meet Kraft's inequality. Required limits are not modelled.
 */
export function integerProgramme(plan: Plan): string {
  const { homeWidth, menuWidth, promotions } = plan.settings;
  const { root, topics } = buildTopicTree(plan);
  const demands = demandsOf(plan);
  const deepest = [...demands.values()].reduce((most, { limit }) => Math.max(most, limit), 1);
  const ids = new Map(topics.map((topic, index) => [topic, index]));
  const at = (topic: Topic, depth: number | "far"): string => `at_${ids.get(topic)}_${depth}`;
  const depthsOf = (topic: Topic): number[] => (topic === root ? [0] : range(1, deepest));
  const hostDepthsOf = (topic: Topic): number[] => depthsOf(topic).filter((d) => d < deepest);

  const options: Option[] = [];
  for (const topic of topics) {
    for (let host = topic.parent; host; host = host.parent) {
      for (const hostDepth of hostDepthsOf(host)) {
        const mayPromote = (promotions[hostDepth] ?? 0) > 0;
        const last = host === topic.parent ? deepest : hostDepth + (mayPromote ? 1 : 0);
        for (const depth of range(hostDepth + 1, last)) {
          options.push({ variable: `x${options.length}`, topic, host, hostDepth, depth });
        }
      }
    }
  }
  const optionsOf = groupBy(options, ({ topic }) => topic);
  const optionsIn = groupBy(options, ({ host }) => host);
  const taking = (topic: Topic, test: (option: Option) => boolean): Term[] =>
    (optionsOf.get(topic) ?? []).filter(test).map(({ variable }) => [1, variable]);

  const objective: Term[] = [[0, at(root, 0)]];
  const rows = [`${at(root, 0)} = 1`];
  const binaries = options.map(({ variable }) => variable);
  const atMost = (terms: Term[], bound: number): number => rows.push(`${sum(terms)} <= ${bound}`);

  for (const topic of topics.slice(1)) {
    const { limit = Infinity, cents = 0 } = demands.get(topic.path) ?? {};
    rows.push(`${sum([...taking(topic, () => true), [1, at(topic, "far")]])} = 1`);
    objective.push([cents, at(topic, "far")]);
    for (const depth of depthsOf(topic)) {
      const ways = taking(topic, (option) => option.depth === depth);
      rows.push(`${sum([...ways, [-1, at(topic, depth)]])} = 0`);
      if (depth > limit) objective.push([cents, at(topic, depth)]);
    }

    // A host stays on the trail only if no section between the two is promoted past it.
    for (let host = topic.parent?.parent; host?.parent; host = host.parent) {
      const { level } = host;
      const here = taking(topic, (option) => option.host === host);
      for (let between = topic.parent; between && between !== host; between = between.parent) {
        const past = taking(between, (option) => option.host.level < level);
        if (here.length > 0) atMost([...here, ...past], 1);
      }
    }
  }

  for (const [section, offers] of optionsIn) {
    const width = section === root ? homeWidth : (section.page?.menuWidth ?? menuWidth);
    for (const hostDepth of hostDepthsOf(section)) {
      const isHere = at(section, hostDepth);
      const entries = offers.filter((option) => option.hostDepth === hostDepth);
      for (const ways of groupBy(entries, ({ topic }) => topic).values()) {
        atMost([...ways.map(({ variable }): Term => [1, variable]), [-1, isHere]], 0);
      }

      const guests = entries.filter(({ topic }) => topic.parent !== section);
      const cap = promotions[hostDepth] ?? 0;
      atMost([...guests.map(({ variable }): Term => [1, variable]), [-cap, isHere]], 0);

      // The children that lie beyond every limit need one place at the deepest level.
      const keptBack = `kept_${isHere}`;
      binaries.push(keptBack);
      for (const child of section.children) {
        rows.push(`${at(child, "far")} + ${isHere} - ${keptBack} <= 1`);
      }
      const shareAt = (depth: number): number => menuWidth ** (deepest - depth);
      const shares = entries.map(({ depth, variable }): Term => [shareAt(depth), variable]);
      atMost([...shares, [1, keptBack], [-width * shareAt(hostDepth + 1), isHere]], 0);
    }
  }

  return programme(objective, rows, binaries);
}
