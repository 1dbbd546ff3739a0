import type { Limits } from '@bracket/core';
import { Bottlenecks, ShortestPaths, sortByKey } from '@bracket/graph';
import { distanceNetwork } from '../heuristics/distance-network.ts';
import type { Task } from '../task.ts';
import { NEAREST, NearestTerminals } from './nearest-terminals.ts';

/**
 * Upper bounds on bottleneck Steiner distances (Duin and Volgenant 1989): over the walks between two
 * nodes, the least length of the longest stretch between terminals. A stretch that is one edge
 * counts half a unit more, so that ties can be told apart. The task has no free edge.
 */
export class SteinerDistances {
  readonly cells: ShortestPaths;
  readonly nearest: NearestTerminals;
  /** By edge: whether the walks of `viaCells` may use it. */
  readonly isSupport: Uint8Array;
  readonly #bottlenecks: Bottlenecks;
  readonly #lengthByRank: Float64Array;
  /** By label: its terminal's place among the bottlenecks, and its length with the half unit. */
  readonly #place: Int32Array;
  readonly #length: Float64Array;

  constructor(task: Task, limits: Limits) {
    const { graph, terminals, isTerminal } = task;
    const cells = (this.cells = new ShortestPaths(graph.outgoing).run(
      terminals,
      task.costs,
      limits,
    ));
    const { terminal, distance, isDirect } = (this.nearest = new NearestTerminals(
      task,
      cells,
      limits,
    ));
    const network = distanceNetwork(task, cells);
    const { bridges, lengths } = network;
    limits.spend(20 * graph.linkCount);
    this.isSupport = new Uint8Array(graph.linkCount);
    for (const node of cells.reached) if (cells.via[node] >= 0) this.isSupport[cells.via[node]] = 1;
    for (const edge of bridges) {
      this.isSupport[edge] = 1;
      lengths[edge] += (isTerminal[graph.from[edge]] & isTerminal[graph.to[edge]]) / 2;
    }
    this.#bottlenecks = new Bottlenecks(network, sortByKey(bridges, lengths));
    this.#lengthByRank = new Float64Array(bridges.length + 1).fill(Infinity);
    bridges.forEach((edge, rank) => (this.#lengthByRank[rank] = lengths[edge]));

    const placeOf = new Int32Array(graph.nodeCount);
    terminals.forEach((node, at) => (placeOf[node] = this.#bottlenecks.place[at]));
    this.#place = new Int32Array(terminal.length);
    this.#length = new Float64Array(terminal.length);
    for (let label = 0; label < terminal.length; label++) {
      if (terminal[label] >= 0) this.#place[label] = placeOf[terminal[label]];
      this.#length[label] = distance[label] + isDirect[label] / 2;
    }
  }

  /** Over the two nodes' nearest terminals alone. */
  viaCells(one: number, other: number): number {
    return this.#viaLabels(NEAREST * one, NEAREST * other);
  }

  /** Over all their near terminals, or `limit` if that is less. */
  between(one: number, other: number, limit = Infinity): number {
    const length = this.#length;
    let least = limit;
    for (let left = NEAREST * one; left < NEAREST * (one + 1) && length[left] < least; left++) {
      for (let right = NEAREST * other; right < NEAREST * (other + 1); right++) {
        if (length[right] >= least) break;
        least = Math.min(least, this.#viaLabels(left, right));
      }
    }
    return least;
  }

  #viaLabels(left: number, right: number): number {
    const ends = Math.max(this.#length[left], this.#length[right]);
    if (this.#place[left] === this.#place[right]) return ends;
    const rank = this.#bottlenecks.heaviestRank(this.#place[left], this.#place[right]);
    return Math.max(ends, this.#lengthByRank[rank]);
  }
}
