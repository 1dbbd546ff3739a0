import { flagged } from '@bracket/core';
import { type Graph } from '@bracket/graph';
import type { PrizeTree } from '../network.ts';

/** The nodes and edges that others have swallowed. Read backwards, it restores a tree. */
export class UndoLog {
  /** Triples: a host (a node, or the complement of an edge), and the node and edge that it took. */
  readonly #entries: number[] = [];
  readonly #nodeCount: number;
  readonly #edgeCount: number;

  constructor({ nodeCount, linkCount }: Graph) {
    this.#nodeCount = nodeCount;
    this.#edgeCount = linkCount;
  }

  get length(): number {
    return this.#entries.length;
  }

  intoNode(host: number, node: number, edge: number): void {
    this.#entries.push(host, node, edge);
  }

  intoEdge(host: number, node: number, edge: number): void {
    this.#entries.push(~host, node, edge);
  }

  /** Restores a tree of the graph as it was when the log had this `length`. */
  restore({ nodes, edges }: PrizeTree, length = this.length): PrizeTree {
    const entries = this.#entries;
    const hasNode = new Uint8Array(this.#nodeCount);
    const hasEdge = new Uint8Array(this.#edgeCount);
    for (const node of nodes) hasNode[node] = 1;
    for (const edge of edges) hasEdge[edge] = 1;
    for (let at = length - 3; at >= 0; at -= 3) {
      const host = entries[at];
      if (host >= 0 ? hasNode[host] : hasEdge[~host]) {
        hasNode[entries[at + 1]] = hasEdge[entries[at + 2]] = 1;
      }
    }
    return { nodes: flagged(hasNode), edges: flagged(hasEdge) };
  }
}
