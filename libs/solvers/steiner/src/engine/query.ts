import { nearlyEqual, Search, Stopped, sumAt, type Limits, type Random } from '@bracket/core';
import type { Graph } from '@bracket/graph';
import * as algorithms from './algorithms.ts';
import { dualAscent, type Ascent } from './bounds/dual-ascent.ts';
import { solveExactly, solveWithoutLp } from './exact/exact.ts';
import { Stage } from './stage.ts';
import { Task, type Tree } from './task.ts';
import { treeWithin } from './trees.ts';

/** One question about a graph, which is directed or not. Nothing in it is changed. */
export interface SteinerQuery {
  /** By link: not negative, and `Infinity` to close it. Whole costs are counted exactly. */
  costs: Float64Array;
  /** Repeats are allowed. */
  terminals: ArrayLike<number>;
  /** Defaults to the first terminal. */
  root?: number;
  limits: Limits;
  random?: Random;
  /** `exact` looks only for trees that cost less. */
  cutoff?: number;
  /** An exact search stops at this gap. */
  gap?: number;
  /** Open links that reach all terminals, such as the last answer. */
  start?: Int32Array | undefined;
}

/** At a limit the answer is what has been found so far; the caller's next poll sees the limit. */
export interface SteinerAnswer {
  /** The links of the best tree found, which may cost more than the cutoff. */
  tree: Tree | undefined;
  /** `Infinity` with no tree. */
  cost: number;
  /** No tree costs less. `Infinity` if there is none. */
  bound: number;
  /** Whether `tree` is optimal, or no tree beats the cutoff, or there is none. */
  isComplete: boolean;
}

type Method = (task: Task, search: Search<Tree>, options: SteinerMethod) => void;

const methods = {
  'distance-network': algorithms.distanceNetwork,
  'shortest-path': algorithms.shortestPath,
  'local-search': algorithms.localSearch,
  'dual-ascent': algorithms.ascent,
  'branch-and-bound': algorithms.branchAndBound,
  'dijkstra-steiner': algorithms.dijkstraSteiner,
};

export interface SteinerMethod {
  /** Defaults to `exact`. The others have the preconditions of the problems' algorithms. */
  algorithm?: 'exact' | keyof typeof methods;
  /** For `shortest-path`. */
  starts?: number;
  /** For `local-search`. */
  restarts?: number;
}

/** Synchronous, and so without the LP: right for inner loops and callbacks. */
export function findSteinerTree(graph: Graph, query: SteinerQuery & SteinerMethod): SteinerAnswer {
  const { algorithm = 'exact' } = query;
  const { task, search, cutoff, answer } = prepare(graph, query);
  try {
    if (algorithm === 'exact') solveWithoutLp(Stage.first(task, search, cutoff));
    else {
      const method: Method = methods[algorithm];
      method(task, search, query);
    }
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
  return answer();
}

/** The whole engine, cuts included: right for one large solve. `onProgress` hears each change. */
export async function solveSteinerTree(
  graph: Graph,
  query: SteinerQuery & { onProgress?: (answer: SteinerAnswer) => void },
): Promise<SteinerAnswer> {
  const { task, search, cutoff, answer } = prepare(graph, query, query.onProgress);
  try {
    await solveExactly(Stage.first(task, search, cutoff));
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
  return answer();
}

/**
 * Dual ascent alone. An undirected edge e has the arcs 2e and 2e + 1 of `Graph.bidirected`; arcs
 * into the root have a reduced cost of `Infinity`. Throws `Stopped` at a limit.
 */
export function ascendSteinerDual(graph: Graph, query: SteinerQuery): Ascent {
  const { task, factor } = wholeTask(graph, query);
  if (task.terminals.length === 0)
    return { root: -1, bound: 0, reduced: task.arcCosts.map((cost) => cost / factor) };
  const { root, bound, reduced } = dualAscent(task, { limits: query.limits });
  return {
    root,
    bound: bound / factor,
    reduced: factor === 1 ? reduced : reduced.map((cost) => cost / factor),
  };
}

function prepare(graph: Graph, query: SteinerQuery, onProgress?: (answer: SteinerAnswer) => void) {
  const { task, factor } = wholeTask(graph, query);
  const { limits, random, gap = 0, start, costs } = query;
  const cutoff = Math.ceil((query.cutoff ?? Infinity) * factor);
  const search: Search<Tree> = new Search({
    sense: 'min',
    isWhole: true,
    objective: (tree) => task.costOf(tree),
    limits,
    targetGap: gap,
    ...(random && { random }),
    onChange: () => onProgress?.(answer()),
  });
  function answer(): SteinerAnswer {
    const cost = search.best ? sumAt(costs, search.best) : Infinity;
    const bound = search.verdict ? Infinity : Math.max(0, search.bound) / factor;
    // What is optimal on a coarse grid need not be so for the caller's costs.
    const isOptimal = search.isClosed && (bound >= cost || nearlyEqual(bound, cost));
    return { tree: search.best, cost, bound, isComplete: isOptimal || search.bound >= cutoff };
  }
  if (start) search.offer(treeWithin(task, start.slice()));
  return { task, search, cutoff, answer };
}

const LARGEST_TOTAL = 2 ** 50;

/** Other costs are rounded down to a grid of 2^-50 of their total, so bounds hold for them too. */
function wholeTask(graph: Graph, { costs, terminals, root }: SteinerQuery) {
  let total = 0;
  let isWhole = true;
  for (let link = 0; link < costs.length; link++) {
    if (!(costs[link] >= 0)) throw new Error(`link ${link} costs ${costs[link]}`);
    if (costs[link] === Infinity) continue;
    total += costs[link];
    isWhole &&= Number.isInteger(costs[link]);
  }
  const isKept = isWhole && total <= LARGEST_TOTAL;
  const factor = isKept ? 1 : 2 ** Math.min(1000, Math.floor(Math.log2(LARGEST_TOTAL / total)));
  const whole = isKept ? costs : costs.map((cost) => Math.floor(cost * factor));
  const distinct = new Set(root === undefined ? [] : [root]);
  for (let at = 0; at < terminals.length; at++) distinct.add(terminals[at]);
  return { task: new Task(graph, whole, Int32Array.from(distinct)), factor };
}
