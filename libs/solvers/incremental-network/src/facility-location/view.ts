import { counted, idAt, type Table, type View } from '@bracket/core';
import { Network, networkPicture } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';
import { accountsOf, presentValue, type Priced } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { edges, facilities, connections } = instance;
  const accounts = accountsOf(instance, solution);
  const network = Network.of(instance);
  const names = new Map<Priced, [kind: string, name: string | number]>();
  edges.forEach((edge, at) => names.set(edge, ['edge', idAt(edges, at)]));
  for (const site of facilities) names.set(site, ['facility', site.id]);
  for (const link of connections)
    names.set(link, ['connection', `${link.facility} to ${link.customer}`]);

  const steps: Table['rows'] = [];
  const summary = accounts.map(({ inUse, built, served, setup, maintenance }, at) => {
    const before = at > 0 ? accounts[at - 1].inUse : new Set<Priced>();
    const note = (action: string, thing: Priced) =>
      steps.push([at + 1, action, ...(names.get(thing) ?? []), built.has(thing) ? thing.cost : 0]);
    for (const thing of inUse)
      if (!before.has(thing)) note(built.has(thing) ? 'build' : 'use again', thing);
    for (const thing of before) if (!inUse.has(thing)) note('retire', thing);
    const count = (kind: string, plural?: string) =>
      counted([...built].filter((thing) => names.get(thing)?.[0] === kind).length, kind, plural);
    return (
      `Period ${at + 1}: build ${count('edge')}, ${count('facility', 'facilities')} and ${count('connection')} ` +
      `for ${setup.toString()}, pay ${maintenance.toString()} for maintenance, and serve a demand of ${served.toString()}.`
    );
  });
  const total = Number(presentValue(instance, accounts).toPrecision(12));
  summary.push(
    `The roll-out costs ${total}${instance.discountRate > 0 ? ', discounted to today' : ''}.`,
  );

  const groupOf = (thing: Priced | undefined) => {
    const period = accounts.findIndex(({ built }) => thing && built.has(thing));
    return period < 0 ? undefined : `period ${period + 1}`;
  };
  const siteAt = new Map(facilities.map((site) => [network.find(site.id), site]));
  return {
    summary,
    tables: [
      {
        title: 'Periods',
        columns: ['period', 'coverage', 'served', 'building', 'maintenance'],
        rows: accounts.map(({ served, setup, maintenance }, at) => [
          at + 1,
          instance.periods[at].coverage,
          ...[served, setup, maintenance].map((amount) => amount.toNumber()),
        ]),
      },
      { title: 'Plan', columns: ['period', 'action', 'kind', 'name', 'cost'], rows: steps },
    ],
    picture: networkPicture(network, {
      root: network.find(instance.root),
      terminals: [...siteAt].filter(([, site]) => groupOf(site)).map(([node]) => node),
      linkGroup: (edge) => groupOf(edges[edge]),
      nodeGroup: (node) => groupOf(siteAt.get(node)),
      legend: { terminal: 'facility' },
    }),
  };
}
