import { idsAt, sumAt, sumOf, type Model } from '@bracket/core';
import { checkTree, Graph, Network, requiredIds } from '@bracket/graph';
import { richestComponent } from '../trees/plain-trees.ts';
import { LARGEST_EXACT_AREA } from './floor.ts';
import { pointOf, type Front, type FrontNetwork } from './front.ts';
import type { Instance, Solution } from './schema.ts';
import { inSteps } from './steps.ts';

export function model(instance: Instance): Model<FrontNetwork, Front, Solution> {
  const { nodes, edges } = instance;
  const network = Network.of(instance);
  const { costs, prizes } = inSteps(instance);
  const tradeOff = {
    graph: Graph.undirected(network),
    costs: costs.counts.subarray(0, edges.length),
    nodeCosts: costs.counts.subarray(edges.length),
    prizes: prizes.counts,
    required: network.findAll(requiredIds(instance)),
  };
  const richest = richestComponent(tradeOff);
  const mostPrize = richest ? sumAt(prizes.counts, richest.nodes) : 0;
  const data = {
    ...tradeOff,
    richest,
    mostPrize,
    totalPrize: sumOf(prizes.counts),
    areaPerStep: { cheapest: costs.step * prizes.factor, prize: costs.step * prizes.step },
  };
  const ceiling = costs.factor + sumOf(costs.counts) * costs.step;
  const height = prizes.factor + mostPrize * prizes.step;

  function areaOf(front: Front): number {
    let area = BigInt(front[0].cost * costs.step) * BigInt(height);
    front.forEach(({ cost, prize }, at) => {
      const next = at + 1 < front.length ? front[at + 1].cost * costs.step : ceiling;
      area += BigInt(next - cost * costs.step) * BigInt((mostPrize - prize) * prizes.step);
    });
    return Number(area);
  }

  return {
    data,
    scale: {
      factor: costs.factor * prizes.factor,
      precision: ceiling * height <= LARGEST_EXACT_AREA ? 'exact' : 'rounded',
    },
    bound: 0,
    objective: areaOf,
    toSolution: (front) => ({
      front: front.map(({ cost, prize, tree }) => ({
        cost: (cost * costs.step) / costs.factor,
        prize: (prize * prizes.step) / prizes.factor,
        nodes: idsAt(nodes, tree.nodes.toSorted()),
        edges: idsAt(edges, tree.edges.toSorted()),
      })),
    }),
    toPlan: ({ front }) => front.map((point) => pointOf(data, checkTree(instance, point))),
  };
}
