import { sumAt, type Limits } from '@bracket/core';
import { nodeKeys, type Group } from '../groups.ts';
import type { Layout } from '../layout.ts';
import { bestCycle } from './negative-cycle.ts';
import { Savings } from './savings.ts';

const MOST_CACHED = 2_000_000;
/** An exchange must gain this share of the groups' cost, so that rounding cannot make it cycle. */
const LEAST_GAIN = 1e-12;
const NOBODY = -1;

/**
 * Cyclic and path exchanges (Ahuja, Orlin and Sharma 2001; Gamvros et al. 2006, section 4). The
 * improvement graph has a vertex for each node, then one for each group. The root's is the origin.
 */
export class Exchanges {
  readonly savings: Savings;
  readonly #layout: Layout;
  readonly #limits: Limits;
  readonly #keys: Float64Array;
  readonly #prices = new Map<number, number>();

  constructor(layout: Layout, limits: Limits) {
    this.savings = new Savings(layout, limits);
    this.#layout = layout;
    this.#limits = limits;
    this.#keys = nodeKeys(layout);
  }

  /** The groups after the best exchange found, or nothing if none gains. */
  improve(given: readonly Group[]): Group[] | undefined {
    const { nodeCount, root } = this.#layout;
    // The empty group lets an exchange open a subtree.
    const groups = [...given, { nodes: [], edges: [], load: 0, cost: 0 }];
    const groupOf = new Int32Array(nodeCount + groups.length).fill(groups.length);
    groups.forEach(({ nodes }, at) => {
      for (const node of [...nodes, nodeCount + at]) groupOf[node] = at;
    });
    const arcs = this.#improvementGraph(groups, groupOf);
    const total = given.reduce((sum, { cost }) => sum + cost, 0);
    const cycle = bestCycle(arcs, groupOf, -LEAST_GAIN * total, this.#limits);
    cycle?.forEach((vertex, at) => {
      if (vertex === root) return;
      const before = cycle[(at + cycle.length - 1) % cycle.length];
      const nodes = exchanged(groups[groupOf[vertex]], before === root ? NOBODY : before, vertex);
      groups[groupOf[vertex]] = this.savings.build(nodes);
    });
    return cycle && groups.filter(({ nodes }) => nodes.length > 0);
  }

  #improvementGraph(groups: Group[], groupOf: Int32Array): Float64Array {
    const { nodeCount, root, terminals, demands, reach } = this.#layout;
    const size = groupOf.length;
    this.#limits.reserve(8 * size * size);
    const arcs = new Float64Array(size * size).fill(Infinity);
    groups.forEach((group, at) => {
      const groupKey = sumAt(this.#keys, group.nodes);
      const change = (joiner: number, leaver: number): number => {
        const shift = (values: Float64Array) =>
          (joiner === NOBODY ? 0 : values[joiner]) - (leaver < nodeCount ? values[leaver] : 0);
        if (group.load + shift(demands) > reach) return Infinity;
        const key = groupKey + shift(this.#keys);
        let price = this.#prices.get(key);
        if (price === undefined) {
          if (this.#prices.size >= MOST_CACHED) this.#prices.clear();
          price = this.savings.build(exchanged(group, joiner, leaver)).cost;
          this.#prices.set(key, price);
        }
        return price - group.cost;
      };
      for (const vertex of [...group.nodes, nodeCount + at]) {
        for (const joiner of terminals)
          if (groupOf[joiner] !== at) arcs[joiner * size + vertex] = change(joiner, vertex);
        if (vertex < nodeCount) arcs[root * size + vertex] = change(NOBODY, vertex);
        else arcs[vertex * size + root] = 0;
        this.#limits.spend(10 * nodeCount);
      }
    });
    return arcs;
  }
}

/** In rising order, so that a set's price does not depend on how it came about. */
function exchanged({ nodes }: Group, joiner: number, leaver: number): number[] {
  const kept = nodes.filter((node) => node !== leaver);
  if (joiner !== NOBODY) kept.push(joiner);
  return kept.sort((a, b) => a - b);
}
