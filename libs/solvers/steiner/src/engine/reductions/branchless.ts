import type { Limits } from '@bracket/core';
import type { Task } from '../task.ts';
import type { Editor } from './editor.ts';
import type { SteinerDistances } from './steiner-distances.ts';

const LARGEST_DEGREE = 5;

/** How many edges a search from one neighbour for the others may follow. */
const SEARCH_LINKS = 50;

/**
 * Bypasses the non-terminals at which some optimum does not branch (Duin and Volgenant 1989): those
 * whose every three or more neighbours are joined as cheaply by their bottleneck Steiner distances.
 * A bypass keeps those distances, so the ones of `task` stay good throughout.
 */
export function bypassBranchless(
  task: Task,
  editor: Editor,
  distances: SteinerDistances,
  limits: Limits,
): void {
  const { first } = task.graph.outgoing;
  const { ends, next, costs, degrees, isTerminal } = editor;
  const halves: number[] = [];
  const spokes = new Float64Array(LARGEST_DEGREE);
  const apart = new Float64Array(LARGEST_DEGREE ** 2);

  function measure(total: number): void {
    for (let one = 0; one < halves.length - 1; one++) {
      const start = ends[halves[one] ^ 1];
      const paths = task.freshPaths();
      paths.addSource(start);
      let followed = 0;
      for (let node = paths.takeNext(); node >= 0; node = paths.takeNext()) {
        followed += first[node + 1] - first[node];
        if (followed > SEARCH_LINKS) break;
        paths.expand(node, task.costs, total);
      }
      for (let other = one + 1; other < halves.length; other++) {
        const end = ends[halves[other] ^ 1];
        const length = Math.floor(distances.between(start, end, paths.distance[end]));
        apart[LARGEST_DEGREE * one + other] = apart[LARGEST_DEGREE * other + one] = length;
      }
      limits.spend(6 * SEARCH_LINKS);
    }
  }

  for (let node = 0; node < degrees.length; node++) {
    if (isTerminal[node] || degrees[node] < 3 || degrees[node] > LARGEST_DEGREE) continue;
    halves.length = 0;
    let total = 0;
    for (let half = editor.first[node]; half >= 0; half = next[half]) {
      total += spokes[halves.push(half) - 1] = costs[half >> 1];
    }
    measure(total);
    if (!isBranchless(halves.length, spokes, apart)) continue;
    const pairs: number[] = [];
    for (let one = 0; one < halves.length; one++) {
      for (let other = 0; other < one; other++) {
        if (apart[LARGEST_DEGREE * one + other] < spokes[one] + spokes[other]) continue;
        pairs.push(halves[one], halves[other]);
      }
    }
    if (pairs.length <= 2 * halves.length) editor.bypass(node, pairs);
  }
}

function isBranchless(count: number, spokes: Float64Array, apart: Float64Array): boolean {
  for (let subset = 7; subset < 1 << count; subset++) {
    let star = 0;
    let size = 0;
    for (let at = 0; at < count; at++) {
      if (!((subset >> at) & 1)) continue;
      star += spokes[at];
      size++;
    }
    if (size >= 3 && spanningLength(subset, count, apart) > star) return false;
  }
  return true;
}

/** Prim's method on the members of a bit set. */
function spanningLength(subset: number, count: number, apart: Float64Array): number {
  let length = 0;
  for (let joined = subset & -subset; joined !== subset;) {
    let least = Infinity;
    let nearest = -1;
    for (let one = 0; one < count; one++) {
      if (!((joined >> one) & 1)) continue;
      for (let other = 0; other < count; other++) {
        if (!(((subset ^ joined) >> other) & 1) || apart[LARGEST_DEGREE * one + other] >= least)
          continue;
        least = apart[LARGEST_DEGREE * one + (nearest = other)];
      }
    }
    if (nearest < 0) return Infinity;
    length += least;
    joined |= 1 << nearest;
  }
  return length;
}
