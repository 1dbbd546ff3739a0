import { Ledger } from '../ledger.ts';
import type { PhasedNetwork, Plan } from '../network.ts';
import type { Draft } from './draft.ts';
import type { Rates } from './rates.ts';
import { Sequencer } from './sequencer.ts';

/** Gives a tree's nodes their periods, and drops those that do not fit or do not pay. */
export class Scheduler {
  /** Of the last tree scheduled. */
  netWorth = 0;
  /** What it would gain if income began within a period: this tells apart plans that tie. */
  earliness = 0;
  readonly #network: PhasedNetwork;
  readonly #rates: Rates;
  readonly #ledger: Ledger;
  readonly #sequencer: Sequencer;
  readonly #canWaitingPay: boolean;
  /** By node: what a period's delay loses. */
  readonly #urgencies: Float64Array;
  readonly #order: Int32Array;
  #count = 0;
  /** By node: its period or -1, the net worth of its branch, and the first period of a child. */
  readonly #periods: Int32Array;
  readonly #worths: Float64Array;
  readonly #deadlines: Int32Array;

  constructor(network: PhasedNetwork, rates: Rates) {
    const { earnings, costs, ideals } = network;
    const last = earnings.length - 1;
    this.#network = network;
    this.#rates = rates;
    this.#ledger = new Ledger(network);
    this.#sequencer = new Sequencer(ideals, rates);
    this.#canWaitingPay = earnings
      .slice(1)
      .some(
        (later, before) =>
          later.some((earned, node) => earned > earnings[before][node]) ||
          costs[before + 1].some((cost, edge) => cost < costs[before][edge]),
      );
    this.#urgencies = earnings[0].map(
      (first, node) => Math.max(0, first - earnings[last][node]) / (last || 1),
    );
    this.#order = new Int32Array(ideals.length);
    this.#periods = new Int32Array(ideals.length);
    this.#worths = new Float64Array(ideals.length);
    this.#deadlines = new Int32Array(ideals.length);
  }

  schedule(draft: Draft, odd = -1, factor = 1): void {
    this.#sequencer.order(draft, odd, factor);
    this.#pack(draft);
    this.#value(draft);
    this.#prune(draft);
  }

  /** Of the last tree scheduled, while its draft is unchanged. */
  toPlan({ edges }: Draft): Plan {
    const nodes = this.#order.slice(0, this.#count);
    const plan = { nodes, edges: nodes.slice(), periods: nodes.slice() };
    for (let at = 0; at < nodes.length; at++) {
      plan.edges[at] = edges[nodes[at]];
      plan.periods[at] = this.#periods[nodes[at]];
    }
    return plan;
  }

  /** Each node takes the first period with room, from its parent's on. */
  #pack({ root, parents, edges }: Draft): void {
    const { next } = this.#sequencer;
    const periods = this.#periods;
    const ledger = this.#ledger;
    const { length } = this.#network.costs;
    ledger.reset();
    this.#count = 0;
    for (let node = root; node >= 0; node = next[node]) {
      let period = node === root ? 0 : periods[parents[node]];
      if (node !== root && period >= 0) {
        while (period < length && !ledger.fits(edges[node], period)) period++;
        if (period < length) ledger.draw(edges[node], period);
        else period = -1;
      }
      periods[node] = period;
      this.#worths[node] = 0;
      this.#deadlines[node] = length - 1;
      if (period >= 0) this.#order[this.#count++] = node;
    }
  }

  /** From the leaves up, so that a node knows its branch's worth and how long it may wait. */
  #value({ root, parents, edges }: Draft): void {
    const { earnings, costs } = this.#network;
    const periods = this.#periods;
    const worths = this.#worths;
    for (let at = this.#count - 1; at > 0; at--) {
      const node = this.#order[at];
      const parent = parents[node];
      if (this.#canWaitingPay) this.#delay(node, edges[node]);
      worths[node] += earnings[periods[node]][node] - costs[periods[node]][edges[node]];
      if (worths[node] <= 0) continue;
      worths[parent] += worths[node];
      this.#deadlines[parent] = Math.min(this.#deadlines[parent], periods[node]);
    }
    this.netWorth = worths[root] + earnings[0][root];
  }

  #delay(node: number, edge: number): void {
    const { earnings, costs } = this.#network;
    const worthIn = (period: number) => earnings[period][node] - costs[period][edge];
    let best = this.#periods[node];
    this.#ledger.draw(edge, best, -1);
    for (let period = best + 1; period <= this.#deadlines[node]; period++) {
      if (worthIn(period) >= worthIn(best) && this.#ledger.fits(edge, period)) best = period;
    }
    this.#ledger.draw(edge, best);
    this.#periods[node] = best;
  }

  #prune({ root, parents, edges }: Draft): void {
    const periods = this.#periods;
    const order = this.#order;
    let count = 1;
    let time = 0;
    let earliness = this.#urgencies[root] / 2;
    for (let at = 1; at < this.#count; at++) {
      const node = order[at];
      if (this.#worths[node] <= 0 || periods[parents[node]] < 0) periods[node] = -1;
      else {
        order[count++] = node;
        time += this.#rates.durations[edges[node]];
        earliness += this.#urgencies[node] * Math.max(-1, Math.min(1, periods[node] + 0.5 - time));
      }
    }
    this.#count = count;
    this.earliness = earliness;
  }
}
