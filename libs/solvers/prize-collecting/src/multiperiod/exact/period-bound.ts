import { positionOfGreatest, Stopped, sumAt, sumOf, type Limits, type Search } from '@bracket/core';
import { MipModel, withLp } from '@bracket/mip';
import { findPrizeTree, type PrizeEffort, type PrizeTree } from '@bracket/steiner/kernel';
import { loneNode } from '../../trees/plain-trees.ts';
import { ration } from '../../trees/ration.ts';
import type { PhasedNetwork, Plan } from '../network.ts';
import { allowancesOf, type Allowance } from './allowances.ts';
import { snapshotsOf, type Snapshot } from './snapshots.ts';

/** Priced amounts are rounded down to whole numbers of about this total. */
const GRID = 2 ** 44;
/** Covers the rounding in a bound, as a share of the size of its terms. */
const ROUNDING = 1e-14;
/** A tree must gain this share to be worth another round of prices. */
const LEAST_GAIN = 1e-4;

interface Period {
  readonly snapshot: Snapshot;
  /** By allowance. */
  readonly totals: number[];
  bound: number;
  /** The effort to go on with, or nothing once no price can raise the bound. */
  effort: PrizeEffort | undefined;
}

/**
 * Lets each period choose its own tree, within the length and money that there are up to then. With
 * prices on those, a period is an ordinary prize-collecting problem, and the periods' bounds add up.
 */
export class PeriodBound {
  readonly #network: PhasedNetwork;
  readonly #search: Search<Plan>;
  readonly #allowances: Allowance[];
  readonly #periods: Period[];
  /** Found for any period. The prices are those at which a mix of them is best (Kelley 1960). */
  readonly #trees: { tree: PrizeTree; loads: number[] }[] = [];

  constructor(network: PhasedNetwork, search: Search<Plan>) {
    const { root, ideals } = network;
    this.#network = network;
    this.#search = search;
    this.#allowances = allowancesOf(network);
    this.#periods = snapshotsOf(network, search.limits).map((snapshot, period) => ({
      snapshot,
      totals: this.#allowances.map(({ totals }) => totals[period]),
      bound: 0,
      effort: sumOf(snapshot.prizes) > 0 ? 'one-ascent' : undefined,
    }));
    this.#keep(loneNode(root >= 0 ? root : positionOfGreatest(ideals)));
  }

  /** First bounds all periods by dual ascent, and then shares the polls out for branching. */
  advance(polls: number): void {
    const limits = ration(this.#search.limits, polls);
    const rough = this.#periods.filter(({ effort }) => effort === 'one-ascent');
    for (const period of rough) this.#climb(period, limits);
    if (rough.length > 0) return;
    const open = this.#periods.filter(({ effort }) => effort);
    for (const period of open) this.#climb(period, ration(limits, polls / open.length));
  }

  #climb(period: Period, limits: Limits): void {
    const { effort } = period;
    try {
      while (effort && period.effort === effort && !this.#search.shouldStop()) {
        limits.throwIfStopped();
        const { prices, value } = this.#bestMix(period, limits);
        if (period.bound >= value * (1 - ROUNDING)) period.effort = undefined;
        else if (!this.#findsBetter(period, prices, effort, limits) && !limits.shouldStop())
          period.effort = effort === 'exact' ? undefined : 'exact';
      }
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
  }

  /** No prices give a bound above `value`. */
  #bestMix({ snapshot, totals }: Period, limits: Limits): { prices: number[]; value: number } {
    const model = new MipModel('min');
    const fullLoss = sumOf(snapshot.prizes);
    const shares = this.#trees.map(({ tree: { nodes, edges } }) => {
      limits.spend(50 + 2 * nodes.length);
      const value = fullLoss - sumAt(snapshot.prizes, nodes) + sumAt(snapshot.costs, edges);
      return model.addContinuous(value, 0, 2);
    });
    model.terms(shares).equals(1);
    const rows = totals.map((total, kind) =>
      model
        .terms(
          shares,
          this.#trees.map(({ loads }) => loads[kind]),
        )
        .atMost(total),
    );
    return withLp(model, limits, (lp) => {
      const isSolved = lp.solve() === 'optimal';
      const priceOf = (row: number, kind: number) =>
        isSolved && totals[kind] < Infinity ? Math.max(0, -lp.duals[row]) : 0;
      return { prices: rows.map(priceOf), value: isSolved ? lp.objective : Infinity };
    });
  }

  /** Solves the priced problem, and raises the bound of every period that shares it. */
  #findsBetter({ snapshot }: Period, prices: number[], effort: PrizeEffort, limits: Limits) {
    const { graph, root } = this.#network;
    const fullLoss = sumOf(snapshot.prizes);
    limits.spend(30 * (graph.linkCount + graph.nodeCount));
    // No good tree has an edge that is dearer than all prizes.
    const priced = snapshot.costs.map((cost, edge) =>
      Math.min(
        2 * fullLoss,
        this.#allowances.reduce((sum, { loads }, kind) => sum + prices[kind] * loads[edge], cost),
      ),
    );
    const factor = 2 ** Math.floor(Math.log2(GRID / (fullLoss + sumOf(priced))));
    const [costs, prizes] = [priced, snapshot.prizes].map((amounts) =>
      amounts.map((amount) => Math.floor(factor * amount)),
    );
    const worthOf = ({ nodes, edges }: PrizeTree) => sumAt(prizes, nodes) - sumAt(costs, edges);
    const start = this.#trees
      .map(({ tree }) => tree)
      .reduce((best, tree) => (worthOf(tree) > worthOf(best) ? tree : best));
    const required = root < 0 ? [] : [root];
    const { random } = this.#search;
    const { tree, value, bound } = findPrizeTree(
      { graph, costs, prizes, required, start, limits, random, gap: LEAST_GAIN / 10 },
      effort,
    );
    this.#raise(snapshot, prices, bound / factor);
    const isBetter = tree !== undefined && worthOf(tree) - worthOf(start) > LEAST_GAIN * value;
    if (isBetter) this.#keep(tree);
    return isBetter;
  }

  /** No tree has a priced value below `least`. */
  #raise(snapshot: Snapshot, prices: number[], least: number): void {
    const { root, ideals, earnings } = this.#network;
    let total = root < 0 ? 0 : ideals[root] - earnings[0][root];
    for (const period of this.#periods) {
      if (period.snapshot === snapshot) {
        const refund = sumOf(prices.map((price, kind) => price && price * period.totals[kind]));
        const bound = Math.ceil(least * (1 - ROUNDING) - refund * (1 + ROUNDING));
        period.bound = Math.max(period.bound, bound);
      }
      total += period.bound;
    }
    this.#search.proveBound(total);
  }

  #keep(tree: PrizeTree): void {
    this.#trees.push({
      tree,
      loads: this.#allowances.map(({ loads }) => sumAt(loads, tree.edges)),
    });
  }
}
