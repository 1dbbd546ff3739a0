import { Decimal } from '@bracket/core';
import type { DowntimeInstance, Jobs, MaintenanceInstance } from '../schema.ts';

/** The cheapest of all orders, by recursion over the set of jobs that have run. */
function cheapestOrder(
  jobs: Jobs,
  limit: Decimal,
  delayAfter: (earlyWork: Decimal) => Decimal,
): number {
  const known = new Map<string, Decimal>();
  function rest(done: number, work: Decimal, delay: Decimal | undefined): Decimal {
    if (done === 2 ** jobs.length - 1) return Decimal.of(0);
    const key = `${done} ${delay?.toString() ?? ''}`;
    const found = known.get(key);
    if (found) return found;
    const costs: Decimal[] = [];
    for (const [at, { duration, weight }] of jobs.entries()) {
      if ((done >> at) & 1) continue;
      const more = work.plus(duration);
      const wait = delay ?? (more.fits(limit) ? undefined : delayAfter(work));
      const cost = more.plus(wait ?? 0).times(weight);
      costs.push(cost.plus(rest(done | (1 << at), more, wait)));
    }
    const [best] = costs.sort((one, other) => one.compare(other));
    known.set(key, best);
    return best;
  }
  return rest(0, Decimal.of(0), undefined).toNumber();
}

export function downtimeOptimum({ jobs, downtime, resumable }: DowntimeInstance): number {
  const [start, end] = [Decimal.of(downtime.start), Decimal.of(downtime.end)];
  return cheapestOrder(jobs, start, (work) => end.minus(resumable ? start : work));
}

/** In a given order, it is best to put the maintenance after as many jobs as its deadline allows. */
export function maintenanceOptimum({ jobs, maintenance }: MaintenanceInstance): number | null {
  const { duration, deadline } = maintenance;
  if (!Decimal.of(duration).fits(deadline)) return null;
  return cheapestOrder(jobs, Decimal.of(deadline).minus(duration), () => Decimal.of(duration));
}
