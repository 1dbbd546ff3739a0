import { positionsUpTo, sumAt, sumOf, type Limits } from '@bracket/core';
import { Graph } from '@bracket/graph';
import { MipModel } from '@bracket/mip';
import { Layout } from '../layout.ts';
import type { Design, Outlook } from '../outlook.ts';

/** What a variable takes in our model, the LP's copy and HiGHS, with its rows. */
export const BYTES_PER_COLUMN = 800;

export interface ArcSettings {
  /** By arc of `outlook.arcs`. By default all may be used. */
  isOpen?: (arc: number) => boolean;
  /** Whether late upgrades are binaries. With whole first-stage variables they need not be. */
  isLateWhole: boolean;
}

/**
 * The variables of Álvarez-Miranda et al. 2014, section 3.1, with their x split into y0 and the rest:
 * an arc is `primary` or `secondary`, and a secondary one may be upgraded `late` in each scenario.
 * The rows are the in-degrees (14) and the worst recovery (6). Connectivity is left to the user.
 */
export class ArcModel {
  readonly outlook: Outlook;
  readonly model = new MipModel('min');
  /** The arcs that have variables. */
  readonly graph: Graph;
  readonly edgeOf: Int32Array;
  /** The column of the worst recovery cost. */
  readonly worst: number;

  constructor(outlook: Outlook, limits: Limits, { isOpen = () => true, isLateWhole }: ArcSettings) {
    const { arcs, root, costs, upgradeCosts, scenarios, policy } = outlook;
    const { model } = this;
    const kept = positionsUpTo(arcs.linkCount).filter(
      (arc) => arcs.to[arc] !== root && arcs.from[arc] !== arcs.to[arc] && isOpen(arc),
    );
    limits.reserve(BYTES_PER_COLUMN * kept.length * (scenarios.length + 2));
    const [from, to] = [arcs.from, arcs.to].map((ends) => kept.map((arc) => ends[arc]));
    this.outlook = outlook;
    this.graph = Graph.directed({ nodeCount: arcs.nodeCount, from, to });
    this.edgeOf = kept.map((arc) => arc >> 1);

    const [mayBeEarly, mayBeLate] = [policy !== 'waitAndSee', policy !== 'absolute'].map(Number);
    for (const edge of this.edgeOf)
      model.addInteger(costs[edge] + upgradeCosts[edge], 0, mayBeEarly, 2);
    for (const edge of this.edgeOf) model.addBinary(costs[edge], 1);
    for (let left = scenarios.length * kept.length; left > 0; left--) {
      if (isLateWhole) model.addInteger(0, 0, mayBeLate);
      else model.addContinuous(0, 0, mayBeLate);
      limits.spend(20);
    }
    const prices = scenarios.map(({ recoveryCosts }) =>
      Array.from(this.edgeOf, (edge) => recoveryCosts[edge]),
    );
    this.worst = model.addContinuous(
      1,
      0,
      prices.reduce((most, own) => Math.max(most, sumOf(own)), 0),
    );
    prices.forEach((own, scenario) => {
      own.forEach((price, arc) => model.term(this.late(scenario, arc), price));
      model.term(this.worst, -1).atMost(0);
      limits.spend(20 * own.length);
    });

    const isCustomer = new Set(outlook.customers);
    for (let node = 0; node < arcs.nodeCount; node++) {
      if (node === root) continue;
      for (const arc of this.into(node)) model.terms(this.built(arc), 1);
      model.between(Number(isCustomer.has(node)), 1);
    }
  }

  primary(arc: number): number {
    return arc;
  }

  secondary(arc: number): number {
    return this.graph.linkCount + arc;
  }

  late(scenario: number, arc: number): number {
    return (2 + scenario) * this.graph.linkCount + arc;
  }

  /** The columns that add up to the paper's x. */
  built(arc: number): number[] {
    return [this.primary(arc), this.secondary(arc)];
  }

  /** The columns that add up to an arc's being primary in a scenario. */
  served(scenario: number, arc: number): number[] {
    return [this.primary(arc), this.late(scenario, arc)];
  }

  into(node: number): Int32Array {
    const { first, link } = this.graph.incoming;
    return link.subarray(first[node], first[node + 1]);
  }

  /** The row that the paper leaves out: only what is built can be upgraded. */
  linkingRow(scenario: number, arc: number) {
    return {
      columns: [this.late(scenario, arc), this.secondary(arc)],
      coefficients: [1, -1],
      upper: 0,
    };
  }

  /** The lengths (13), by which a tree follows the LP's point. */
  lengthsAt(values: Float64Array): Float64Array {
    const { costs } = this.outlook;
    const lengths = costs.slice();
    this.edgeOf.forEach((edge, arc) => {
      const use = values[this.primary(arc)] + values[this.secondary(arc)];
      lengths[edge] = Math.min(lengths[edge], costs[edge] * Math.max(0, 1 - use));
    });
    return lengths;
  }

  /** The edges of the arcs whose `columnsOf` add up to more than a half. */
  edgesAt(values: Float64Array, columnsOf: (arc: number) => number[]): Int32Array {
    return this.edgeOf.filter((_, arc) => sumAt(values, columnsOf(arc)) > 0.5);
  }

  /** A design on `layout` with the primary edges that the point has. */
  designOn(layout: Layout, values: Float64Array): Design {
    const primary = new Set(this.edgesAt(values, (arc) => [this.primary(arc)]));
    return layout.design((node) => primary.has(layout.via[node]));
  }

  readonly decode = (values: Float64Array): Design | undefined => {
    const layout = new Layout(
      this.outlook,
      this.edgesAt(values, (arc) => this.built(arc)),
    );
    return layout.reachesAll ? this.designOn(layout, values) : undefined;
  };
}
