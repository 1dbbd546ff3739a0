import { positionsUpTo, sumAt, type Limits } from '@bracket/core';
import { ShortestPaths, sortByKey } from '@bracket/graph';
import type { Route, Task } from '../task.ts';

/** Shortest paths for commodities. */
export class Router {
  readonly task: Task;
  readonly limits: Limits;
  /** By commodity: the length of its shortest path when capacities are ignored. */
  readonly shortest: Float64Array;
  readonly #paths: ShortestPaths;
  readonly #byOrigin: Int32Array;
  readonly #open: Float64Array;

  constructor(task: Task, limits: Limits) {
    this.task = task;
    this.limits = limits;
    this.#paths = new ShortestPaths(task.graph.outgoing);
    this.#byOrigin = sortByKey(positionsUpTo(task.origins.length), task.origins);
    this.#open = new Float64Array(task.costs.length);
    this.shortest = new Float64Array(task.origins.length).fill(Infinity);
    this.routeAll(task.costs, (commodity, route) => {
      this.shortest[commodity] = sumAt(task.costs, route);
    });
  }

  /** What no period can undercut. */
  get freeCost(): number {
    return this.shortest.reduce((sum, length, at) => sum + length * this.task.weights[at], 0);
  }

  /** Visits each commodity that has a path, with the arcs of its shortest one. */
  routeAll(costs: Float64Array, visit: (commodity: number, arcs: Route) => void): void {
    const { origins, destinations } = this.task;
    let origin = -1;
    for (const commodity of this.#byOrigin) {
      if (origins[commodity] !== origin)
        this.#paths.run([(origin = origins[commodity])], costs, this.limits);
      const end = destinations[commodity];
      if (this.#paths.distance[end] < Infinity) visit(commodity, this.#paths.pathTo(end));
    }
  }

  /** The shortest path from `start` to the commodity's end, over arcs with `room` for it. */
  route(
    commodity: number,
    room: ArrayLike<number>,
    below = Infinity,
    start = this.task.origins[commodity],
  ): Route | undefined {
    const { costs, sizes, destinations, graph } = this.task;
    const { first, link } = graph.outgoing;
    const [paths, open] = [this.#paths, this.#open];
    const end = destinations[commodity];
    const size = sizes[commodity];
    paths.reset();
    paths.addSource(start);
    for (let node = paths.takeNext(); node >= 0; node = paths.takeNext()) {
      if (node === end) return paths.pathTo(end).reverse();
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        open[link[slot]] = room[link[slot]] >= size ? costs[link[slot]] : Infinity;
      }
      paths.expand(node, open, Math.min(below, paths.distance[end]));
      this.limits.spend(8 + 2 * (first[node + 1] - first[node]));
    }
    return undefined;
  }
}
