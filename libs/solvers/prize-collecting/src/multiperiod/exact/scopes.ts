import type { Limits } from '@bracket/core';
import { ShortestPaths } from '@bracket/graph';
import type { Scope } from '../directed-model.ts';
import { Ledger } from '../ledger.ts';
import { earnersOf, type PhasedNetwork } from '../network.ts';
import { allowancesOf, type Allowance } from './allowances.ts';
import { dominatedEdges, withDeadEnds } from './edges.ts';

/** An earning node that joins in this period, while none joins before, nor an earlier one with it. */
export interface Anchor {
  node: number;
  period: number;
}

/** Narrows a model to what the limits let a plan reach from its root or its anchor. */
export class Scopes {
  readonly #network: PhasedNetwork;
  readonly #limits: Limits;
  readonly #allowances: Allowance[];
  readonly #isDominated: Uint8Array;
  /** By falling earnings. */
  readonly earners: Int32Array;

  constructor(network: PhasedNetwork, limits: Limits) {
    const { ideals } = network;
    this.#network = network;
    this.#limits = limits;
    this.#allowances = allowancesOf(network);
    this.#isDominated = dominatedEdges(network, limits);
    this.earners = earnersOf(network).sort(
      (one, other) => ideals[other] - ideals[one] || one - other,
    );
  }

  /** Holds a best plan of those with this anchor, or of all. */
  of(anchor?: Anchor): Scope {
    const { graph, costs, ideals } = this.#network;
    const centre = anchor?.node ?? this.#network.root;
    const since = anchor?.period ?? 0;
    const root = since === 0 ? centre : -1;
    const earliest = new Int32Array(graph.nodeCount);
    const rank = anchor ? this.earners.indexOf(anchor.node) : 0;
    this.earners.forEach((node, at) => (earliest[node] = since + Number(at < rank)));
    const distancesFrom = (sources: ArrayLike<number>, loads: Float64Array) =>
      new ShortestPaths(graph.outgoing).run(sources, loads, this.#limits).distance;

    const reaches = (centre < 0 ? [] : this.#allowances).map(({ loads, totals }) => {
      const inward = distancesFrom([centre], loads);
      // The path to the anchor stands once both of its ends do.
      inward.forEach((distance, node) => {
        while (earliest[node] < costs.length && distance > totals[Math.max(earliest[node], since)])
          earliest[node]++;
      });
      const onward = distancesFrom(
        this.earners.filter((node) => node !== centre),
        loads,
      );
      return { loads, totals, inward, onward };
    });
    // With no root, a dead end may be where the plan waits for a later prize.
    const isClosed =
      root < 0
        ? this.#isDominated
        : withDeadEnds(graph, this.#isDominated, (node) => node === root || ideals[node] > 0);
    const ledger = new Ledger(this.#network);
    return {
      root,
      earliest,
      canBuild(arc, period) {
        const edge = arc >> 1;
        if (isClosed[edge] || !ledger.fits(edge, period)) return false;
        if (root < 0) return true;
        // An arc lies on a path from the root to a leaf, and a leaf that earns nothing can go.
        const tail = arc & 1 ? graph.to[edge] : graph.from[edge];
        return reaches.every(({ loads, totals, inward, onward }) => {
          const soFar = inward[tail] + loads[edge];
          return (
            soFar <= totals[period] &&
            soFar + onward[graph.otherEnd(edge, tail)] <= totals[totals.length - 1]
          );
        });
      },
    };
  }
}
