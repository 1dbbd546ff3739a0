import { counted, Decimal, idAt, IdIndex, nearlyEqual, quote, reject } from '@bracket/core';
import type { Instance, Solution } from './schema.ts';

export function verify({ jobs, machines, capacity }: Instance, { slots }: Solution): number {
  const index = IdIndex.of(jobs);
  const served = new Float64Array(jobs.length);
  const lastSlot = new Int32Array(jobs.length).fill(-1);
  slots.forEach((slot, at) => {
    const demands = slot.jobs.map((id, place) => {
      const job = index.find(id);
      if (job < 0 || lastSlot[job] === at) {
        const fault = job < 0 ? 'is not in the instance' : 'is listed twice';
        reject(`${quote(id)} ${fault}`, ['slots', at, 'jobs', place]);
      }
      lastSlot[job] = at;
      served[job] += slot.duration;
      return jobs[job].demand;
    });
    if (demands.length > machines) {
      reject(`${demands.length} jobs run at once on ${counted(machines, 'machine')}`, [
        'slots',
        at,
      ]);
    }
    const load = Decimal.sum(demands);
    if (!load.fits(capacity)) {
      reject(`the jobs demand ${load.toString()}, more than the capacity of ${capacity}`, [
        'slots',
        at,
      ]);
    }
  });
  jobs.forEach(({ duration }, job) => {
    if (served[job] >= duration || nearlyEqual(served[job], duration)) return;
    reject(`job ${quote(idAt(jobs, job))} runs for ${served[job]} and needs ${duration}`);
  });
  return Decimal.sum(slots.map((slot) => slot.duration)).toNumber();
}
