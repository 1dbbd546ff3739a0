/**
 * A graph that can be edited. Link l has the halves 2l, at its tail, and 2l + 1, at its head, and
 * each node keeps a list of its halves.
 */
export class HalfLists {
  /** By node: its first half or -1, and how many it has. */
  readonly first: Int32Array;
  readonly degrees: Int32Array;
  /** By half: its node, and the next half there or -1. Both stay readable once it is detached. */
  readonly ends: Int32Array;
  readonly next: Int32Array;
  readonly #previous: Int32Array;

  constructor(nodeCount: number, linkCount: number) {
    this.first = new Int32Array(nodeCount).fill(-1);
    this.degrees = new Int32Array(nodeCount);
    this.ends = new Int32Array(2 * linkCount).fill(-1);
    this.next = new Int32Array(2 * linkCount);
    this.#previous = new Int32Array(2 * linkCount);
  }

  protected attach(half: number, node: number): void {
    const after = (this.next[half] = this.first[node]);
    if (after >= 0) this.#previous[after] = half;
    this.#previous[half] = -1;
    this.first[node] = half;
    this.ends[half] = node;
    this.degrees[node]++;
  }

  protected detach(half: number): void {
    const node = this.ends[half];
    const before = this.#previous[half];
    const after = this.next[half];
    if (before >= 0) this.next[before] = after;
    else this.first[node] = after;
    if (after >= 0) this.#previous[after] = before;
    this.degrees[node]--;
  }
}
