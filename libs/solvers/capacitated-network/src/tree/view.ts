import { counted, quote, type View } from '@bracket/core';
import { networkPicture } from '@bracket/graph';
import { billOfMaterials, bundleName, costOfAll, shown } from '../cables/bill.ts';
import { groupsOf } from '../cables/view.ts';
import { networkOf, type Instance, type Solution } from './schema.ts';
import { checkedLinks } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const network = networkOf(instance);
  const root = network.find(instance.root);
  const links = checkedLinks(instance, solution);
  const laid = links.flatMap((link) => link.laid);
  const groups = groupsOf(
    instance.cables,
    links.map((link) => link.laid),
  );
  const groupOfEdge = new Map(links.map(({ edge }, at) => [edge, groups[at]]));
  const bill = billOfMaterials(instance.cables, laid);
  const picture = networkPicture(network, {
    root,
    terminals: links.map(({ from }) => from),
    linkGroup: (edge) => groupOfEdge.get(edge),
    legend: { terminal: 'load' },
  });
  if (!instance.edges)
    picture.links = links.map(({ from, to }, at) => ({ id: at + 1, from, to, group: groups[at] }));
  const branches = counted(links.filter(({ to }) => to === root).length, 'branch', 'branches');
  return {
    summary: [
      `Connect ${counted(links.length, 'node')} to ${quote(instance.root)} in ${branches}, at a cost of ${shown(costOfAll(laid))}.`,
      ...bill.sentences,
    ],
    tables: [
      bill.table,
      {
        title: 'Links',
        columns: ['from', 'to', 'length', 'load', 'cables', 'cost'],
        rows: links.map((link) => [
          network.idOf(link.from),
          network.idOf(link.to),
          shown(link.length),
          link.load.toNumber(),
          bundleName(instance.cables, link.laid),
          shown(costOfAll(link.laid)),
        ]),
      },
    ],
    picture,
  };
}
