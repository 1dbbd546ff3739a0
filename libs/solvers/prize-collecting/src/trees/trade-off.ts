import { gcd, sumAt, sumOf, type Limits } from '@bracket/core';
import type { Graph } from '@bracket/graph';
import { PRIZE_HEADROOM, type PrizeNetwork, type PrizeTree } from '@bracket/steiner/kernel';

/** A network whose costs and prizes are counted apart. All are whole and finite. */
export interface TradeOff {
  readonly graph: Graph;
  readonly costs: Float64Array;
  readonly nodeCosts: Float64Array;
  readonly prizes: Float64Array;
  readonly required: Int32Array;
}

/** What a unit of cost and a unit of lost prize count in a weighted sum. */
export interface Weights {
  readonly cost: number;
  readonly prize: number;
}

export function costOf({ costs, nodeCosts }: TradeOff, { nodes, edges }: PrizeTree): number {
  return sumAt(costs, edges) + sumAt(nodeCosts, nodes);
}

export function totalCost({ costs, nodeCosts }: TradeOff): number {
  return sumOf(costs) + sumOf(nodeCosts);
}

/** Positive whole weights in the ratio given, or as near to it as exact sums allow. */
export function fitWeights(network: TradeOff, cost: number, prize: number): Weights {
  const [costs, prizes] = [totalCost(network), sumOf(network.prizes)];
  const divisor = gcd(cost, prize);
  const room = Number.MAX_SAFE_INTEGER / PRIZE_HEADROOM;
  for (let shrink = divisor; ; shrink *= 2) {
    const weights = {
      cost: Math.max(1, Math.round(cost / shrink)),
      prize: Math.max(1, Math.round(prize / shrink)),
    };
    const fits = weights.cost * costs + weights.prize * prizes <= room;
    if (fits || weights.cost + weights.prize === 2) return weights;
  }
}

/** The ordinary problem whose objective is the weighted sum of cost and lost prize. */
export function weighted(network: TradeOff, weights: Weights, limits: Limits): PrizeNetwork {
  limits.spend(network.costs.length + network.prizes.length);
  return {
    graph: network.graph,
    required: network.required,
    costs: network.costs.map((cost) => weights.cost * cost),
    nodeCosts: network.nodeCosts.map((cost) => weights.cost * cost),
    prizes: network.prizes.map((prize) => weights.prize * prize),
  };
}
