import { PriorityQueue } from '@bracket/core';
import { Detours } from '../bounds/detours.ts';
import { dualAscent } from '../bounds/dual-ascent.ts';
import { saturatedTree } from '../bounds/saturated.ts';
import { descend } from '../heuristics/local-search.ts';
import { reduce, reduceByBound, simplify, sizeOf } from '../reductions/simplify.ts';
import type { Stage } from '../stage.ts';
import { branchingNode } from './branching.ts';

/** The nodes and links that the open branches may hold, before the search turns depth-first. */
const MOST_STORED = 3e6;
const MOST_QUEUED = 1 << 14;

/** A branch is bounded again, rather than split, while the bound tests remove this share of it. */
const WORTH_REPEATING = 0.1;

/** Local search is for trees within this share of the gap above the upper bound. */
const PROMISING = 0.3;

interface Branch {
  readonly stage: Stage;
  /** In the original task's terms. */
  readonly bound: number;
  /** 1 at the top, and halved by each split. */
  readonly weight: number;
  /** What is still to be decided on the stage. */
  readonly decision?: { node: number; isUsed: boolean };
}

/**
 * Branch-and-bound without an LP: reductions, dual ascent and the heuristic on every branch, and a
 * node made a terminal or deleted. It plunges from the least bound, and can be paused.
 */
export class BranchAndBound {
  branchCount = 0;
  /** The weight of the branches that are closed, from 0 to 1. */
  progress = 0;
  #work = 0;
  readonly #top: Stage;
  readonly #queue = new PriorityQueue<Branch>((one, other) => one.bound < other.bound);
  readonly #stack: Branch[];
  #stored = 0;

  /** The stage has been through the degree tests. */
  constructor(stage: Stage, bound = 0) {
    this.#top = stage;
    this.#stack = [{ stage, bound: bound + stage.offset, weight: 1 }];
  }

  /** On the stage's optimum, if that is below its upper bound. */
  get bound(): number {
    const queued = this.#queue.first?.bound ?? Infinity;
    const least = this.#stack.reduce((low, { bound }) => Math.min(low, bound), queued);
    return least - this.#top.offset;
  }

  /** A guess at the steps to come, as if all branches of a weight were alike (Kilby et al. 2006). */
  get stepsLeft(): number {
    return this.progress > 0 ? (this.#work * (1 - this.progress)) / this.progress : Infinity;
  }

  /** Works for about so many steps. Gives true once the stage is solved. */
  advance(steps: number): boolean {
    const { meter } = this.#top;
    const startedAt = meter.work;
    while (meter.work < startedAt + steps) {
      const branch = this.#stack.pop() ?? this.#dequeue();
      if (!branch) break;
      const isSplit = branch.bound < this.#top.upper + this.#top.offset && this.#explore(branch);
      if (!isSplit) this.progress += branch.weight;
    }
    this.#work += meter.work - startedAt;
    return this.bound >= this.#top.upper;
  }

  /** Gives true if it has split the branch, and false if it has closed it. */
  #explore({ stage: parent, bound: inherited, weight, decision }: Branch): boolean {
    const { meter, random } = parent;
    let stage = parent;
    let bound = inherited;
    this.branchCount++;
    if (decision) {
      const { node, isUsed } = decision;
      stage = stage.after(
        reduce(stage.task, meter, (editor) =>
          isUsed ? editor.makeTerminal(node) : editor.deleteNode(node),
        ),
      );
    }
    while (!stage.settle()) {
      const { task } = stage;
      const root = task.graph.isDirected ? task.root : random.pick(task.terminals);
      const ascent = dualAscent(task, { limits: meter, root, enough: stage.upper });
      if (ascent.bound >= stage.upper) return false;
      bound = Math.max(bound, ascent.bound + stage.offset);
      let tree = saturatedTree(task, ascent, meter);
      if (!tree) return false;
      const isPromising =
        task.costOf(tree) - stage.upper < PROMISING * (stage.upper - ascent.bound);
      if (isPromising) tree = descend(task, tree, stage, 2);
      stage.offer(tree);
      if (bound - stage.offset >= stage.upper) return false;

      const reduction = reduceByBound(task, [new Detours(task, ascent, stage.upper, meter)], meter);
      const { nodeOf, task: rest } = reduction;
      const before = sizeOf(stage);
      stage = stage.after(reduction);
      if (sizeOf(stage) < (1 - WORTH_REPEATING) * before) {
        stage = simplify(stage, 1);
        continue;
      }
      const isOpen = (node: number) => nodeOf[node] >= 0 && !rest.isTerminal[nodeOf[node]];
      const chosen = branchingNode(task, ascent, tree, isOpen);
      if (chosen < 0) continue;
      const half = { stage, bound, weight: weight / 2 };
      this.#enqueue({ ...half, decision: { node: nodeOf[chosen], isUsed: false } });
      this.#stack.push({ ...half, decision: { node: nodeOf[chosen], isUsed: true } });
      return true;
    }
    return false;
  }

  #enqueue(branch: Branch): void {
    if (this.#stored > MOST_STORED || this.#queue.size === MOST_QUEUED) {
      this.#stack.push(branch);
      return;
    }
    this.#queue.push(branch);
    this.#stored += sizeOf(branch.stage);
  }

  #dequeue(): Branch | undefined {
    const branch = this.#queue.pop();
    if (branch) this.#stored -= sizeOf(branch.stage);
    return branch;
  }
}
