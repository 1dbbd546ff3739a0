import { Decimal } from '@bracket/core';
import { amounts, subsetsOf } from '@bracket/harness';
import fc from 'fast-check';
import type { Instance } from '../schema.ts';

export const instances = fc.tuple(amounts, amounts).chain(([price, demand]) => {
  const priced = { cost: price, maintenance: price };
  const connection = fc.record({
    facility: fc.nat(2),
    customer: fc.integer({ min: 1, max: 3 }),
    ...priced,
  });
  const period = fc.record({
    served: fc.nat(7),
    maintenanceFactor: fc.constantFrom(1, 1, 0, 3, 0.5),
  });
  return fc
    .record({
      root: fc.nat(3),
      edges: fc.array(fc.record({ from: fc.nat(3), to: fc.nat(3), ...priced }), {
        minLength: 4,
        maxLength: 5,
      }),
      sites: fc.array(fc.record(priced), { minLength: 3, maxLength: 3 }),
      demands: fc.array(demand, { minLength: 3, maxLength: 3 }),
      connections: fc.uniqueArray(connection, {
        minLength: 4,
        maxLength: 6,
        selector: (link) => 4 * link.facility + link.customer,
      }),
      periods: fc.array(period, { minLength: 1, maxLength: 2 }),
      discountRate: fc.constantFrom(0, 0, 0.08, 2),
    })
    .map(({ sites, demands, periods, ...rest }) => ({
      problem: 'incremental-facility-location',
      ...rest,
      facilities: sites.map((site, id) => ({ id, ...site })),
      customers: demands.map((amount) => ({ demand: amount })),
      periods: periods.map(({ served, maintenanceFactor }) => ({
        coverage: Decimal.sum(demands.filter((_, at) => (served >> at) & 1)).toNumber(),
        maintenanceFactor,
      })),
    }));
});

/** Every sequence of edge sets and assignments. Customers' ids must be their positions. */
export function bruteForce(instance: Instance): number | null {
  const { root, edges, facilities, customers, connections, periods, discountRate } = instance;
  const options = [...subsetsOf(connections)]
    .filter((links) => new Set(links.map(({ customer }) => customer)).size === links.length)
    .flatMap((links) => {
      const sites = facilities.filter(({ id }) => links.some(({ facility }) => facility === id));
      const connects = (chosen: typeof edges) => {
        const reached = new Set([root]);
        for (const node of reached) {
          for (const { from, to } of chosen)
            if (from === node || to === node) reached.add(from).add(to);
        }
        return sites.every(({ id }) => reached.has(id));
      };
      const served = links.map(({ customer }) => Number(customer));
      const demand = Decimal.sum(served.map((id) => customers[id - 1].demand));
      return [...subsetsOf(edges)]
        .filter(
          (chosen) =>
            connects(chosen) &&
            !chosen.some((edge) => connects(chosen.filter((other) => other !== edge))),
        )
        .map((chosen) => ({ served, demand, things: [...chosen, ...sites, ...links] }));
    });

  function finish(period: number, built: object[], before: number[]): number {
    if (period === periods.length) return 0;
    const { coverage, maintenanceFactor } = periods[period];
    let best = Infinity;
    for (const { served, demand, things } of options) {
      if (!before.every((id) => served.includes(id)) || !Decimal.of(coverage).fits(demand))
        continue;
      let cost = 0;
      for (const thing of things)
        cost += maintenanceFactor * thing.maintenance + (built.includes(thing) ? 0 : thing.cost);
      best = Math.min(
        best,
        cost / (1 + discountRate) ** (period + 1) +
          finish(period + 1, [...built, ...things], served),
      );
    }
    return best;
  }

  const best = finish(0, [], []);
  return best === Infinity ? null : best;
}
