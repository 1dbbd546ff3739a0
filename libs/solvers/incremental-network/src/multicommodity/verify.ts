import {
  counted,
  Decimal,
  idAt,
  IdIndex,
  idKey,
  quote,
  reject,
  type Id,
  type Path,
} from '@bracket/core';
import type { Instance, Solution } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  return periodCosts(instance, solution)
    .reduce((total, cost) => total.plus(cost), Decimal.of(0))
    .toNumber();
}

export function periodCosts(instance: Instance, { order, periods }: Solution): Decimal[] {
  const { arcs } = instance;
  const upgradedIn = new Map<number, number>();
  IdIndex.of(arcs)
    .select(order, 'order')
    .forEach((arc, at) => {
      if (arcs[arc].expansion === 0) reject(`${quote(order[at])} has no expansion`, ['order', at]);
      upgradedIn.set(arc, at);
    });
  const missed = arcs.findIndex(({ expansion }, arc) => expansion > 0 && !upgradedIn.has(arc));
  if (missed >= 0) reject(`the upgrade of ${quote(idAt(arcs, missed))} is missing`, ['order']);
  const count = Math.max(0, order.length - 1);
  if (periods.length !== count)
    reject(`must have ${counted(count, 'entry', 'entries')}, not ${periods.length}`, ['periods']);

  return periods.map(({ routes }, period) => {
    let total = Decimal.of(0);
    for (const [arc, demands] of demandsByArc(instance, routes, ['periods', period, 'routes'])) {
      const { cost, capacity, expansion } = arcs[arc];
      const load = Decimal.sum(demands);
      total = total.plus(load.times(cost));
      if (capacity === undefined) continue;
      const isUpgraded = (upgradedIn.get(arc) ?? Infinity) <= period;
      const limit = Decimal.of(capacity).plus(isUpgraded ? expansion : 0);
      if (load.fits(limit)) continue;
      reject(
        `${quote(idAt(arcs, arc))} carries ${load.toString()}, more than its capacity of ${limit.toString()}`,
        ['periods', period],
      );
    }
    return total;
  });
}

function demandsByArc(
  { arcs, commodities }: Instance,
  routes: Solution['periods'][number]['routes'],
  path: Path,
): Map<number, number[]> {
  const demands = new Map<number, number[]>();
  const isRouted = new Uint8Array(commodities.length);
  routes.forEach((route, at) => {
    const refuse = (fault: string) => reject(`${quote(route.commodity)} ${fault}`, [...path, at]);
    const commodity = IdIndex.of(commodities).find(route.commodity);
    if (commodity < 0) refuse('is not in the instance');
    if (isRouted[commodity]++) refuse('is routed twice');
    const { from, to, demand } = commodities[commodity];
    let here = idKey(from);
    const visited = new Set<Id>([here]);
    for (const step of route.arcs) {
      const arc = IdIndex.of(arcs).find(step);
      if (arc < 0) refuse(`takes ${quote(step)}, which is not in the instance`);
      if (idKey(arcs[arc].from) !== here)
        refuse(`is at ${quote(here)}, where ${quote(step)} does not start`);
      here = idKey(arcs[arc].to);
      if (visited.has(here)) refuse(`visits ${quote(here)} twice`);
      visited.add(here);
      if (!demands.get(arc)?.push(demand)) demands.set(arc, [demand]);
    }
    if (here !== idKey(to)) refuse(`ends at ${quote(here)}, not at ${quote(to)}`);
  });
  const missed = isRouted.indexOf(0);
  if (missed >= 0) reject(`${quote(idAt(commodities, missed))} has no route`, path);
  return demands;
}
