import { valuesAt } from '@bracket/core';
import { Graph } from '@bracket/graph';
import { Detours } from '../bounds/detours.ts';
import { dualAscent } from '../bounds/dual-ascent.ts';
import { saturatedTree } from '../bounds/saturated.ts';
import { BranchAndBound } from '../exact/branch-and-bound.ts';
import { reduce, reduceByBound, simplify, sizeOf } from '../reductions/simplify.ts';
import type { Stage } from '../stage.ts';
import { Task, type Tree } from '../task.ts';
import { only } from '../trees.ts';
import { descend } from './local-search.ts';

/** The steps of branch-and-bound allowed for each link that the reductions leave. */
const BRANCHING_STEPS = 1500;

/**
 * A good tree among `links`, which are distinct. A thin subgraph melts under the reductions, and
 * what is left gets a little branch-and-bound. Gives nothing unless it finds one below `cutoff`.
 */
export function bestAmong(outer: Stage, links: Int32Array, cutoff = Infinity): Tree | undefined {
  const { graph, costs, terminals } = outer.task;
  const part = only(graph, links);
  const task = new Task(
    graph.isDirected ? Graph.directed(part) : Graph.undirected(part),
    valuesAt(costs, links),
    terminals,
  );
  const first = outer.aside(task, cutoff);
  solveRoughly(first.after(reduce(task, outer.meter)));
  return first.search.best?.map((link) => links[link]);
}

function solveRoughly(start: Stage): void {
  const { meter, random } = start;
  let stage = start;
  for (let before = Infinity; sizeOf(stage) < 0.9 * before;) {
    stage = simplify(stage, 0.1);
    if (stage.settle()) return;
    const { task } = stage;
    const root = task.graph.isDirected ? task.root : random.pick(task.terminals);
    const ascent = dualAscent(task, { limits: meter, root, enough: stage.upper });
    const tree = ascent.bound < stage.upper && saturatedTree(task, ascent, meter);
    if (!tree) return;
    stage.offer(descend(task, tree, stage));
    before = sizeOf(stage);
    stage = stage.after(
      reduceByBound(task, [new Detours(task, ascent, stage.upper, meter)], meter),
    );
  }
  new BranchAndBound(stage).advance(BRANCHING_STEPS * stage.task.graph.linkCount);
}
