import { Decimal, decimalPlaces, idsAt, sumOf, type Model, type Search } from '@bracket/core';
import { checkTree, Graph, Network, requiredIds } from '@bracket/graph';
import { findPrizeTree, type PrizeTree } from '@bracket/steiner/kernel';
import { finestModel, quickValue } from '../trees/capping.ts';
import { amountsOf, leastShare, wholeAmounts } from './amounts.ts';
import { bisect } from './bisection.ts';
import { begin, isLimited, objectiveOf, ordinaryAt, type RobustNetwork } from './network.ts';
import { Ranges } from './ranges.ts';
import type { Instance, Solution } from './schema.ts';
import { worstCase } from './verify.ts';

type RobustModel = Model<RobustNetwork, PrizeTree, Solution>;

export function model(instance: Instance): RobustModel {
  const amounts = amountsOf(instance);
  const share = Math.min(leastShare(instance.edgeGamma), leastShare(instance.nodeGamma));
  return finestModel(
    amounts,
    (cap) => modelAt(instance, amounts, cap),
    ({ data, objective, bound }) =>
      (quickValue(objective, (search) => offerQuickTrees(data, search)) - bound) / share,
  );
}

function offerQuickTrees(network: RobustNetwork, search: Search<PrizeTree>): void {
  if (!begin(network, search)) return;
  const allWrong = ordinaryAt(network, { threshold: 0 }, { threshold: 0 });
  const { tree } = findPrizeTree({ ...allWrong, limits: search.limits }, 'goemans-williamson');
  if (tree) search.offer(tree);
  if (isLimited(network)) bisect(network, search);
}

function modelAt(instance: Instance, amounts: Float64Array, cap: number): RobustModel {
  const { nodes, edges, variant, budget, quota } = instance;
  const network = Network.of(instance);
  const countsSurePrize = variant === 'net-worth' || variant === 'quota';
  const { values, scale } = wholeAmounts(instance, amounts, { cap, countsSurePrize });
  const rangesAt = (start: number, count: number, gamma: number) =>
    new Ranges(
      values.slice(start, start + count),
      values.slice(start + count, start + 2 * count),
      gamma,
    );
  const isExact = scale.precision === 'exact';
  // Rounding has made every tree look better, so a limit gets the benefit of the doubt too.
  const wholeLimit = (limit: number | undefined) => {
    if (limit === undefined) return Infinity;
    const scaled = Decimal.of(limit).times(scale.factor).floor();
    const isPlain = isExact && decimalPlaces(limit) >= 0;
    const eased = isPlain
      ? scaled
      : Math.floor(
          Decimal.of(limit).times(scale.factor).toNumber() * (1 + Math.sign(limit) * 1e-12),
        );
    const beyondAll = sumOf(values) + 1;
    return Math.max(-beyondAll, Math.min(beyondAll, eased));
  };
  const keepsLimit = (tree: PrizeTree) => {
    const { cost, prize } = worstCase(instance, tree);
    return budget === undefined ? Decimal.of(quota ?? 0).fits(prize) : cost.fits(budget);
  };
  const limit = budget ?? quota;
  const data: RobustNetwork = {
    graph: Graph.undirected(network),
    required: network.findAll(requiredIds(instance)),
    edges: rangesAt(0, edges.length, instance.edgeGamma),
    nodes: rangesAt(2 * edges.length, nodes.length, instance.nodeGamma),
    countsSurePrize,
    weights: { cost: Number(variant !== 'budget'), prize: Number(variant !== 'quota') },
    mostCost: wholeLimit(budget),
    mostLoss: wholeLimit(quota === undefined ? undefined : -quota),
    confirm: limit === undefined || (isExact && decimalPlaces(limit) >= 0) ? undefined : keepsLimit,
  };
  return {
    data,
    scale,
    bound: variant === 'net-worth' ? -sumOf(data.nodes.high) : 0,
    objective: (tree) => objectiveOf(data, tree),
    toSolution: (tree) => ({
      nodes: idsAt(nodes, tree.nodes.toSorted()),
      edges: idsAt(edges, tree.edges.toSorted()),
    }),
    toPlan: (solution) => checkTree(instance, solution),
  };
}
