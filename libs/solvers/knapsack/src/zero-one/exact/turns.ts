import { fixByCardinality } from './cardinality.ts';
import { Core } from './core.ts';
import { fixByDominance } from './dominance.ts';
import { bundleEqualItems } from './equal-items.ts';
import type { Task } from './goal.ts';
import { Sweeps } from './sweeps.ts';

/** The core's work between two pauses: some hundredths of a second. */
const SLICE = 2_000_000;

/** Starting afresh on fewer items pays once no more than this share of them is left. */
const RESTART_SHARE = 0.7;

/** By how much each turn outdoes the last, in the core's work and in the sweeps' width. */
const WORK_GROWTH = 1.5;
const WIDTH_GROWTH = 2;

/** What a reduction costs for each item, as work. */
const REDUCTION_WORK = 20;

/** Yields the work done since the last pause. */
export type Steps<Outcome = void> = Generator<number, Outcome, undefined>;

interface Effort {
  work: number;
  width: number;
}

const sizeOf = (task: Task) => task.knapsack.weights.length;

/** Closes the goal on a reduced task, and reduces again as better solutions allow. */
export function* reduceAndClose(task: Task, headStart = 0): Steps {
  const effort = { work: task.tuning.firstWork + headStart, width: task.tuning.firstWidth };
  let reduced: Task | undefined = yield* reduce(task);
  while (reduced && !task.goal.isClosed) reduced = yield* takeTurns(reduced, effort);
}

/** Gives `core` this much more work, unless it comes to have more than `mostStates`. */
export function* widen(core: Core, work: number, mostStates = Infinity): Steps {
  const end = core.work + work;
  while (core.canGoOn(end, mostStates)) {
    const start = core.work;
    core.advance(Math.min(end, start + SLICE), mostStates);
    yield core.work - start;
  }
}

function* reduce(task: Task): Steps<Task> {
  const fewer = fixByCardinality(task);
  const fewest = fewer.goal.isClosed ? fewer : fixByDominance(fewer);
  yield REDUCTION_WORK * sizeOf(task);
  return fewest;
}

/**
 * Lets the core and the sweeps work in turns that grow, since neither is better on all instances.
 * Gives a much smaller task as soon as there is one.
 */
function* takeTurns(task: Task, effort: Effort): Steps<Task | undefined> {
  const bundled = bundleEqualItems(task);
  const { goal, tuning } = bundled;
  const isOpen = () => !goal.isClosed;
  const canSweep = sizeOf(bundled) <= tuning.sweepItems;
  const mostStates = canSweep ? tuning.coreStates : Infinity;
  let core: Core | undefined = new Core(bundled);
  let sweeps: Sweeps | undefined;
  let reducedFor = task.goal.need;

  while (isOpen() && effort.width <= tuning.lastWidth) {
    if (core) yield* widen(core, effort.work, mostStates);
    if (core && core.size > mostStates) core = undefined;
    effort.work *= WORK_GROWTH;
    if (isOpen() && canSweep && (!core || effort.work >= sizeOf(bundled) ** 2 / 8)) {
      yield* sweepBothWays((sweeps ??= new Sweeps(bundled)), bundled, effort);
    }
    if (isOpen() && task.goal.need > reducedFor) {
      reducedFor = task.goal.need;
      const smaller = yield* reduce(task);
      if (sizeOf(smaller) <= RESTART_SHARE * sizeOf(task)) return smaller;
    }
  }
  if (isOpen()) yield* widen(core ?? new Core(bundled), Infinity);
  return undefined;
}

/** Sweeps that narrow the gap leave the core a small share of the next turn; others an equal one. */
function* sweepBothWays(sweeps: Sweeps, { goal, tuning }: Task, effort: Effort): Steps {
  const [workBefore, gapBefore] = [sweeps.work, goal.bound - goal.need];
  sweeps.sweepOptimistically(effort.width);
  sweeps.sweepRealistically(effort.width);
  const firstWork = sweeps.work - workBefore;
  yield firstWork;
  sweeps.sweepOptimistically(effort.width);
  const work = sweeps.work - workBefore;
  const hasHelped = goal.bound - goal.need < gapBefore;
  effort.width *= WIDTH_GROWTH;
  effort.work = hasHelped ? tuning.coreShare * work : Math.max(effort.work, work);
  yield work - firstWork;
}
