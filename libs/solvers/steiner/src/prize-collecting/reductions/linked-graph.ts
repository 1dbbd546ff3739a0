import { HalfLists, type Graph } from '@bracket/graph';

/** A graph whose edges can be taken out and moved. The `ends` of one that is out are -1. */
export class LinkedGraph extends HalfLists {
  edgeCount = 0;

  /** Leaves out loops and closed edges. */
  constructor({ nodeCount, linkCount, from, to }: Graph, costs: Float64Array) {
    super(nodeCount, linkCount);
    for (let edge = 0; edge < linkCount; edge++) {
      if (from[edge] === to[edge] || costs[edge] === Infinity) continue;
      this.attach(2 * edge, from[edge]);
      this.attach(2 * edge + 1, to[edge]);
      this.edgeCount++;
    }
  }

  remove(edge: number): void {
    if (this.ends[2 * edge] < 0) return;
    this.detach(2 * edge);
    this.detach(2 * edge + 1);
    this.ends[2 * edge] = this.ends[2 * edge + 1] = -1;
    this.edgeCount--;
  }

  /** Moves one end of an edge. An edge that would become a loop is removed. */
  move(half: number, node: number): void {
    if (this.ends[half ^ 1] === node) {
      this.remove(half >> 1);
      return;
    }
    this.detach(half);
    this.attach(half, node);
  }
}
