import type { Stage } from '../stage.ts';
import { bottleneckDistanceTest } from './bottleneck-distance.ts';
import { degreeTests } from './degree.ts';
import { nearestVertexTest } from './nearest-vertex.ts';
import type { Workspace } from './workspace.ts';

/** A test is repeated while it leaves less than this share of the edges. */
const WORTHWHILE = 0.97;

/** Steps of search for each edge: short searches thin a dense graph, so that long ones reach far. */
const FIRST_EFFORT = 8;
const LATER_EFFORT = 30;

/** Runs the tests that look only at a node's own edges. Gives nothing if they settle the stage. */
export function reduceLocally(space: Workspace): Stage | undefined {
  degreeTests(space);
  contractAll(space);
  return space.finish();
}

/** Runs all the tests that need no bound, which takes about as long as several ascents. */
export function reduce(space: Workspace): Stage | undefined {
  degreeTests(space);
  contractAll(space);
  for (let effort = FIRST_EFFORT; ; effort = LATER_EFFORT) {
    const hasShrunk = shrinks(space, () => bottleneckDistanceTest(space, effort));
    contractAll(space);
    if (!hasShrunk) return space.finish();
  }
}

function contractAll(space: Workspace): void {
  while (shrinks(space, nearestVertexTest));
}

function shrinks(space: Workspace, test: (space: Workspace) => void): boolean {
  const before = space.graph.edgeCount;
  test(space);
  degreeTests(space);
  return space.graph.edgeCount < WORTHWHILE * before;
}
