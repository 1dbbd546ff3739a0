import { positionsUpTo, type Limits } from '@bracket/core';
import { grown, sortByKey } from '@bracket/graph';
import type { Task } from '../task.ts';
import { distancesToJoin } from './joining.ts';
import { PairIndex } from './pair-index.ts';

/** A set of terminals is two words of bits, by position in `task.terminals`. */
export const MOST_TERMINALS = 64;

export const lowBit = (terminal: number) => (terminal < 32 ? 1 << terminal : 0);
export const highBit = (terminal: number) => (terminal < 32 ? 0 : 1 << (terminal - 32));

/**
 * The sets of terminals met so far, each with a ceiling: the cost of some links that join every
 * member to a terminal outside the set, a witness. In an undirected optimum no subtree that holds
 * just these terminals costs more (Hougardy, Silvanus and Vygen 2017, Lemma 15).
 */
export class TerminalSets {
  readonly index = new PairIndex();
  ceiling = new Float64Array(256);
  #witnesses = new Int32Array(512);
  /** By set: the nearest terminal outside it, and how far that is. */
  #neighbour = new Int32Array(256);
  #separation = new Float64Array(256);

  #whole = -1;

  readonly #task: Task;
  /** By node, one row each: the terminals, nearest first, and their distances. */
  readonly #ranking: Uint8Array;
  readonly #distances: Float64Array;

  constructor(task: Task, limits: Limits) {
    const { terminals, graph } = task;
    const rows = graph.isDirected ? 0 : graph.nodeCount;
    this.#task = task;
    this.#ranking = new Uint8Array(rows * terminals.length);
    this.#distances = new Float64Array(rows * terminals.length);
    if (rows === 0) return;
    terminals.forEach((terminal, at) => {
      const distance = distancesToJoin(task, terminal, limits);
      for (let node = 0; node < rows; node++)
        this.#distances[node * terminals.length + at] = distance[node];
    });
    const order = positionsUpTo(terminals.length);
    for (let start = 0; start < this.#ranking.length; start += order.length) {
      this.#ranking.set(
        sortByKey(order, this.#distances.subarray(start, start + order.length)),
        start,
      );
      limits.spend(6 * order.length);
    }
  }

  has(set: number, terminal: number): boolean {
    return ((this.index.pairs[2 * set + (terminal >> 5)] >> (terminal & 31)) & 1) === 1;
  }

  add(low: number, high: number): number {
    const set = this.index.add(low, high);
    if (set === this.ceiling.length) {
      this.ceiling = grown(this.ceiling, 2 * set);
      this.#witnesses = grown(this.#witnesses, 4 * set);
      this.#neighbour = grown(this.#neighbour, 2 * set);
      this.#separation = grown(this.#separation, 2 * set);
    }
    this.ceiling[set] = this.#separation[set] = Infinity;
    let size = 0;
    const { terminals, graph } = this.#task;
    for (let member = 0; member < terminals.length && !graph.isDirected; member++) {
      if (!this.has(set, member)) continue;
      size++;
      const outsider = this.#nearestOutside(set, terminals[member]);
      const distance = this.#distances[terminals[member] * terminals.length + outsider];
      if (distance >= this.#separation[set]) continue;
      this.#separation[set] = distance;
      this.#neighbour[set] = outsider;
    }
    // The root alone is no tree with an edge, which the distances count on.
    if (size === terminals.length - 1) this.#whole = set;
    return set;
  }

  /** Lowers a set's ceiling by a tree that joins it to `node` at `cost`. */
  noteTree(set: number, node: number, cost: number): void {
    if (this.#task.graph.isDirected || set === this.#whole) return;
    const outsider = this.#nearestOutside(set, node);
    const distance = this.#distances[node * this.#task.terminals.length + outsider];
    const ceiling = cost + Math.min(distance, this.#separation[set]);
    if (ceiling >= this.ceiling[set]) return;
    const witness = distance < this.#separation[set] ? outsider : this.#neighbour[set];
    this.ceiling[set] = ceiling;
    this.#witnesses[2 * set] = lowBit(witness);
    this.#witnesses[2 * set + 1] = highBit(witness);
  }

  /** The ceiling that two disjoint sets give their union, unless each leans on the other. */
  jointCeiling(one: number, other: number): number {
    if (this.#leansOn(one, other) && this.#leansOn(other, one)) return Infinity;
    return this.ceiling[one] + this.ceiling[other];
  }

  noteUnion(union: number, one: number, other: number): void {
    const ceiling = this.jointCeiling(one, other);
    if (ceiling >= this.ceiling[union] || union === this.#whole) return;
    this.ceiling[union] = ceiling;
    const witnesses = this.#witnesses;
    for (let word = 0; word < 2; word++) {
      const both = witnesses[2 * one + word] | witnesses[2 * other + word];
      witnesses[2 * union + word] = both & ~this.index.pairs[2 * union + word];
    }
  }

  #leansOn(one: number, other: number): boolean {
    const { pairs } = this.index;
    const witnesses = this.#witnesses;
    return (
      ((witnesses[2 * one] & pairs[2 * other]) |
        (witnesses[2 * one + 1] & pairs[2 * other + 1])) !==
      0
    );
  }

  /** There always is one, since no set holds the root. */
  #nearestOutside(set: number, node: number): number {
    let at = node * this.#task.terminals.length;
    while (this.has(set, this.#ranking[at])) at++;
    return this.#ranking[at];
  }
}
