import { greatestOf } from '@bracket/core';
import type { RatioOrder } from '../ratio-order.ts';
import { Core } from './core.ts';
import type { Task } from './goal.ts';
import { probe } from './probes.ts';
import { reduceAndClose, widen, type Steps } from './turns.ts';

/** Closes the task's goal. Pauses now and then, so that the caller can report or step in. */
export function* solve(task: Task, order: RatioOrder): Steps {
  const { goal, tuning } = task;
  const isOpen = () => !goal.isClosed;
  const firstWork = tuning.firstWork + tuning.firstWorkPerItem * order.items.length;
  yield* widen(new Core(task, order), firstWork);
  if (!isOpen()) return;

  let probes: Steps | undefined = probe(task);
  const { weights } = task.knapsack;
  const hasSmallWeights = greatestOf(weights) <= tuning.smallWeight;
  const headStart = hasSmallWeights ? tuning.headStart : 0;
  let [mainWork, probeWork] = [-headStart, 0];
  for (const work of reduceAndClose(task, headStart)) {
    yield work;
    mainWork += work;
    while (probes && isOpen() && probeWork < tuning.probeShare * mainWork) {
      const step = probes.next();
      probeWork += step.value ?? 0;
      if (step.done || probeWork > tuning.probeWork) probes = undefined;
      yield step.value ?? 0;
    }
  }
}
