import type { Limits } from '@bracket/core';
import type { Commodity } from './commodity.ts';

/** The steps of one round. Fewer let the regions grow sooner, and spend more on rebuilding them. */
const STEPS = 36;

/** The second half of a round is averaged, at every so many steps. */
const SAMPLE_EVERY = 3;

export interface Round {
  /** The means of the potentials, by commodity and label, and of the usage, by arc. */
  potentials: Float64Array[];
  usage: Float64Array;
  /** How far the potentials have moved, over how far the flows have. */
  balance: number;
}

/**
 * Some steps of Chambolle and Pock's (2011) method on the flow LP: each arc is paid for as far as the
 * greatest flow on it. `usage` is that flow, by arc. A greater `weight`, in units of cost, moves the
 * potentials faster and the flows slower. Nothing here needs to be exact or feasible.
 */
export function primalDualRound(
  commodities: readonly Commodity[],
  network: { arcs: Int32Array; costs: Float64Array; usage: Float64Array },
  weight: number,
  limits: Limits,
): Round {
  const { arcs, costs, usage } = network;
  const flowStep = 0.5 / weight;
  const demand = new Float64Array(2 * usage.length);
  const mostLabels = commodities.reduce((most, { nodes }) => Math.max(most, nodes.length), 0);
  const surplus = new Float64Array(mostLabels + 1);
  const starts = commodities.map(({ flows, potentials }) => [flows.slice(), potentials.slice()]);
  const means = commodities.map(({ potentials }) => new Float64Array(potentials.length));
  const meanUsage = new Float64Array(usage.length);
  const inMemoryOrder = commodities.toSorted((one, other) => one.nodes[0] - other.nodes[0]);
  const share = (2 * SAMPLE_EVERY) / STEPS;

  for (const commodity of inMemoryOrder) commodity.bid(usage, demand, flowStep);
  for (let left = STEPS - 1; left >= 0; left--) {
    settle(arcs, costs, usage, demand, flowStep);
    limits.spend(arcs.length);
    for (const commodity of inMemoryOrder) {
      commodity.move(usage, surplus, flowStep);
      // The next step's bid, while this commodity is still in the cache.
      if (left > 0) commodity.bid(usage, demand, flowStep);
      limits.spend(20 + 2 * commodity.arcs.length);
    }
    if (2 * left >= STEPS || left % SAMPLE_EVERY > 0) continue;
    commodities.forEach(({ potentials }, at) => addShare(means[at], potentials, share));
    addShare(meanUsage, usage, share);
  }

  let [flowMove, priceMove] = [0, 0];
  commodities.forEach(({ flows, potentials, mobility }, at) => {
    flowMove += 2 * squaredDistance(flows, starts[at][0]);
    priceMove += squaredDistance(potentials, starts[at][1], mobility);
  });
  return { potentials: means, usage: meanUsage, balance: Math.sqrt(priceMove / flowMove) };
}

/** One Newton step towards the usage at which the flows' excess just pays for the arc. */
function settle(
  arcs: Int32Array,
  costs: Float64Array,
  usage: Float64Array,
  demand: Float64Array,
  flowStep: number,
): void {
  for (let at = 0; at < arcs.length; at++) {
    const arc = arcs[at];
    const bidders = demand[2 * arc + 1];
    const change = (demand[2 * arc] - flowStep * costs[arc]) / (bidders + Number(bidders === 0));
    const wanted = usage[arc] + change;
    usage[arc] = 0.5 * (wanted + Math.abs(wanted));
    demand[2 * arc] = demand[2 * arc + 1] = 0;
  }
}

function addShare(sums: Float64Array, values: Float64Array, share: number): void {
  for (let at = 0; at < sums.length; at++) sums[at] += share * values[at];
}

function squaredDistance(one: Float64Array, other: Float64Array, scales?: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) {
    if (one[at] !== other[at]) sum += (one[at] - other[at]) ** 2 / (scales ? scales[at] : 1);
  }
  return sum;
}
