import { flagged, integersAt, positionsWhere, valuesAt, type Limits } from '@bracket/core';
import { Graph } from '@bracket/graph';
import type { Goal } from '../goal.ts';
import { loneNode, type PrizeTree } from '../network.ts';
import { Stage } from '../stage.ts';
import { LinkedGraph } from './linked-graph.ts';
import { UndoLog } from './undo-log.ts';

/**
 * A stage while it is being reduced. A test must keep some best tree, unless that tree is one node:
 * every node is valued on its own before it goes, and the best such is offered at the end.
 */
export class Workspace {
  readonly graph: LinkedGraph;
  readonly costs: Float64Array;
  readonly prizes: Float64Array;
  readonly isGone: Uint8Array;
  readonly limits: Limits;
  readonly #stage: Stage;
  readonly #goal: Goal;
  readonly #log: UndoLog;
  #base: number;
  #requiredCount: number;
  #hasLostRequired = false;
  readonly #lone = { value: Infinity, node: -1, logLength: 0 };

  constructor(stage: Stage, goal: Goal) {
    this.limits = goal.limits;
    this.limits.reserve(100 * stage.size);
    this.graph = new LinkedGraph(stage.graph, stage.costs);
    this.costs = stage.costs.slice();
    this.prizes = stage.prizes.slice();
    this.isGone = new Uint8Array(stage.graph.nodeCount);
    this.#stage = stage;
    this.#goal = goal;
    this.#log = new UndoLog(stage.graph);
    this.#base = stage.base;
    this.#requiredCount = stage.required.length;
  }

  require(node: number): void {
    if (this.isGone[node]) this.#hasLostRequired = true;
    if (this.prizes[node] === Infinity) return;
    this.#base -= this.prizes[node];
    this.prizes[node] = Infinity;
    this.#requiredCount++;
  }

  removeNode(node: number): void {
    const { graph } = this;
    this.#valueAlone(node);
    if (this.prizes[node] === Infinity) this.#hasLostRequired = true;
    while (graph.first[node] >= 0) graph.remove(graph.first[node] >> 1);
    this.isGone[node] = 1;
  }

  /** Makes one node of an edge's ends, and gives it. */
  contract(edge: number): number {
    const { graph, prizes } = this;
    const one = graph.ends[2 * edge];
    const other = graph.ends[2 * edge + 1];
    this.#valueAlone(one);
    this.#valueAlone(other);
    const host = graph.degrees[one] >= graph.degrees[other] ? one : other;
    const guest = one ^ other ^ host;
    if (prizes[one] === Infinity || prizes[other] === Infinity) {
      this.require(one);
      this.require(other);
      this.#requiredCount--;
      this.#base += this.costs[edge];
    } else prizes[host] += prizes[guest] - this.costs[edge];
    while (graph.first[guest] >= 0) graph.move(graph.first[guest], host);
    this.isGone[guest] = 1;
    this.#log.intoNode(host, guest, edge);
    return host;
  }

  /** Makes one edge of a node's two, which lead to different neighbours. */
  bypass(node: number): void {
    const { graph, costs } = this;
    const kept = graph.first[node];
    const dropped = graph.next[kept];
    costs[kept >> 1] += costs[dropped >> 1] - this.prizes[node];
    graph.move(kept, graph.ends[dropped ^ 1]);
    this.#log.intoEdge(kept >> 1, node, dropped >> 1);
    this.removeNode(node);
  }

  /** The stage that is left, or nothing if it has no tree of more than one node. */
  finish(): Stage | undefined {
    const nodes = this.#usefulNodes();
    const { node, logLength, value } = this.#lone;
    if (this.#goal.search.improves(value)) {
      this.#goal.offer(this.#stage, this.#log.restore(loneNode(node), logLength));
    }
    if (this.#hasLostRequired || nodes.length < 2) return undefined;

    const { ends } = this.graph;
    const places = new Int32Array(this.prizes.length).fill(-1);
    nodes.forEach((kept, place) => (places[kept] = place));
    const { costs } = this;
    const edges = new Int32Array(this.graph.edgeCount);
    const from = new Int32Array(edges.length);
    const to = new Int32Array(edges.length);
    let count = 0;
    for (let edge = 0; edge < costs.length; edge++) {
      if (ends[2 * edge] < 0 || places[ends[2 * edge]] < 0) continue;
      from[count] = places[ends[2 * edge]];
      to[count] = places[ends[2 * edge + 1]];
      edges[count++] = edge;
    }
    return new Stage({
      graph: Graph.undirected({
        nodeCount: nodes.length,
        from: from.subarray(0, count),
        to: to.subarray(0, count),
      }),
      costs: valuesAt(costs, edges.subarray(0, count)),
      prizes: valuesAt(this.prizes, nodes),
      base: this.#base,
      lift: lifting(this.#stage.lift, this.#log, nodes, edges),
    });
  }

  /** Those with an edge; or, if some are required, those that can be reached from them. */
  #usefulNodes(): Int32Array {
    const { first, next, ends, degrees } = this.graph;
    const required: number[] = [];
    for (let node = 0; node < degrees.length; node++) {
      if (this.isGone[node]) continue;
      this.#valueAlone(node);
      if (this.prizes[node] === Infinity) required.push(node);
    }
    if (required.length === 0) return positionsWhere(degrees.length, (node) => degrees[node] > 0);
    const isReached = new Uint8Array(this.prizes.length);
    const reached = [required[0]];
    isReached[required[0]] = 1;
    for (const node of reached) {
      for (let half = first[node]; half >= 0; half = next[half]) {
        if (!isReached[ends[half ^ 1]]) reached.push(ends[half ^ 1]);
        isReached[ends[half ^ 1]] = 1;
      }
    }
    if (required.some((node) => !isReached[node])) this.#hasLostRequired = true;
    return flagged(isReached);
  }

  #valueAlone(node: number): void {
    const isRequired = this.prizes[node] === Infinity;
    if (this.#hasLostRequired || this.#requiredCount > Number(isRequired)) return;
    const value = this.#base - (isRequired ? 0 : this.prizes[node]);
    if (value < this.#lone.value)
      Object.assign(this.#lone, { value, node, logLength: this.#log.length });
  }
}

/** Stands apart so that the closure does not keep the workspace alive. */
function lifting(lift: Stage['lift'], log: UndoLog, nodes: Int32Array, edges: Int32Array) {
  return (tree: PrizeTree) =>
    lift(
      log.restore({
        nodes: integersAt(nodes, tree.nodes),
        edges: integersAt(edges, tree.edges),
      }),
    );
}
