import { sumAt, type Limits } from '@bracket/core';
import { Marks, sortByKey } from '@bracket/graph';
import type { Group } from '../groups.ts';
import { NO_EDGE, type Layout } from '../layout.ts';

/** The outside nodes that a step tries, and the steps of one search. */
const CANDIDATES = 30;
const STEPS = 8;
const NOBODY = -1;

/**
 * Looks for subtrees that cost less than their nodes' prizes, where no price depends on the load.
 * A set then costs its minimum spanning tree and its cheapest link to the root.
 */
export class GroupPricer {
  readonly #layout: Layout;
  readonly #limits: Limits;
  /** By pair of nodes. A missing edge costs the penalty. */
  readonly #prices: Float64Array;
  readonly #isTabu: Marks;
  /** The latest spanning tree, by position: each node comes after its parent. */
  readonly #nodes: Int32Array;
  readonly #parents: Int32Array;
  readonly #links: Float64Array;
  readonly #scratch: Float64Array;
  #size = 0;
  #gate = 0;

  constructor(layout: Layout, limits: Limits) {
    const { nodeCount } = (this.#layout = layout);
    this.#limits = limits;
    this.#prices = new Float64Array(nodeCount * nodeCount).map((_, at) =>
      layout.price(layout.between(at % nodeCount, Math.floor(at / nodeCount), 0), 0),
    );
    this.#isTabu = new Marks(nodeCount);
    this.#nodes = new Int32Array(nodeCount);
    this.#parents = new Int32Array(nodeCount);
    this.#links = new Float64Array(nodeCount);
    this.#scratch = new Float64Array(nodeCount);
  }

  /** A short tabu search by adding, dropping and swapping `free` nodes. Gives the sets it visits. */
  walk(start: readonly number[], prizes: Float64Array, free: readonly number[]): Group[] {
    const { demands, reach } = this.#layout;
    const visited: Group[] = [];
    let set = start;
    this.#isTabu.clear();
    for (let step = 0; step < STEPS; step++) {
      const candidates = this.#candidates(set, prizes, free);
      const load = sumAt(demands, set);
      let [least, bestLeaver, bestJoiner] = [Infinity, NOBODY, NOBODY];
      for (const leaver of set.length > 1 ? [NOBODY, ...set] : [NOBODY]) {
        const isLeaving = leaver !== NOBODY;
        if (isLeaving && this.#isTabu.has(leaver)) continue;
        const lost = isLeaving ? prizes[leaver] : 0;
        const room = reach - load + (isLeaving ? demands[leaver] : 0);
        const without = this.#span(set, leaver) + lost;
        if (isLeaving && without < least)
          [least, bestLeaver, bestJoiner] = [without, leaver, NOBODY];
        for (const joiner of candidates) {
          if (demands[joiner] > room) continue;
          const value = this.#costWith(joiner) + lost - prizes[joiner];
          if (value < least) [least, bestLeaver, bestJoiner] = [value, leaver, joiner];
        }
      }
      this.#limits.spend(set.length * (free.length + set.length * (set.length + CANDIDATES)));
      if (least === Infinity) break;
      set = [...set, bestJoiner].filter((node) => node !== bestLeaver && node !== NOBODY);
      for (const node of [bestLeaver, bestJoiner]) if (node !== NOBODY) this.#isTabu.add(node);
      const group = this.groupOn(set);
      if (!group.edges.includes(NO_EDGE)) visited.push(group);
    }
    return visited;
  }

  groupOn(set: readonly number[]): Group {
    const layout = this.#layout;
    const toRoot = (node: number) => this.#prices[layout.root * layout.nodeCount + node];
    const cost = this.#span(
      set.toSorted((a, b) => toRoot(a) - toRoot(b)),
      NOBODY,
    );
    const nodes = Array.from(this.#nodes.subarray(0, this.#size));
    const edges = nodes.map((node, at) =>
      layout.between(node, at === 0 ? layout.root : nodes[this.#parents[at]], 0),
    );
    return { nodes, edges, cost, load: sumAt(layout.demands, nodes) };
  }

  #candidates(set: readonly number[], prizes: Float64Array, free: readonly number[]): Int32Array {
    const { nodeCount, root } = this.#layout;
    const prices = this.#prices;
    const gate = set.reduce(
      (low, node) => Math.min(low, prices[root * nodeCount + node]),
      Infinity,
    );
    const outside = Int32Array.from(
      free.filter((node) => !this.#isTabu.has(node) && !set.includes(node)),
    );
    for (const node of outside) {
      let nearest = Infinity;
      for (const member of set) nearest = Math.min(nearest, prices[member * nodeCount + node]);
      this.#scratch[node] =
        nearest + Math.min(0, prices[root * nodeCount + node] - gate) - prizes[node];
    }
    return sortByKey(outside, this.#scratch).subarray(0, CANDIDATES);
  }

  /** Prim's method from the first node. Gives the cost of the set without `leaver`. */
  #span(set: readonly number[], leaver: number): number {
    const { nodeCount, root } = this.#layout;
    const nodes = this.#nodes;
    const parents = this.#parents;
    const links = this.#links;
    let size = 0;
    for (const node of set) if (node !== leaver) nodes[size++] = node;
    links.fill(Infinity, 0, size);
    let cost = 0;
    this.#size = size;
    this.#gate = Infinity;
    for (let done = 0; done < size; done++) {
      const row = nodes[done] * nodeCount;
      this.#gate = Math.min(this.#gate, this.#prices[row + root]);
      if (done + 1 === size) break;
      let nearest = done + 1;
      for (let at = done + 1; at < size; at++) {
        if (this.#prices[row + nodes[at]] < links[at]) {
          links[at] = this.#prices[row + nodes[at]];
          parents[at] = done;
        }
        if (links[at] < links[nearest]) nearest = at;
      }
      cost += links[nearest];
      swap(nodes, nearest, done + 1);
      swap(parents, nearest, done + 1);
      swap(links, nearest, done + 1);
    }
    return cost + this.#gate;
  }

  /** The cost of the latest set and one more node, in one pass (Chin and Houck 1978). */
  #costWith(joiner: number): number {
    const row = joiner * this.#layout.nodeCount;
    const toJoiner = this.#scratch;
    for (let at = 0; at < this.#size; at++) toJoiner[at] = this.#prices[row + this.#nodes[at]];
    let cost = Math.min(this.#gate, this.#prices[row + this.#layout.root]);
    for (let at = this.#size - 1; at > 0; at--) {
      const link = this.#links[at];
      const other = toJoiner[at];
      const dearer = link > other ? link : other;
      cost += link > other ? other : link;
      if (dearer < toJoiner[this.#parents[at]]) toJoiner[this.#parents[at]] = dearer;
    }
    return cost + toJoiner[0];
  }
}

function swap(values: Int32Array | Float64Array, one: number, other: number): void {
  const kept = values[one];
  values[one] = values[other];
  values[other] = kept;
}
