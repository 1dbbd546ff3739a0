import type { Detours } from '../bounds/detours.ts';
import type { Task } from '../task.ts';
import type { Editor } from './editor.ts';

/** Nodes of a higher degree seldom leave few enough ways through them to be bypassed. */
const LARGEST_BYPASS = 6;

/**
 * Deletes the links that no tree under the upper bound holds: an edge goes when both its arcs fail
 * under one root. This is true of all such trees, so it goes together with any other such test.
 */
export function deleteByBound(task: Task, editor: Editor, detours: Detours): void {
  const { isDirected, linkCount } = task.graph;
  for (let link = 0; link < linkCount; link++) {
    const isAllowed = isDirected
      ? detours.allows(link)
      : detours.allows(2 * link) || detours.allows(2 * link + 1);
    if (!isAllowed) editor.deleteLink(link);
  }
}

/**
 * Bypasses the nodes of an undirected task at which no tree under the upper bound branches. The
 * editor may have seen only deletions.
 */
export function bypassByBound(task: Task, editor: Editor, all: readonly Detours[]): void {
  const { ends, next, degrees, isTerminal } = editor;
  const hasNewLinks = new Uint8Array(task.graph.nodeCount);
  const halves: number[] = [];
  for (let node = 0; node < degrees.length; node++) {
    if (isTerminal[node] || hasNewLinks[node] || degrees[node] < 3) continue;
    if (degrees[node] > LARGEST_BYPASS) continue;
    halves.length = 0;
    for (let half = editor.first[node]; half >= 0; half = next[half]) halves.push(half);
    if (all.every((detours) => mayBranch(ends, halves, detours))) continue;
    const pairs: number[] = [];
    for (const one of halves) {
      for (const other of halves) {
        const isPassable = (detours: Detours) =>
          passage(ends, one, other, detours) < detours.gap ||
          passage(ends, other, one, detours) < detours.gap;
        if (one < other && all.every(isPassable)) pairs.push(one, other);
      }
    }
    if (pairs.length > 2 * halves.length) continue;
    for (const half of halves) hasNewLinks[ends[half ^ 1]] = 1;
    editor.bypass(node, pairs);
  }
}

/** A half's number is also that of the arc that leaves its node. */
function passage(ends: Int32Array, into: number, out: number, detours: Detours): number {
  const { fromRoot, toTerminal, ascent } = detours;
  const { reduced } = ascent;
  return fromRoot[ends[into ^ 1]] + reduced[into ^ 1] + reduced[out] + toTerminal[ends[out ^ 1]];
}

function mayBranch(ends: Int32Array, halves: readonly number[], detours: Detours): boolean {
  const { toTerminal, ascent, gap } = detours;
  for (const into of halves) {
    for (const one of halves) {
      if (one === into) continue;
      const through = passage(ends, into, one, detours);
      for (const other of halves) {
        if (other <= one || other === into) continue;
        if (through + ascent.reduced[other] + toTerminal[ends[other ^ 1]] < gap) return true;
      }
    }
  }
  return false;
}
