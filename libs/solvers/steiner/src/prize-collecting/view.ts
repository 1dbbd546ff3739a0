import { counted, Decimal, idAt, IdIndex, type View } from '@bracket/core';
import { Network, networkPicture } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';

export function view(instance: Instance, solution: Solution): View {
  const { nodes, edges, root, terminals = [] } = instance;
  const network = Network.of(instance);
  const built = Array.from(IdIndex.of(edges).select(solution.edges, 'edges'));
  const isBuilt = new Set(built);
  const connected = new Set(network.findAll(solution.nodes));
  const served = nodes.filter(({ prize }, node) => prize > 0 && connected.has(node));
  const left = nodes.filter(({ prize }, node) => prize > 0 && !connected.has(node));
  const worth = (customers: typeof nodes) => Decimal.sum(customers.map(({ prize }) => prize));
  const cost = Decimal.sum(built.map((edge) => edges[edge].cost));
  const table = (title: string, customers: typeof nodes) => ({
    title,
    columns: ['id', 'prize'],
    rows: customers.map(({ id, prize }) => [id, prize]),
  });
  return {
    summary: [
      `Connect ${served.length} of ${counted(served.length + left.length, 'customer')}, by ` +
        `building ${counted(built.length, 'edge')} at a cost of ${cost.toString()}.`,
      `That collects ${worth(served).toString()} in prizes and forgoes ${worth(left).toString()}.`,
    ],
    tables: [
      {
        title: 'Built edges',
        columns: ['id', 'from', 'to', 'cost'],
        rows: built.map((at) => [idAt(edges, at), edges[at].from, edges[at].to, edges[at].cost]),
      },
      table('Connected customers', served),
      table('Customers left out', left),
    ],
    picture: networkPicture(network, {
      root: root === undefined ? -1 : network.find(root),
      terminals: network.findAll(terminals),
      linkGroup: (edge) => (isBuilt.has(edge) ? 'built' : undefined),
      nodeGroup(node) {
        if (nodes[node].prize === 0) return undefined;
        return connected.has(node) ? 'connected' : 'left out';
      },
      legend: { dropped: 'left out' },
    }),
  };
}
