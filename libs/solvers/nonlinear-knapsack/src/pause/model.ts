import {
  BracketError,
  compareProducts,
  Decimal,
  IdIndex,
  idsAt,
  mostPlacesOf,
  POWERS_OF_TEN,
  REAL_SCALE,
  reject,
  sumOf,
  type Id,
  type Model,
} from '@bracket/core';
import { lowered } from '../stream/stream.ts';
import { roomFor, unitsOf } from '../stream/units.ts';
import { isCountable, shifted } from '../symmetric/places.ts';
import { costOfPlan, EARLY, sequenceOf, type Machine, type Marks } from './machine.ts';
import type {
  DowntimeInstance,
  DowntimeSolution,
  Jobs,
  MaintenanceInstance,
  MaintenanceSolution,
} from './schema.ts';
import { downtimeTimeline, maintenanceTimeline, scheduleOf } from './verify.ts';

export function downtimeModel(instance: DowntimeInstance): Model<Machine, Marks, DowntimeSolution> {
  const { jobs, downtime, resumable } = instance;
  const length = Decimal.of(downtime.end).minus(downtime.start).toNumber();
  return modelOf(jobs, { ...downtime, length, resumable }, (sequence): DowntimeSolution => ({
    sequence,
    schedule: scheduleOf(downtimeTimeline(instance, { sequence })),
  }));
}

/**
 * Lemma 4 of Kellerer and Strusevich 2010: this is the resumable problem with the maintenance as
 * late as it can be. Moving it to where the crossover job starts changes no completion time.
 */
export function maintenanceModel(
  instance: MaintenanceInstance,
): Model<Machine, Marks, MaintenanceSolution> {
  const { duration, deadline } = instance.maintenance;
  const start = Math.max(0, Decimal.of(deadline).minus(duration).toNumber());
  const pause = { start, end: deadline, length: duration, resumable: true };
  const model = modelOf(instance.jobs, pause, (sequence, earlyWork): MaintenanceSolution => {
    const plan = { sequence, maintenanceStart: Math.min(start, earlyWork) };
    return { ...plan, schedule: scheduleOf(maintenanceTimeline(instance, plan)) };
  });
  if (!Decimal.of(duration).fits(deadline)) model.data.room = -1;
  return model;
}

interface Pause {
  start: number;
  end: number;
  length: number;
  resumable: boolean;
}

function modelOf<Solution extends { sequence: Id[] }>(
  jobs: Jobs,
  pause: Pause,
  complete: (sequence: Id[], earlyWork: number) => Solution,
): Model<Machine, Marks, Solution> {
  const { machine, order, scale, isRounded } = machineOf(jobs, pause);
  const ranks = new Int32Array(jobs.length);
  order.forEach((position, job) => (ranks[position] = job));
  /** The jobs at the head of a sequence that end before the pause. */
  const earlyIn = (sequence: Int32Array) => {
    let done = 0;
    return sequence.filter((job) => (done += machine.sizes[job]) <= machine.room);
  };
  const unpaused = costOfPlan({ ...machine, room: Infinity }, new Uint8Array(jobs.length));
  return {
    data: machine,
    scale,
    bound: lowered(unpaused, jobs.length),
    mayOvershoot: isRounded,
    objective: (marks) => costOfPlan(machine, marks),
    toSolution(marks) {
      const sequence = sequenceOf(marks);
      const early = Array.from(earlyIn(sequence), (job) => jobs[order[job]].duration);
      const earlyWork = Decimal.sum(early);
      // Durations that were rounded down can hide that a job misses the pause.
      if (isRounded && !earlyWork.fits(pause.start))
        reject(`the early jobs end at ${earlyWork.toString()}, after ${pause.start}`);
      const next = sequence.at(early.length);
      if (next !== undefined) checkLate(earlyWork.plus(jobs[order[next]].duration), pause.start);
      return complete(
        idsAt(
          jobs,
          sequence.map((job) => order[job]),
        ),
        earlyWork.toNumber(),
      );
    },
    toPlan({ sequence }) {
      const marks = new Uint8Array(jobs.length);
      const positions = IdIndex.of(jobs).select(sequence, 'sequence');
      for (const job of earlyIn(positions.map((position) => ranks[position]))) marks[job] = EARLY;
      return marks;
    },
  };
}

/** The verifier's tolerance would let such a job end early, which no bound here allows for. */
function checkLate(end: Decimal, start: number): void {
  if (end.compare(start) <= 0 || !end.fits(start)) return;
  const reason = `the times span too many digits to tell whether a job ends before the pause at ${start}; round them`;
  throw new BracketError('too-large', reason);
}

/** Costs are whole numbers wherever 53 bits hold them, and real ones otherwise. */
function machineOf(jobs: Jobs, { start, end, length, resumable }: Pause) {
  const durations = jobs.map((job) => job.duration);
  const given = jobs.map((job) => job.weight);
  // Shorter jobs cost no more, so rounding down keeps every bound.
  const units = unitsOf(durations, "the jobs' durations", 'down');
  const { sizes, divisor, scaled } = units;
  const magnitude = Math.max(1, sumOf(durations) + end) * Math.max(1, sumOf(given));
  if (magnitude > 1e280)
    throw new BracketError(
      'too-large',
      'times and weights multiply to over 1e280; give the numbers in larger units',
    );

  const sizePlaces = scaled.scale.precision === 'exact' ? mostPlacesOf(durations) : Infinity;
  const timePlaces = Math.max(sizePlaces, mostPlacesOf([end, length]));
  const weightPlaces = mostPlacesOf(given);
  const isWhole = isCountable(magnitude, timePlaces + weightPlaces);
  const weights = isWhole ? given.map((weight) => shifted(weight, weightPlaces)) : given;
  const order = wsptOrder(sizes, weights);
  const machine: Machine = {
    sizes: Float64Array.from(order, (at) => sizes[at]),
    tick: isWhole
      ? divisor * POWERS_OF_TEN[timePlaces - sizePlaces]
      : divisor / scaled.scale.factor,
    weights: Float64Array.from(order, (at) => weights[at]),
    room: Math.min(roomFor(start, units), sumOf(sizes)),
    pauseEnd: isWhole ? shifted(end, timePlaces) : end,
    pauseLength: isWhole ? shifted(length, timePlaces) : length,
    resumable,
  };
  const factor = POWERS_OF_TEN[timePlaces + weightPlaces];
  return {
    machine,
    order,
    isRounded: scaled.roundedCount > 0,
    scale: isWhole ? { factor, precision: 'exact' as const } : REAL_SCALE,
  };
}

/** Jobs that take no time come first. Cross products put those of no weight last. */
function wsptOrder(sizes: Float64Array, weights: number[]): number[] {
  return [...sizes.keys()].sort((one, other) =>
    sizes[one] === 0 || sizes[other] === 0
      ? sizes[one] - sizes[other]
      : compareProducts(sizes[one], weights[other], sizes[other], weights[one]),
  );
}
