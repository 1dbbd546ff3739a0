import { positionsUpTo } from '@bracket/core';
import type { CutSink } from '@bracket/steiner/kernel';
import { TreeProgram } from '../trees/tree-program.ts';
import type { Chart } from './chart.ts';
import type { Point } from './front.ts';
import { lift, reduce, type Reduced } from './reduce.ts';

/** The cut model on the reduced network. It lacks the trees with no prize, which a lone node beats. */
export class FrontProgram extends TreeProgram {
  readonly reduced: Reduced;
  /** By falling prize. An unrooted tree hangs from its first. */
  readonly customers: Int32Array;
  readonly #chart: Chart;

  constructor(chart: Chart) {
    const { limits } = chart.search;
    const reduced = reduce(chart.network, limits);
    const { prizes } = reduced;
    const customers = positionsUpTo(prizes.length)
      .filter((node) => prizes[node] > 0)
      .sort((one, other) => prizes[other] - prizes[one] || one - other);
    super(reduced, { customers, minimumCardinality: true, limits });
    this.reduced = reduced;
    this.customers = customers;
    this.#chart = chart;
  }

  /** The point of a whole solution, which the chart gets to see. */
  pointAt(values: Float64Array): Point | undefined {
    const tree = this.treeAt(values);
    return tree && this.#chart.add(lift(this.#chart.network.graph, this.reduced, tree));
  }

  /** Connectivity cuts to the customers that are at least half chosen (section 4.2). */
  separateLikely(sink: CutSink): void {
    const values = sink.values.slice();
    for (const node of this.customers) {
      if (values[this.trees.nodes[node]] < 0.5) values[this.trees.nodes[node]] = 0;
    }
    this.trees.separate({ values, addCut: (cut) => sink.addCut(cut) });
  }
}
