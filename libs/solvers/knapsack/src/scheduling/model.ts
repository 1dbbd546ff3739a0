import {
  BracketError,
  greatestOf,
  IdIndex,
  idsAt,
  REAL_SCALE,
  sumAt,
  sumOf,
  type Model,
} from '@bracket/core';
import { fitting } from '../zero-one/packable.ts';
import type { Instance, Solution } from './schema.ts';
import { INWARD, type Schedule, type Workshop } from './workshop.ts';

/** Leaves room to multiply a duration by a demand, and to divide by one. */
const WIDEST_DURATION = 1e100;

export function model(instance: Instance): Model<Workshop, Schedule, Solution> {
  const { jobs, machines } = instance;
  const loads = jobs.map(({ duration, demand }) => ({ duration, weight: demand }));
  const takesTime = ({ duration }: { duration: number }) => duration > 0;
  const {
    positions,
    weights: demands,
    capacity,
    mayOvershoot,
  } = fitting(loads, instance.capacity, takesTime);
  const durations = new Float64Array(positions).map((position) => jobs[position].duration);
  if (durations.some((duration) => duration > WIDEST_DURATION || duration < 1 / WIDEST_DURATION)) {
    const reason =
      'a duration is over 1e100 or under 1e-100; use a unit that brings them nearer to 1';
    throw new BracketError('too-large', reason, { path: ['jobs'] });
  }
  const isFeasible = positions.length === jobs.filter(takesTime).length;
  const area = sumOf(durations.map((duration, job) => duration * demands[job]));
  const longest = greatestOf(durations, 0);
  const spread = Math.max(sumOf(durations) / machines, capacity > 0 ? area / capacity : 0);
  return {
    data: { durations, demands, capacity, machines, isFeasible },
    scale: REAL_SCALE,
    bound: Math.max(longest, spread * INWARD),
    mayOvershoot,
    objective: (schedule) => sumOf(schedule.map((slot) => slot.duration)),
    toSolution: (schedule) => ({
      slots: schedule.map((slot) => ({
        duration: slot.duration,
        jobs: idsAt(jobs, slot.jobs.map((job) => positions[job]).sort()),
      })),
    }),
    toPlan({ slots }) {
      const index = IdIndex.of(jobs);
      const own = new Map(Array.from(positions, (position, job) => [position, job]));
      const schedule = slots.map((slot) => ({
        duration: slot.duration,
        jobs: Int32Array.from(slot.jobs.flatMap((id) => own.get(index.find(id)) ?? [])),
      }));
      return schedule.every((slot) => sumAt(demands, slot.jobs) <= capacity) ? schedule : undefined;
    },
  };
}
