import type { Limits } from '@bracket/core';
import type { Detours } from '../bounds/detours.ts';
import type { Stage } from '../stage.ts';
import type { Task } from '../task.ts';
import { bypassBranchless } from './branchless.ts';
import { bypassByBound, deleteByBound } from './by-bound.ts';
import { applyDegreeTests } from './degree.ts';
import { Editor } from './editor.ts';
import { deleteByBottleneck, deleteByDetour, deleteByRootDistance } from './long-links.ts';
import { contractShortLinks } from './short-links.ts';
import { SteinerDistances } from './steiner-distances.ts';
import type { Reduction } from './undo-log.ts';

/** Edits a task that has been through the degree tests. */
export type Test = (task: Task, editor: Editor, limits: Limits) => void;

const distancesByTask = new WeakMap<Task, SteinerDistances>();

/** A test that changes nothing leaves the task as it is, and the next can use its distances. */
function distancesOf(task: Task, limits: Limits): SteinerDistances {
  let distances = distancesByTask.get(task);
  if (!distances) distancesByTask.set(task, (distances = new SteinerDistances(task, limits)));
  return distances;
}

export const undirectedTests = {
  longLinks(task, editor, limits) {
    deleteByBottleneck(task, editor, distancesOf(task, limits));
    deleteByDetour(task, editor, limits);
  },
  shortLinks: (task, editor, limits) => contractShortLinks(task, editor, distancesOf(task, limits)),
  branchless: (task, editor, limits) =>
    bypassBranchless(task, editor, distancesOf(task, limits), limits),
} satisfies Record<string, Test>;

export const directedTests = {
  longLinks(task, editor, limits) {
    deleteByRootDistance(task, editor, limits);
    deleteByDetour(task, editor, limits);
  },
} satisfies Record<string, Test>;

/** Makes an edit, then the degree tests. */
export function reduce(task: Task, limits: Limits, edit?: (editor: Editor) => void): Reduction {
  const editor = new Editor(task);
  edit?.(editor);
  return conclude(editor, limits);
}

/** The bound-based tests, for one or more ascents. */
export function reduceByBound(task: Task, all: readonly Detours[], limits: Limits): Reduction {
  return reduce(task, limits, (editor) => {
    for (const detours of all) deleteByBound(task, editor, detours);
    if (!task.graph.isDirected) bypassByBound(task, editor, all);
  });
}

/**
 * The tests that need no bound, until a round of them removes less than `leastShare` of the links.
 * The stage has been through the degree tests.
 */
export function simplify(start: Stage, leastShare: number): Stage {
  const { meter } = start;
  const tests = Object.values<Test>(start.task.graph.isDirected ? directedTests : undirectedTests);
  let stage = start;
  for (;;) {
    const before = sizeOf(stage);
    for (const test of tests) {
      if (stage.task.terminals.length <= 2) return stage;
      const editor = new Editor(stage.task);
      test(stage.task, editor, meter);
      if (editor.changes > 0) stage = stage.after(conclude(editor, meter));
    }
    if (sizeOf(stage) >= (1 - leastShare) * before) return stage;
  }
}

export function sizeOf({ task }: Stage): number {
  return task.graph.nodeCount + task.graph.linkCount;
}

function conclude(editor: Editor, limits: Limits): Reduction {
  applyDegreeTests(editor, limits);
  limits.spend(500 + 10 * editor.costs.length);
  return editor.finish();
}
