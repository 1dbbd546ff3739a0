import { counted, Decimal, IdIndex, idKey, type Id, type Table, type View } from '@bracket/core';
import { Network, networkPicture } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';
import { periodCosts } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { order, periods } = solution;
  const costs = periodCosts(instance, solution);
  const total = costs.reduce((sum, cost) => sum.plus(cost), Decimal.of(0));
  const upgrades = Array.from(IdIndex.of(instance.arcs).select(order, 'order'));
  const rows = upgrades.map((arc, at) => {
    const { from, to, expansion } = instance.arcs[arc];
    return [at + 1, order[at], from, to, expansion, costs.at(at)?.toNumber() ?? null];
  });
  const summary = [
    order.length === 0
      ? 'No arc has an expansion, so there is nothing to plan.'
      : `Upgrade ${counted(order.length, 'arc')}, one a period, starting with ${order[0]}.`,
  ];
  if (costs.length > 0) {
    summary.push(
      `Transport costs ${costs[0].toString()} in period 1 and ${costs[costs.length - 1].toString()} in period ${costs.length}, ` +
        `and ${total.toString()} in all until the last upgrade.`,
    );
  }
  const groups = new Map(upgrades.map((arc, at) => [arc, `period ${at + 1}`]));
  return {
    summary,
    tables: [
      {
        title: 'Plan',
        columns: ['period', 'upgrade', 'from', 'to', 'added capacity', 'transport cost'],
        rows,
      },
      { title: 'New routes', columns: ['period', 'commodity', 'arcs'], rows: newRoutes(periods) },
    ],
    picture: networkPicture(Network.of(instance), {
      linkGroup: (arc) => groups.get(arc),
      legend: { others: 'not upgraded' },
    }),
  };
}

/** All routes of the first period, and then those that change. */
function newRoutes(periods: Solution['periods']): Table['rows'] {
  const latest = new Map<Id, string>();
  const rows: Table['rows'] = [];
  periods.forEach(({ routes }, period) => {
    for (const { commodity, arcs } of routes) {
      const text = arcs.join(', ');
      if (latest.get(idKey(commodity)) !== text) rows.push([period + 1, commodity, text]);
      latest.set(idKey(commodity), text);
    }
  });
  return rows;
}
