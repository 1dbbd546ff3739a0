import { positionsUpTo, sumOf, type Limits } from '@bracket/core';
import { Graph } from '@bracket/graph';
import { addFlow, MipModel, type Row } from '@bracket/mip';
import { directedCutSeparator, type CutSink } from '@bracket/steiner/kernel';
import { addAccounts, Layers } from './layers.ts';
import { planFrom, type PhasedNetwork, type Plan } from './network.ts';

/** The plans that a model is to hold. */
export interface Scope {
  /** -1 for an artificial root. */
  readonly root: number;
  /** By node: the first period in which it may join. */
  readonly earliest: Int32Array;
  /** Of the arcs of `Graph.bidirected`. */
  canBuild(arc: number, period: number): boolean;
}

const BYTES_PER_VARIABLE = 2500;
const CUTS_PER_PERIOD = 60;

/** Faria et al. 2020, (4)-(12) and (15)-(17), in variables that are summed over the periods so far. */
export class DirectedModel {
  readonly model = new MipModel('min');
  /** The arcs that can be built, and then those from the artificial root, which is the last node. */
  readonly digraph: Graph;
  readonly root: number;
  readonly nodes: Layers;
  readonly arcs: Layers;
  /** By arc: its number in `Graph.bidirected`, or -1. */
  readonly origins: Int32Array;
  readonly periods: number[];
  readonly #network: PhasedNetwork;
  readonly #limits: Limits;

  constructor(network: PhasedNetwork, scope: Scope, limits: Limits) {
    const { graph, ideals } = network;
    const { model } = this;
    const { earliest } = scope;
    this.#network = network;
    this.#limits = limits;
    const periods = (this.periods = Array.from(network.costs.keys()));
    const root = (this.root = scope.root >= 0 ? scope.root : graph.nodeCount);
    const { from, to } = Graph.bidirected(graph);
    const canBuild = (arc: number, period: number) =>
      to[arc] !== root &&
      to[arc] !== from[arc] &&
      Math.max(earliest[from[arc]], earliest[to[arc]]) <= period &&
      scope.canBuild(arc, period);
    const open = positionsUpTo(from.length).filter((arc) => {
      limits.spend(10 * periods.length);
      return periods.some((period) => canBuild(arc, period));
    });
    const starts = positionsUpTo(scope.root >= 0 ? 0 : graph.nodeCount)
      .filter((node) => earliest[node] === 0)
      .sort((one, other) => ideals[other] - ideals[one] || one - other);
    limits.reserve(BYTES_PER_VARIABLE * periods.length * (open.length + starts.length));
    const origins = (this.origins = Int32Array.from([...open, ...starts.map(() => -1)]));
    this.digraph = Graph.directed({
      nodeCount: graph.nodeCount + 1,
      from: origins.map((arc) => (arc < 0 ? root : from[arc])),
      to: origins.map((arc, at) => (arc < 0 ? starts[at - open.length] : to[arc])),
    });

    const shape = { periods: periods.length, limits };
    this.arcs = new Layers(model, { ...shape, things: origins.length }, (arc, period) =>
      origins[arc] < 0 ? period === 0 : canBuild(origins[arc], period),
    );
    this.nodes = new Layers(
      model,
      { ...shape, things: graph.nodeCount },
      (node, period) =>
        node === root ? period === 0 : this.columnsAt(node, 'incoming', period).length > 0,
      (node) => (ideals[node] > 0 ? 2 : 1),
    );
    for (const period of periods) {
      for (let node = 0; node < graph.nodeCount; node++) {
        const own = this.nodes.at(node, period);
        limits.spend(100);
        if (node === root) model.lowers[own[0]] = 1;
        else if (own.length > 0)
          model
            .terms(this.columnsAt(node, 'incoming', period))
            .terms(own, -1)
            .equals(0);
      }
    }
    if (scope.root < 0) this.#addAsymmetry(open.length);
    addAccounts(model, network, {
      nodes: this.nodes,
      links: this.arcs,
      edgeOf: (arc) => origins[arc] >> 1,
      limits,
    });
  }

  columnsAt(node: number, direction: 'incoming' | 'outgoing', period: number): number[] {
    const { first, link } = this.digraph[direction];
    return Array.from(link.subarray(first[node], first[node + 1])).flatMap((arc) =>
      this.arcs.at(arc, period),
    );
  }

  /** (13) and (14) in one: an edge stands no sooner than the tail of either of its arcs. */
  *pairRows(): Generator<Row> {
    const { origins, arcs, nodes, digraph } = this;
    for (let arc = 0; arc < origins.length && origins[arc] >= 0; arc++) {
      const twin = [arc - 1, arc + 1].filter((other) => origins[other] === (origins[arc] ^ 1));
      for (const period of this.periods) {
        this.#limits.spend(50);
        if (arcs.columns[period][arc] < 0) continue;
        const both = [arc, ...twin].flatMap((own) => arcs.at(own, period));
        const columns = [...both, ...nodes.at(digraph.from[arc], period)];
        yield {
          columns,
          coefficients: columns.map((_, at) => (at < both.length ? 1 : -1)),
          upper: 0,
        };
      }
    }
  }

  /** (5) for each period, by maximum flows to these nodes (Algorithm 2). */
  cutsTo(targets: Int32Array): (sink: CutSink) => void {
    const separators = this.periods.map((period) =>
      directedCutSeparator({
        graph: this.digraph,
        root: this.root,
        terminals: targets.filter(
          (node) => node !== this.root && this.nodes.columns[period][node] >= 0,
        ),
        columnsOf: (arc) => this.arcs.at(arc, period),
        demandOf: (node) => this.nodes.at(node, period),
        mostCuts: CUTS_PER_PERIOD,
        nested: 2,
        creep: 0,
        limits: this.#limits,
      }),
    );
    return (sink) => {
      for (const separate of separators) separate(sink);
    };
  }

  /** The variables that `addFlowsTo` would add for so many targets, at most. */
  flowCount(targets: number): number {
    return (
      sumOf(this.arcs.columns.map((own) => own.filter((column) => column >= 0).length)) * targets
    );
  }

  /** In place of those cuts: a flow to each of these nodes in each period, over the arcs that stand. */
  addFlowsTo(targets: Int32Array): void {
    const { model, digraph, root, arcs, nodes } = this;
    for (const period of this.periods) {
      for (const target of targets) {
        if (target === root || nodes.columns[period][target] < 0) continue;
        addFlow(model, digraph, this.#limits, {
          root,
          sinks: [target],
          columnsOf: (arc) => (digraph.from[arc] === target ? [] : arcs.at(arc, period)),
          demand: nodes.at(target, period),
        });
      }
    }
  }

  planAt(values: Float64Array): Plan | undefined {
    const { graph } = this.#network;
    const builds = new Int32Array(graph.linkCount).fill(-1);
    let start = this.root;
    this.origins.forEach((origin, arc) => {
      const period = this.arcs.periodOf(values, arc);
      if (period >= 0 && origin >= 0) builds[origin >> 1] = period;
      else if (period >= 0) start = this.digraph.to[arc];
    });
    return start < graph.nodeCount ? planFrom(this.#network, start, builds) : undefined;
  }

  /** One start, and no node of the first period before it. Running sums keep these rows short. */
  #addAsymmetry(firstStart: number): void {
    const { model, arcs, nodes, digraph } = this;
    let soFar = model.addInteger(0, 0, 0);
    for (let arc = firstStart; arc < digraph.linkCount; arc++) {
      const sum = model.addBinary();
      model.term(soFar).terms(arcs.at(arc, 0)).term(sum, -1).equals(0);
      model.term(sum).terms(nodes.at(digraph.to[arc], 0), -1).atLeast(0);
      soFar = sum;
    }
    model.term(soFar).equals(1);
  }
}
