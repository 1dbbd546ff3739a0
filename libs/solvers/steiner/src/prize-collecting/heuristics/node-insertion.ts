import type { Limits } from '@bracket/core';
import { sortByKey, treeBottlenecks } from '@bracket/graph';
import type { PrizeTree } from '../network.ts';
import type { Stage } from '../stage.ts';

/** The nodes that would, each alone, make the spanning tree no worse, and what each would save. */
export function insertions(stage: Stage, tree: PrizeTree, limits: Limits) {
  const { graph, costs, prizes } = stage;
  const { first, neighbour, link } = graph.outgoing;
  const sorted = sortByKey(tree.edges.slice(), costs);
  const { placeOf: places, bottlenecks } = treeBottlenecks(graph, sorted, tree.nodes[0]);
  const dearestBetween = (one: number, other: number) =>
    one === other ? 0 : costs[sorted[bottlenecks.heaviestRank(one, other)]];
  const found: { node: number; saving: number }[] = [];
  const slots: number[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (places[node] >= 0) continue;
    limits.spend(4 * (1 + first[node + 1] - first[node]));
    slots.length = 0;
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      if (places[neighbour[slot]] >= 0 && costs[link[slot]] < Infinity) slots.push(slot);
    }
    if (slots.length === 0) continue;
    if (slots.length > 1)
      slots.sort((one, other) => places[neighbour[one]] - places[neighbour[other]]);
    // Each further edge closes a cycle with the dearest link back to the node, and the worst goes.
    let back = costs[link[slots[0]]];
    let saving = prizes[node] - back;
    for (let at = 1; at < slots.length; at++) {
      const cost = costs[link[slots[at]]];
      const between = dearestBetween(
        places[neighbour[slots[at - 1]]],
        places[neighbour[slots[at]]],
      );
      const dearest = Math.max(back, between);
      saving += Math.max(0, dearest - cost);
      back = Math.min(cost, dearest);
    }
    if (saving >= 0) found.push({ node, saving });
  }
  return found;
}
