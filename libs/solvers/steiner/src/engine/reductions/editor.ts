import { positionsUpTo } from '@bracket/core';
import { Graph, HalfLists } from '@bracket/graph';
import { Task } from '../task.ts';
import { UndoLog, type Reduction } from './undo-log.ts';

/**
 * A task while it is being reduced. Links keep their numbers, except that `bypass` uses those
 * of the links that it removes for the new ones.
 */
export class Editor extends HalfLists {
  readonly isDirected: boolean;
  /** By link; `Infinity` once it is gone. */
  readonly costs: Float64Array;
  /** By node. */
  readonly isTerminal: Uint8Array;
  root: number;
  terminalCount: number;
  changes = 0;
  /** Hears of each node whose links have changed. */
  onTouch: ((node: number) => void) | undefined;

  readonly #origins: Int32Array;
  readonly #log: UndoLog;
  #fixedCost = 0;

  constructor({ graph, costs, terminals, isTerminal }: Task) {
    const { nodeCount, linkCount, from, to } = graph;
    super(nodeCount, linkCount);
    this.isDirected = graph.isDirected;
    this.costs = costs.slice();
    this.isTerminal = isTerminal.slice();
    this.root = terminals[0];
    this.terminalCount = terminals.length;
    this.#origins = positionsUpTo(linkCount);
    this.#log = new UndoLog(linkCount);
    for (let link = 0; link < linkCount; link++) {
      if (from[link] === to[link]) this.costs[link] = Infinity;
      if (this.costs[link] === Infinity) continue;
      this.attach(2 * link, from[link]);
      this.attach(2 * link + 1, to[link]);
    }
  }

  has(link: number): boolean {
    return this.costs[link] < Infinity;
  }

  deleteLink(link: number): void {
    if (!this.has(link)) return;
    this.costs[link] = Infinity;
    this.#detach(2 * link);
    this.#detach(2 * link + 1);
    this.changes++;
  }

  deleteNode(node: number): void {
    while (this.first[node] >= 0) this.deleteLink(this.first[node] >> 1);
  }

  makeTerminal(node: number): void {
    this.terminalCount += 1 - this.isTerminal[node];
    this.isTerminal[node] = 1;
  }

  /** Puts a link into the solution. Its ends become one terminal. */
  fix(link: number): void {
    this.makeTerminal(this.ends[2 * link]);
    this.contract(link);
  }

  /** Pays for a link and merges its ends. Nothing else enters the head of a directed one. */
  contract(link: number): void {
    const { ends, next, degrees, isTerminal } = this;
    const tail = ends[2 * link];
    const head = ends[2 * link + 1];
    this.#fixedCost += this.costs[link];
    this.#log.fix(this.#origins[link]);
    this.deleteLink(link);
    if (this.isDirected) this.deleteEntering(head);
    const kept = degrees[tail] >= degrees[head] ? tail : head;
    const gone = tail ^ head ^ kept;
    for (let half = this.first[gone], after; half >= 0; half = after) {
      after = next[half];
      if (ends[half ^ 1] === kept) this.deleteLink(half >> 1);
      else {
        this.#detach(half);
        this.attach(half, kept);
        this.onTouch?.(ends[half ^ 1]);
      }
    }
    this.terminalCount -= isTerminal[kept] & isTerminal[gone];
    isTerminal[kept] |= isTerminal[gone];
    isTerminal[gone] = 0;
    if (this.root === gone) this.root = kept;
  }

  deleteEntering(node: number): void {
    for (let half = this.first[node]; half >= 0; half = this.next[half]) {
      if (half & 1) this.deleteLink(half >> 1);
    }
  }

  /**
   * Removes a node at which no tree need branch. `pairs` lists its halves two by two, in and out:
   * each pair becomes one link. There may be no more pairs than the node has links.
   */
  bypass(node: number, pairs: readonly number[]): void {
    const { ends, costs } = this;
    const made: { from: number; to: number; cost: number; origin: number }[] = [];
    for (let at = 0; at < pairs.length; at += 2) {
      const [one, other] = [pairs[at], pairs[at + 1]];
      if (ends[one ^ 1] === ends[other ^ 1]) continue;
      const origin = this.#log.pair(this.#origins[one >> 1], this.#origins[other >> 1]);
      const cost = costs[one >> 1] + costs[other >> 1];
      made.push({ from: ends[one ^ 1], to: ends[other ^ 1], cost, origin });
    }
    for (const { from, to, cost, origin } of made) {
      const link = this.first[node] >> 1;
      this.deleteLink(link);
      costs[link] = cost;
      this.#origins[link] = origin;
      this.attach(2 * link, from);
      this.attach(2 * link + 1, to);
    }
    this.deleteNode(node);
  }

  /** What is left, numbered anew. The editor is spent. */
  finish(): Reduction {
    const { degrees, isTerminal, ends } = this;
    const nodeOf = new Int32Array(degrees.length).fill(-1);
    const terminals = new Int32Array(this.terminalCount);
    let nodeCount = 0;
    let halfCount = 0;
    for (let node = 0, count = 1; node < degrees.length; node++) {
      if (degrees[node] > 0 || isTerminal[node]) nodeOf[node] = nodeCount++;
      if (isTerminal[node]) terminals[node === this.root ? 0 : count++] = nodeOf[node];
      halfCount += degrees[node];
    }
    const from = new Int32Array(halfCount / 2);
    const to = new Int32Array(from.length);
    const costs = new Float64Array(from.length);
    const origins = (this.#log.origins = new Int32Array(from.length));
    for (let link = 0, at = 0; at < from.length; link++) {
      if (!this.has(link)) continue;
      from[at] = nodeOf[ends[2 * link]];
      to[at] = nodeOf[ends[2 * link + 1]];
      costs[at] = this.costs[link];
      origins[at++] = this.#origins[link];
    }
    const links = { nodeCount, from, to };
    const graph = this.isDirected ? Graph.directed(links) : Graph.undirected(links);
    const task = new Task(graph, costs, terminals);
    return { task, fixedCost: this.#fixedCost, log: this.#log, nodeOf };
  }

  #detach(half: number): void {
    this.detach(half);
    this.onTouch?.(this.ends[half]);
  }
}
