import {
  flagsAt,
  positionOfGreatest,
  positionsUpTo,
  sumAt,
  sumOf,
  type Search,
} from '@bracket/core';
import type { Graph } from '@bracket/graph';
import type { PrizeTree } from '@bracket/steiner/kernel';
import { loneNode, richestComponent } from '../trees/plain-trees.ts';
import type { TradeOff, Weights } from '../trees/trade-off.ts';
import type { Ranges } from './ranges.ts';

/**
 * All four variants as one. A tree has a worst cost C and a loss, which is L or else -P. The
 * objective is one of the two or their sum, and the other may have a limit.
 */
export interface RobustNetwork {
  readonly graph: Graph;
  readonly required: Int32Array;
  readonly edges: Ranges;
  readonly nodes: Ranges;
  /** Whether the loss is -P. */
  readonly countsSurePrize: boolean;
  /** Each 0 or 1. */
  readonly weights: Weights;
  readonly mostCost: number;
  readonly mostLoss: number;
  /** Only if numbers were rounded: whether a tree keeps the limit in the user's own numbers. */
  readonly confirm: ((tree: PrizeTree) => boolean) | undefined;
}

/** A tree's cost here is `costBase` more, and its loss is `lossBase` plus the prizes left out. */
export interface Ordinary extends TradeOff {
  readonly costBase: number;
  readonly lossBase: number;
}

/** A threshold, and the least deviation that is charged for passing it; by default all that do. */
export interface Level {
  readonly threshold: number;
  readonly from?: number;
}

export function assess(network: RobustNetwork, tree: PrizeTree) {
  const { edges, nodes, countsSurePrize } = network;
  const exposed = countsSurePrize ? tree.nodes : nodesOutside(network.graph, tree);
  const [edgeLevel, nodeLevel] = [edges.worst(tree.edges), nodes.worst(exposed)];
  const nominal = countsSurePrize ? -sumAt(nodes.high, exposed) : sumAt(nodes.low, exposed);
  return {
    cost: sumAt(edges.low, tree.edges) + edgeLevel.extra,
    loss: nominal + nodeLevel.extra,
    edgeLevel,
    nodeLevel,
  };
}

function nodesOutside({ nodeCount }: Graph, tree: PrizeTree): Int32Array {
  const isInside = flagsAt(tree.nodes, nodeCount);
  return positionsUpTo(nodeCount).filter((node) => !isInside[node]);
}

/** The objective of a cost and a loss; `Infinity` if they break the limit. */
export function valueOf(
  { weights, mostCost, mostLoss }: RobustNetwork,
  cost: number,
  loss: number,
): number {
  return cost <= mostCost && loss <= mostLoss
    ? weights.cost * cost + weights.prize * loss
    : Infinity;
}

/** `Infinity` for a tree that breaks the limit, so that a search never takes one. */
export function objectiveOf(network: RobustNetwork, tree: PrizeTree): number {
  const { cost, loss } = assess(network, tree);
  const value = valueOf(network, cost, loss);
  return value < Infinity && network.confirm?.(tree) === false ? Infinity : value;
}

export function isLimited({ weights }: RobustNetwork): boolean {
  return weights.cost === 0 || weights.prize === 0;
}

export function customersOf({ graph, nodes }: RobustNetwork): Int32Array {
  return positionsUpTo(graph.nodeCount).filter((node) => nodes.high[node] > 0);
}

/** Lemma 2's problem for the thresholds θ and λ. With no levels, that in which nothing goes wrong. */
export function ordinaryAt(network: RobustNetwork, edgeLevel?: Level, nodeLevel?: Level): Ordinary {
  const { graph, required, edges, nodes, countsSurePrize } = network;
  const [edgeCharge, nodeCharge] = [chargeAt(edges, edgeLevel), chargeAt(nodes, nodeLevel)];
  const prizes = countsSurePrize
    ? nodes.high.map((prize, node) => prize - nodeCharge.of(node))
    : nodes.low.map((prize, node) => prize + nodeCharge.of(node));
  return {
    graph,
    required,
    costs: edges.low.map((cost, edge) => cost + edgeCharge.of(edge)),
    nodeCosts: new Float64Array(graph.nodeCount),
    prizes,
    costBase: edgeCharge.base,
    lossBase: nodeCharge.base - (countsSurePrize ? sumOf(prizes) : 0),
  };
}

function chargeAt(ranges: Ranges, level: Level | undefined) {
  if (!level || ranges.gamma === 0) return { base: 0, of: () => 0 };
  const { threshold, from = threshold } = level;
  const { deviations } = ranges;
  return {
    base: ranges.protection(threshold),
    of: (at: number) => (deviations[at] >= from ? deviations[at] - threshold : 0),
  };
}

/** Offers the plainest trees. Gives false if nothing is left to decide. */
export function begin(network: RobustNetwork, search: Search<PrizeTree>): boolean {
  const { graph, required, nodes } = network;
  const whole = richestComponent({ graph, required, prizes: nodes.high });
  if (!whole) {
    search.proveInfeasible();
    return false;
  }
  search.offer(whole);
  if (required.length > 1) return true;
  search.offer(loneNode(required.at(0) ?? positionOfGreatest(nodes.high)));
  if (customersOf(network).length > 0) return true;
  search.proveOptimal();
  return false;
}
