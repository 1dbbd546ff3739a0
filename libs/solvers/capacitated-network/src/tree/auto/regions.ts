import { positionsUpTo, type Limits, type Random } from '@bracket/core';
import { Graph, sortByKey } from '@bracket/graph';
import type { Group } from '../groups.ts';
import { Layout, NO_EDGE } from '../layout.ts';

/** Frees subtrees around a random one until they hold `size` nodes. */
export function drawRegion(layout: Layout, groups: Group[], size: number, random: Random) {
  const kept = nearestFirst(layout, groups, random);
  const freed: Group[] = [];
  for (let count = 0; count < size; count += freed[freed.length - 1].nodes.length)
    freed.push(...kept.splice(0, 1));
  return { kept, freed };
}

/** By their distance from a random one, with noise. */
function nearestFirst(layout: Layout, groups: Group[], random: Random): Group[] {
  const centre = random.pick(groups);
  const toCentre = (node: number) =>
    Math.min(...centre.nodes.map((other) => layout.price(layout.between(node, other, 0), 0)));
  const distances = groups.map((group) =>
    group === centre ? -1 : Math.min(...group.nodes.map(toCentre)) * random.between(1, 3),
  );
  return Array.from(sortByKey(positionsUpTo(groups.length), distances), (at) => groups[at]);
}

/** Some subtrees and the root as an instance of their own, with their tree and the way back. */
export function cutOut(whole: Layout, groups: readonly Group[], limits: Limits) {
  const { first, neighbour, link } = whole.graph.outgoing;
  const nodes = [...groups.flatMap((group) => group.nodes), whole.root];
  const root = nodes.length - 1;
  const placeOf = new Int32Array(whole.nodeCount).fill(-1);
  nodes.forEach((node, at) => (placeOf[node] = at));
  const [edges, from, to]: number[][] = [[], [], []];
  for (let at = 0; at < root; at++) {
    for (let slot = first[nodes[at]]; slot < first[nodes[at] + 1]; slot++) {
      if (placeOf[neighbour[slot]] <= at) continue;
      edges.push(link[slot]);
      from.push(at);
      to.push(placeOf[neighbour[slot]]);
    }
    limits.spend(4 * (first[nodes[at] + 1] - first[nodes[at]]));
  }
  const layout = new Layout({
    graph: Graph.undirected({
      nodeCount: nodes.length,
      from: Int32Array.from(from),
      to: Int32Array.from(to),
    }),
    root,
    demands: Float64Array.from(nodes, (node) => whole.demands[node]),
    weights: Float64Array.from(edges, (edge) => whole.weights[edge]),
    tariffs: whole.tariffs,
    tariffOf: Int32Array.from(edges, (edge) => whole.tariffOf[edge]),
    levels: whole.levels,
  });
  const links = groups.flatMap((group) => group.edges.map((edge) => edges.indexOf(edge)));
  return {
    layout,
    tree: Int32Array.from([...links, NO_EDGE]),
    putBack: (group: Group): Group => ({
      ...group,
      nodes: group.nodes.map((node) => nodes[node]),
      edges: group.edges.map((edge) => edges[edge]),
    }),
  };
}
