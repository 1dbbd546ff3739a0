import { positionsUpTo, type Limits } from '@bracket/core';
import { CutFinder, Graph, sortByKey } from '@bracket/graph';
import type { NodeView } from '@bracket/mip';
import type { Task } from '../task.ts';
import type { Columns } from './formulation.ts';

export type Point = Pick<NodeView, 'values' | 'addCut'>;

const MOST_CUTS = 200;
/** What a site's score gains when it gives a cut, and when it gives none. Low scores go first. */
const SUCCESS = 0.01;
const FAILURE = 1;
const LEAST_DEMAND = 1e-3;

/** The core and perhaps the links, with a sink behind all sites or all customers. */
export class FlowNetwork {
  /** By site or by customer. */
  readonly targets: Int32Array;
  readonly #finder: CutFinder;
  readonly #root: number;
  readonly #sink: number;
  /** The arcs that have variables come first, in the order of their columns. */
  readonly #realArcs: number;
  readonly #capacities: Float64Array;
  readonly #limits: Limits;

  constructor(task: Task, behind: 'sites' | 'customers', limits: Limits) {
    const { graph, sites, links, demands } = task;
    const hasLinks = behind === 'customers';
    const vertexOf = (customer: number) => graph.nodeCount + customer;
    this.targets = hasLinks ? positionsUpTo(demands.length).map(vertexOf) : sites.node;
    this.#root = task.root;
    this.#sink = graph.nodeCount + (hasLinks ? demands.length : 0);
    const from = [...graph.from, ...(hasLinks ? links.site.map((site) => sites.node[site]) : [])];
    const to = [...graph.to, ...(hasLinks ? links.customer.map(vertexOf) : [])];
    this.#realArcs = from.length;
    this.#capacities = new Float64Array(from.length + this.targets.length);
    this.#limits = limits;
    this.#finder = new CutFinder(
      Graph.directed({
        nodeCount: this.#sink + 1,
        from: Int32Array.from([...from, ...this.targets]),
        to: Int32Array.from([...to, ...this.targets.map(() => this.#sink)]),
      }),
    );
  }

  /** in(W) ≥ the variable of a target in W, for `variables` by target: (10) or (12). */
  separateEach(point: Point, columns: Columns, variables: number, scores: Float64Array): void {
    this.#fill(point, columns, []);
    this.#finder.load(this.#capacities, { back: false, limits: this.#limits });
    let count = 0;
    for (const target of sortByKey(positionsUpTo(scores.length), scores)) {
      const demand = point.values[variables + target];
      if (demand < LEAST_DEMAND) continue;
      const before = count;
      for (const cut of this.#finder.violated(this.#root, this.targets[target], demand)) {
        const arcs = this.#columnsOf(cut, columns);
        const coefficients = [...arcs.map(() => 1), -1];
        if (point.addCut({ columns: [...arcs, variables + target], coefficients, lower: 0 }) >= 0)
          count++;
      }
      scores[target] += count > before ? SUCCESS : FAILURE;
      if (count >= MOST_CUTS) return;
    }
  }

  /** in(W) ≥ 1 where W holds a whole cover: (17) or (18). No such W exists if the root is in it. */
  separateCover(point: Point, columns: Columns, cover: readonly number[]): void {
    if (cover.some((target) => this.targets[target] === this.#root)) return;
    this.#fill(point, columns, cover);
    this.#finder.load(this.#capacities, { back: false, nested: 0, creep: 0, limits: this.#limits });
    for (const cut of this.#finder.violated(this.#root, this.#sink)) {
      point.addCut({ columns: this.#columnsOf(cut, columns), lower: 1 });
    }
  }

  #fill({ values }: Point, { arcs }: Columns, cover: readonly number[]): void {
    this.#capacities.fill(0, this.#realArcs).set(values.subarray(arcs, arcs + this.#realArcs));
    for (const target of cover) this.#capacities[this.#realArcs + target] = 1;
    this.#limits.spend(4 * this.#capacities.length);
  }

  #columnsOf(cut: Int32Array, { arcs }: Columns): number[] {
    return [...cut].filter((arc) => arc < this.#realArcs).map((arc) => arcs + arc);
  }
}
