import { IdIndex, idsAt, Search, type Model } from '@bracket/core';
import { Graph, Network, requiredIds } from '@bracket/graph';
import { wholeAmounts } from '../network/whole-amounts.ts';
import { goemansWilliamson } from './goemans-williamson/goemans-williamson.ts';
import { PRIZE_HEADROOM, prizeObjective, type PrizeNetwork, type PrizeTree } from './network.ts';
import type { Instance, Solution } from './schema.ts';

export function model(instance: Instance): Model<PrizeNetwork, PrizeTree, Solution> {
  const { nodes, edges } = instance;
  const network = Network.of(instance);
  const graph = Graph.undirected(network);
  const required = network.findAll(requiredIds(instance));
  const networkOf = (amounts: Float64Array): PrizeNetwork => ({
    graph,
    costs: amounts.subarray(0, edges.length),
    prizes: amounts.subarray(edges.length),
    required,
  });
  const { values, scale } = wholeAmounts(
    edges.map(({ cost }) => cost).concat(nodes.map(({ prize }) => prize)),
    { label: 'the costs and prizes', headroom: PRIZE_HEADROOM },
    (amounts) => paidByMoats(networkOf(amounts)),
  );
  const data = networkOf(values);
  return {
    data,
    scale,
    bound: 0,
    objective: prizeObjective(data),
    toSolution: (tree) => ({
      nodes: idsAt(nodes, tree.nodes.toSorted()),
      edges: idsAt(edges, tree.edges.toSorted()),
    }),
    toPlan: (solution) => ({
      nodes: network.findAll(solution.nodes),
      edges: IdIndex.of(edges).select(solution.edges, 'edges'),
    }),
  };
}

/** The edges of a quick tree, then the prizes that it leaves out, numbered after all edges. */
function paidByMoats(network: PrizeNetwork): number[] | undefined {
  const search = new Search({ sense: 'min', isWhole: true, objective: prizeObjective(network) });
  goemansWilliamson(network, search);
  if (!search.best) return undefined;
  const held = new Set(search.best.nodes);
  const lost = [...network.prizes.keys()].filter((node) => !held.has(node));
  return [...search.best.edges, ...lost.map((node) => network.costs.length + node)];
}
