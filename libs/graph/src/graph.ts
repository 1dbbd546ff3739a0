/** Links between nodes that are numbered from 0. Loops and parallel links are allowed. */
export interface Links {
  readonly nodeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** The links at node v fill the slots from `first[v]` up to `first[v + 1]`. */
export interface Adjacency {
  readonly first: Int32Array;
  /** By slot: the node at the other end. */
  readonly neighbour: Int32Array;
  /** By slot: the link's position in the graph. */
  readonly link: Int32Array;
}

/**
 * The shape of a network. Costs stay outside, in arrays by link, so one graph serves any number of
 * cost vectors; a cost of `Infinity` closes a link. Loops appear in no adjacency.
 */
export class Graph implements Links {
  readonly nodeCount: number;
  readonly linkCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly isDirected: boolean;
  #outgoing: Adjacency | undefined;
  #incoming: Adjacency | undefined;

  static directed(links: Links): Graph {
    return new Graph(links, true);
  }

  static undirected(links: Links): Graph {
    return new Graph(links, false);
  }

  /** Edge e becomes the arcs 2e, as written, and 2e + 1, against it. */
  static bidirected(edges: Links): Graph {
    const from = new Int32Array(2 * edges.from.length);
    const to = new Int32Array(from.length);
    for (let edge = 0; edge < edges.from.length; edge++) {
      from[2 * edge] = to[2 * edge + 1] = edges.from[edge];
      to[2 * edge] = from[2 * edge + 1] = edges.to[edge];
    }
    return new Graph({ nodeCount: edges.nodeCount, from, to }, true);
  }

  private constructor({ nodeCount, from, to }: Links, isDirected: boolean) {
    this.nodeCount = nodeCount;
    this.linkCount = from.length;
    this.from = from;
    this.to = to;
    this.isDirected = isDirected;
  }

  /** The links that can be followed from each node. Built on first use. */
  get outgoing(): Adjacency {
    return (this.#outgoing ??= this.#adjacency(this.from, this.to));
  }

  /** The links that lead to each node. */
  get incoming(): Adjacency {
    if (!this.isDirected) return this.outgoing;
    return (this.#incoming ??= this.#adjacency(this.to, this.from));
  }

  otherEnd(link: number, node: number): number {
    return this.from[link] ^ this.to[link] ^ node;
  }

  #adjacency(near: Int32Array, far: Int32Array): Adjacency {
    const { nodeCount, linkCount, isDirected } = this;
    const first = new Int32Array(nodeCount + 1);
    for (let at = 0; at < linkCount; at++) {
      if (near[at] === far[at]) continue;
      first[near[at]]++;
      if (!isDirected) first[far[at]]++;
    }
    for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
    const neighbour = new Int32Array(first[nodeCount]);
    const link = new Int32Array(first[nodeCount]);
    for (let at = linkCount - 1; at >= 0; at--) {
      if (near[at] === far[at]) continue;
      const slot = --first[near[at]];
      neighbour[slot] = far[at];
      link[slot] = at;
      if (isDirected) continue;
      const twin = --first[far[at]];
      neighbour[twin] = near[at];
      link[twin] = at;
    }
    return { first, neighbour, link };
  }
}

/** Costs by edge as costs by arc of `Graph.bidirected`. */
export function bothWays(costs: Float64Array): Float64Array {
  const doubled = new Float64Array(2 * costs.length);
  for (let edge = 0; edge < costs.length; edge++) {
    doubled[2 * edge] = doubled[2 * edge + 1] = costs[edge];
  }
  return doubled;
}
