import { positionOfGreatest, sumAt, type Limits } from '@bracket/core';
import { Marks, MaxFlow } from '@bracket/graph';
import type { Row } from '@bracket/mip';
import type { CutSink } from '@bracket/steiner/kernel';
import type { Layout } from '../layout.ts';
import type { ArcModel } from './arc-model.ts';

/** The paper's MAX-CUTS: the sets that one round may find. */
const MOST_SETS = 25;
const VIOLATION = 1e-6;

/** A node set without the root, and the arcs that enter it. */
interface NodeSet {
  nodes: number[];
  entering: number[];
}

/** The cut families (3), (4) and (5) of Álvarez-Miranda et al. 2014, and their separation. */
export class SetCuts {
  readonly #arcs: ArcModel;
  readonly #limits: Limits;
  readonly #isMixed: boolean;
  readonly #flow: MaxFlow;
  readonly #inside: Marks;
  /** Where the next round starts among its sinks, so that all get their turn. */
  #turn = 0;

  /** `isMixed`: a set that is found for one family is tried on the later ones (Algorithm 1). */
  constructor(arcs: ArcModel, limits: Limits, isMixed: boolean) {
    this.#arcs = arcs;
    this.#limits = limits;
    this.#isMixed = isMixed;
    this.#flow = new MaxFlow(arcs.graph);
    this.#inside = new Marks(arcs.graph.nodeCount);
  }

  readonly separateTree = (sink: CutSink): void => {
    const arcs = this.#arcs;
    const customers = arcs.outlook.customers.subarray(1);
    this.#eachSet(
      sink,
      (arc) => arcs.built(arc),
      customers,
      () => 1,
      (set) => [
        { columns: set.entering.flatMap((arc) => arcs.built(arc)), lower: 1 },
        ...(this.#isMixed ? [this.#primaryRow(set, sink.values), ...this.#scenarioRows(set)] : []),
      ],
    );
  };

  readonly separatePrimary = (sink: CutSink): void => {
    const arcs = this.#arcs;
    const demandOf = (node: number) => this.#primaryInto(node, sink.values);
    const nodes = Array.from({ length: arcs.graph.nodeCount }, (_, node) => node);
    this.#eachSet(
      sink,
      (arc) => [arcs.primary(arc)],
      nodes,
      demandOf,
      (set) => [
        this.#primaryRow(set, sink.values),
        ...(this.#isMixed ? this.#scenarioRows(set) : []),
      ],
    );
  };

  readonly separateScenarios = (sink: CutSink): void => {
    const arcs = this.#arcs;
    arcs.outlook.scenarios.forEach(({ terminals }, scenario) => {
      const columnsOf = (arc: number) => arcs.served(scenario, arc);
      this.#eachSet(
        sink,
        columnsOf,
        terminals,
        () => 1,
        ({ entering }) => [{ columns: entering.flatMap(columnsOf), lower: 1 }],
      );
    });
  };

  /** Algorithm 2: the scenario cuts of every subtree of a guide. With a point, its y0-cuts too. */
  combinatorial(
    { nodes, parent }: Layout,
    values: Float64Array | undefined,
    add: (row: Row) => unknown,
  ): void {
    const below = new Map<number, number[]>();
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = nodes[at];
      const set = this.#setOf([node, ...(below.get(node) ?? [])]);
      below.delete(node);
      below.set(parent[node], set.nodes.concat(below.get(parent[node]) ?? []));
      if (values) add(this.#primaryRow(set, values));
      for (const row of this.#scenarioRows(set)) add(row);
    }
  }

  /** Forward, backward and nested minimum cuts between the root and each sink. */
  #eachSet(
    sink: CutSink,
    columnsOf: (arc: number) => number[],
    sinks: ArrayLike<number>,
    demandOf: (node: number) => number,
    rowsOf: (set: NodeSet) => Row[],
  ): void {
    const { graph, edgeOf, outlook } = this.#arcs;
    const flow = this.#flow;
    flow.setCapacities(Float64Array.from(edgeOf, (_, arc) => sumAt(sink.values, columnsOf(arc))));
    this.#limits.spend(20 * graph.linkCount);
    const start = this.#turn++;
    let room = MOST_SETS;
    for (let at = 0; at < sinks.length && room > 0; at++) {
      const node = sinks[(start + at) % sinks.length];
      let missing = demandOf(node) - VIOLATION;
      flow.clear();
      while (
        room > 0 &&
        missing > 0 &&
        (missing -= flow.push(outlook.root, node, missing, this.#limits)) > 0
      ) {
        const near = Array.from(flow.sinkSide(node));
        flow.sourceSide(outlook.root);
        const far = Array.from({ length: graph.nodeCount }, (_, other) => other).filter(
          (other) => !flow.isOnSide(other),
        );
        let isSealed = false;
        for (const nodes of far.length > near.length ? [near, far] : [near]) {
          const set = this.#setOf(nodes);
          if (rowsOf(set).filter((row) => sink.addCut(row) >= 0).length > 0) room--;
          for (const arc of set.entering) flow.widen(arc, 1);
          isSealed ||= set.entering.length === 0;
        }
        if (isSealed) break;
      }
    }
  }

  /** The set stays marked until the next call, for the rows that are made of it. */
  #setOf(nodes: number[]): NodeSet {
    const arcs = this.#arcs;
    const entering: number[] = [];
    this.#inside.clear();
    for (const node of nodes) this.#inside.add(node);
    for (const node of nodes) {
      for (const arc of arcs.into(node))
        if (!this.#inside.has(arcs.graph.from[arc])) entering.push(arc);
    }
    this.#limits.spend(20 * (nodes.length + entering.length * arcs.outlook.scenarios.length));
    return { nodes, entering };
  }

  /** For the node of the set that is most primary. Arcs into it from outside cancel. */
  #primaryRow({ nodes, entering }: NodeSet, values: Float64Array): Row {
    const arcs = this.#arcs;
    const { from, to } = arcs.graph;
    const degrees = nodes.map((node) => this.#primaryInto(node, values));
    const head = nodes[positionOfGreatest(degrees)];
    const gained = entering.filter((arc) => to[arc] !== head);
    const owed = Array.from(arcs.into(head)).filter((arc) => this.#inside.has(from[arc]));
    return {
      columns: [...gained, ...owed].map((arc) => arcs.primary(arc)),
      coefficients: [...gained.map(() => 1), ...owed.map(() => -1)],
      lower: 0,
    };
  }

  #scenarioRows({ entering }: NodeSet): Row[] {
    const arcs = this.#arcs;
    return arcs.outlook.scenarios.flatMap(({ terminals }, scenario) =>
      terminals.some((node) => this.#inside.has(node))
        ? [{ columns: entering.flatMap((arc) => arcs.served(scenario, arc)), lower: 1 }]
        : [],
    );
  }

  #primaryInto(node: number, values: Float64Array): number {
    return this.#arcs.into(node).reduce((sum, arc) => sum + values[this.#arcs.primary(arc)], 0);
  }
}
