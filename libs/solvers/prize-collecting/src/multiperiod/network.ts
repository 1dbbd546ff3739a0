import { positionOfGreatest, positionsUpTo, sumOf, type Search } from '@bracket/core';
import { traverse, type Graph } from '@bracket/graph';
import { Ledger } from './ledger.ts';

/** A length limit or a budget. */
export interface Resource {
  readonly kind: 'length' | 'money';
  readonly periods: readonly number[];
  /** By period and edge. */
  readonly loads: readonly Float64Array[];
  readonly limit: number;
}

/** All numbers are whole, and periods count from 0. */
export interface PhasedNetwork {
  readonly graph: Graph;
  /** -1 if the plan may start anywhere. */
  readonly root: number;
  /** By period and node: all that the node earns if it joins then. */
  readonly earnings: readonly Float64Array[];
  /** By node: the most of those. */
  readonly ideals: Float64Array;
  /** By period and edge. */
  readonly costs: readonly Float64Array[];
  readonly resources: readonly Resource[];
  /** By period: the positions of the resources that it draws on. */
  readonly resourcesIn: readonly (readonly number[])[];
}

/** Each node comes after its parent, with the edge to it and the period of both. The start's edge is -1. */
export interface Plan {
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
  readonly periods: Int32Array;
}

export function objectiveOf(
  { ideals, earnings, costs }: PhasedNetwork,
  { nodes, edges, periods }: Plan,
): number {
  return periods.reduce(
    (sum, period, at) =>
      sum - earnings[period][nodes[at]] + (at > 0 ? costs[period][edges[at]] : 0),
    sumOf(ideals),
  );
}

export function earnersOf({ ideals, root }: PhasedNetwork): Int32Array {
  return positionsUpTo(ideals.length).filter((node) => ideals[node] > 0 && node !== root);
}

export function planAt(start: number): Plan {
  return { nodes: Int32Array.of(start), edges: Int32Array.of(-1), periods: Int32Array.of(0) };
}

/** Offers the best plan that builds nothing. Gives false if no other can be better. */
export function begin(network: PhasedNetwork, search: Search<Plan>): boolean {
  search.offer(planAt(network.root >= 0 ? network.root : positionOfGreatest(network.earnings[0])));
  if (earnersOf(network).length === 0) search.proveOptimal();
  return !search.isClosed;
}

/** What hangs from `start`, given each edge's period or -1. Nothing if that breaks a rule. */
export function planFrom(
  network: PhasedNetwork,
  start: number,
  builds: Int32Array,
): Plan | undefined {
  const { order, via, parent } = traverse(
    network.graph.outgoing,
    [start],
    (edge) => builds[edge] >= 0,
  );
  const periodOf = (node: number) => (node === start ? 0 : builds[via[node]]);
  const ledger = new Ledger(network);
  for (const node of order.subarray(1)) {
    const period = periodOf(node);
    if (period < periodOf(parent[node]) || !ledger.fits(via[node], period)) return undefined;
    ledger.draw(via[node], period);
  }
  return {
    nodes: order.slice(),
    edges: order.map((node) => via[node]),
    periods: order.map(periodOf),
  };
}

/** The least of each entry over the periods. */
export function leastOver(byPeriod: readonly Float64Array[]): Float64Array {
  return Array.from(new Set(byPeriod)).reduce((least, own) =>
    least.map((value, at) => Math.min(value, own[at])),
  );
}
