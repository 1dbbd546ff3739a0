import { counted, idAt, type View } from '@bracket/core';
import { networkPicture } from '@bracket/graph';
import { billOfMaterials, bundleName, costOfAll, shown } from '../cables/bill.ts';
import { groupsOf } from '../cables/view.ts';
import { networkOf, type Instance, type Solution } from './schema.ts';
import { checked } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { edges, facilities, customers, cables } = instance;
  const network = networkOf(instance);
  const { opened, opening, served, ends, laidOn, loads } = checked(instance, solution);
  const laid = [...laidOn.values()].flat();
  const bill = billOfMaterials(cables, laid);
  const openNodes = new Set(opened.map((site) => network.find(site.id)));
  const groups = groupsOf(cables, [...laidOn.values()]);
  const groupOfEdge = new Map([...laidOn.keys()].map((edge, at) => [edge, groups[at]]));
  return {
    summary: [
      `Open ${opened.length} of ${counted(facilities.length, 'site')} for ${shown(opening)}, to serve ${counted(served.length, 'customer')}.`,
      `Lay cables on ${counted(laidOn.size, 'edge')} for ${shown(costOfAll(laid))}.`,
      ...bill.sentences,
    ],
    tables: [
      bill.table,
      {
        title: 'Open sites',
        columns: ['id', 'cost'],
        rows: opened.map(({ id, cost }) => [id, cost]),
      },
      {
        title: 'Cables',
        columns: ['edge', 'from', 'to', 'length', 'load', 'cables', 'cost'],
        rows: Array.from(laidOn, ([edge, bundle]) => [
          idAt(edges, edge),
          edges[edge].from,
          edges[edge].to,
          edges[edge].length,
          loads.get(edge)?.toNumber() ?? 0,
          bundleName(cables, bundle),
          shown(costOfAll(bundle)),
        ]),
      },
      {
        title: 'Routes',
        columns: ['customer', 'demand', 'site', 'edges'],
        rows: solution.routes.map((route, at) => [
          route.customer,
          customers[served[at]].demand,
          network.idOf(ends[at]),
          route.edges.join(', '),
        ]),
      },
    ],
    picture: networkPicture(network, {
      terminals: customers.map(({ node }) => network.find(node)),
      nodeGroup: (node) => (openNodes.has(node) ? 'open site' : undefined),
      linkGroup: (edge) => groupOfEdge.get(edge) || undefined,
      legend: { terminal: 'customer' },
    }),
  };
}
