import { positionsUpTo, type Limits } from '@bracket/core';
import { bothWays, Graph, Marks, traverse } from '@bracket/graph';
import type { MipModel, Row } from '@bracket/mip';
import { directedCutSeparator, type CutSink } from '../../engine/cuts/separator.ts';
import type { PrizeTree } from '../network.ts';

export interface TreeModelSettings {
  /** Undirected. */
  graph: Graph;
  /** The objective's coefficient of an edge, where `Infinity` closes it, and of a node. */
  edgeCosts: Float64Array;
  nodeCosts: ArrayLike<number>;
  /** The first is the root. */
  required: ArrayLike<number>;
  /** The only other nodes that may be leaves. With no required node, the tree must hold one. */
  customers: ArrayLike<number>;
  /** Whether to prefer, of equal cuts, that with the fewest arcs. The flows then take far longer. */
  minimumCardinality?: boolean;
  /** The cuts that end a round of separation. */
  mostCuts?: number;
  limits: Limits;
}

/** More cuts a round make fewer rounds, but slower LPs. */
const CUTS_PER_ROUND = 200;

/**
 * Adds the directed model of Ljubić et al. 2006 to a `MipModel`, which may have variables and rows
 * of its own before and after. With no required node, the tree hangs from its first customer.
 */
export class TreeModel {
  /** Edge e has the arcs 2e and 2e + 1. Arcs from an artificial root, the last node, may follow. */
  readonly digraph: Graph;
  readonly root: number;
  /** The binary variables, by arc and by node. */
  readonly arcs: Int32Array;
  readonly nodes: Int32Array;
  /** The lazy rows: an arc enters every set that holds a chosen node and not the root. */
  readonly separate: (sink: CutSink) => void;
  readonly #edgeCount: number;
  readonly #set: Marks;

  constructor(model: MipModel, settings: TreeModelSettings) {
    const { graph, edgeCosts, nodeCosts, limits } = settings;
    limits.reserve(2000 * (graph.nodeCount + graph.linkCount));
    const required = new Set(Array.from(settings.required));
    const leaves = new Set([...required, ...Array.from(settings.customers)]);
    const starts = required.size > 0 ? [] : Array.from(leaves);
    const root = (this.root = required.size > 0 ? settings.required[0] : graph.nodeCount);
    const digraph = (this.digraph = withStarts(graph, starts));
    this.#edgeCount = graph.linkCount;
    this.#set = new Marks(digraph.nodeCount);

    const arcCosts = bothWays(edgeCosts);
    this.arcs = digraph.to.map((head, arc) => {
      limits.spend(20);
      const cost = arcCosts.at(arc) ?? 0;
      const isClosed = cost === Infinity || head === root || head === digraph.from[arc];
      return isClosed ? model.addInteger(0, 0, 0) : model.addBinary(cost);
    });
    this.nodes = positionsUpTo(graph.nodeCount).map((node) =>
      model.addInteger(nodeCosts[node], Number(required.has(node)), 1, leaves.has(node) ? 2 : 1),
    );
    for (let node = 0; node < graph.nodeCount; node++) {
      limits.spend(200);
      if (node === root) continue;
      model.terms(this.#arcsAt(node, 'incoming')).term(this.nodes[node], -1).equals(0);
      if (leaves.has(node)) continue;
      model.terms(this.#arcsAt(node, 'outgoing')).term(this.nodes[node], -1).atLeast(0);
    }
    if (required.size === 0) this.#addAsymmetry(model, starts);

    const cuts = directedCutSeparator({
      graph: digraph,
      root,
      terminals: Array.from(leaves).filter((node) => node !== root),
      columnsOf: (arc) => [this.arcs[arc]],
      demandOf: (node) => [this.nodes[node]],
      mostCuts: settings.mostCuts ?? CUTS_PER_ROUND,
      nested: 2,
      creep: settings.minimumCardinality ? 1e-6 : 0,
      limits,
    });
    this.separate = (sink) => {
      this.#separatePairs(sink);
      cuts(sink);
    };
  }

  /** The row that an arc enters `set` if its member `customer` is chosen. */
  cutAround(set: Int32Array, customer: number): Row {
    const { first, neighbour, link } = this.digraph.incoming;
    const columns = [this.nodes[customer]];
    this.#set.clear();
    for (const node of set) this.#set.add(node);
    for (const node of set) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (!this.#set.has(neighbour[slot])) columns.push(this.arcs[link[slot]]);
      }
    }
    return { columns, coefficients: columns.map((_, at) => (at === 0 ? -1 : 1)), lower: 0 };
  }

  /** The tree at a whole point, or nothing if the chosen arcs and nodes are not one. */
  treeAt(values: Float64Array): PrizeTree | undefined {
    const isChosen = (arc: number) => values[this.arcs[arc]] === 1;
    const { order, via } = traverse(this.digraph.outgoing, [this.root], isChosen);
    const nodes = order.filter((node) => node < this.nodes.length);
    const arcs = nodes.map((node) => via[node]).filter((arc) => arc >= 0);
    const edges = arcs.filter((arc) => arc < 2 * this.#edgeCount).map((arc) => arc >> 1);
    const count = (columns: Int32Array) => columns.filter((at) => values[at] === 1).length;
    const isTree =
      edges.length === nodes.length - 1 &&
      count(this.arcs) === arcs.length &&
      count(this.nodes) === nodes.length &&
      nodes.every((node) => values[this.nodes[node]] === 1);
    return isTree ? { nodes, edges } : undefined;
  }

  #arcsAt(node: number, direction: 'incoming' | 'outgoing'): Int32Array {
    const { first, link } = this.digraph[direction];
    return link.slice(first[node], first[node + 1]).map((arc) => this.arcs[arc]);
  }

  /** One start, and no chosen customer before it. Running sums keep these rows short. */
  #addAsymmetry(model: MipModel, starts: number[]): void {
    let soFar = model.addInteger(0, 0, 0);
    starts.forEach((start, at) => {
      const sum = model.addBinary();
      model
        .term(sum, -1)
        .term(soFar)
        .term(this.arcs[2 * this.#edgeCount + at])
        .equals(0);
      model.term(sum).term(this.nodes[start], -1).atLeast(0);
      soFar = sum;
    });
    model.term(soFar).equals(1);
  }

  /** An edge is used no more than either end. Few of these rows bind, so they come on demand. */
  #separatePairs(sink: CutSink): void {
    const { arcs, nodes, digraph } = this;
    const { values } = sink;
    for (let arc = 0; arc < 2 * this.#edgeCount; arc++) {
      const end = nodes[digraph.from[arc]];
      if (values[arcs[arc]] + values[arcs[arc ^ 1]] <= values[end] + 1e-6) continue;
      sink.addCut({ columns: [arcs[arc], arcs[arc ^ 1], end], coefficients: [1, 1, -1], upper: 0 });
    }
  }
}

function withStarts(graph: Graph, starts: number[]): Graph {
  const both = Graph.bidirected(graph);
  const from = new Int32Array(both.linkCount + starts.length).fill(graph.nodeCount);
  const to = new Int32Array(from.length);
  from.set(both.from);
  to.set(both.to);
  to.set(starts, both.linkCount);
  return Graph.directed({ nodeCount: graph.nodeCount + 1, from, to });
}
