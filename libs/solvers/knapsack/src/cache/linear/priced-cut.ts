import { sumOf, type Limits } from '@bracket/core';
import { Graph, MaxFlow } from '@bracket/graph';
import { IN, nodeCountOf, OUT, type Part } from './part.ts';

/** No sum of costs and prices, counted in steps of the grid, passes this. So all of them are exact. */
const LARGEST_SUM = 2 ** 51;

/**
 * A part without its count: each kept file earns `price` instead. That is a minimum cut (Rhys 1970,
 * Balinski 1970), in which gains flow from the files to the costs of their chunks.
 */
export class PricedCut {
  readonly #part: Part;
  readonly #graph: Graph;
  readonly #flow: MaxFlow;
  /** A power of two. Costs are rounded down to its multiples, and counted in them. */
  readonly #grid: number;
  /** By node: its gain from the source, or, if negative, its cost to the sink. */
  readonly #gains: Float64Array;
  /** No plan costs less than this on top of what is paid. */
  readonly #least: number;

  constructor(part: Part, price: number, limits: Limits) {
    const { files, keepCosts, missCosts, chunkCosts, count } = part;
    const total =
      sumOf(keepCosts) + sumOf(missCosts) + sumOf(chunkCosts) + files.length * Math.abs(price);
    const grid = 2 ** Math.max(-1000, Math.ceil(Math.log2(total / LARGEST_SUM)));
    const reward = Math.round(price / grid);
    const gains = new Float64Array(nodeCountOf(part));
    let least = reward * count;
    for (let file = 0; file < files.length; file++) {
      const miss = Math.floor(missCosts[file] / grid);
      gains[file] = miss + reward - Math.floor(keepCosts[file] / grid);
      least += miss - Math.max(0, gains[file]);
    }
    for (let chunk = 0; chunk < chunkCosts.length; chunk++)
      gains[files.length + chunk] = -Math.floor(chunkCosts[chunk] / grid);

    const { graph, capacities } = networkOf(part, gains);
    limits.spend(20 * graph.linkCount);
    this.#flow = new MaxFlow(graph);
    this.#flow.setCapacities(capacities);
    this.#least = least + this.#flow.push(gains.length, gains.length + 1, Infinity, limits);
    this.#part = part;
    this.#graph = graph;
    this.#grid = grid;
    this.#gains = gains;
  }

  /** On the cost of the part's plans. */
  get bound(): number {
    return this.#part.paid + this.#least * this.#grid;
  }

  /** The nodes of the smallest best set at this price. */
  get chosen(): Int32Array {
    return this.#flow.sourceSide(this.#gains.length).subarray(1);
  }

  /**
   * By node: what holds in all plans that cost at most `ceiling`, which must not be under the bound.
   * A plan costs the bound plus the room on the links that it cuts, so it cuts no link with more.
   */
  verdictsUnder(ceiling: number): Int8Array {
    const slack = Math.max(0, (ceiling - this.#part.paid) / this.#grid - this.#least);
    const gains = this.#gains;
    const verdicts = new Int8Array(gains.length + 2);
    const { outgoing, incoming } = this.#graph;
    for (const [verdict, end, along, against] of [
      [IN, gains.length, outgoing, incoming],
      [OUT, gains.length + 1, incoming, outgoing],
    ] as const) {
      const reached = [end];
      verdicts[end] = verdict;
      const reach = (node: number, room: number): void => {
        if (room <= slack || verdicts[node] !== 0) return;
        verdicts[node] = verdict;
        reached.push(node);
      };
      for (const node of reached) {
        for (let slot = along.first[node]; slot < along.first[node + 1]; slot++) {
          const link = along.link[slot];
          const capacity = link < gains.length ? Math.abs(gains[link]) : Infinity;
          reach(along.neighbour[slot], capacity - this.#flow.flowOn(link));
        }
        for (let slot = against.first[node]; slot < against.first[node + 1]; slot++)
          reach(against.neighbour[slot], this.#flow.flowOn(against.link[slot]));
      }
    }
    return verdicts.subarray(0, gains.length);
  }
}

/** A link for each node, from the source or to the sink, which are the last two; then the uses. */
function networkOf({ files, users, used }: Part, gains: Float64Array) {
  const source = gains.length;
  const from = new Int32Array(source + users.length);
  const to = new Int32Array(from.length);
  const capacities = new Float64Array(from.length).fill(Infinity);
  for (let node = 0; node < source; node++) {
    from[node] = gains[node] > 0 ? source : node;
    to[node] = gains[node] > 0 ? node : source + 1;
    capacities[node] = Math.abs(gains[node]);
  }
  from.set(users, source);
  for (let use = 0; use < used.length; use++) to[source + use] = files.length + used[use];
  return { graph: Graph.directed({ nodeCount: source + 2, from, to }), capacities };
}
