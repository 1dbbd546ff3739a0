import { counted, idAt, type View } from '@bracket/core';
import { checkTree, Network, networkPicture } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';
import { worstCase } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { edges, root, terminals = [], edgeGamma, nodeGamma } = instance;
  const network = Network.of(instance);
  const tree = checkTree(instance, solution);
  const [members, built] = [new Set(tree.nodes), new Set(tree.edges)];
  const { cost, loss, prize } = worstCase(instance, tree);
  const states = instance.nodes.map(({ prize, maxPrize = prize }, node) => {
    if (maxPrize === 0) return undefined;
    return members.has(node) ? 'connected' : 'left out';
  });
  const customers = instance.nodes.flatMap(({ id, prize, maxPrize = prize }, node) => {
    const state = states[node];
    return state ? [[id, prize, maxPrize, state]] : [];
  });
  const served = states.filter((state) => state === 'connected').length;
  return {
    summary: [
      `Connect ${served} of ${counted(customers.length, 'customer')}, by building ${counted(built.size, 'edge')}.`,
      `If up to ${counted(edgeGamma, 'cost')} and ${counted(nodeGamma, 'prize')} go wrong, that costs at most ` +
        `${cost.toString()}, collects at least ${prize.toString()} and forgoes at most ${loss.toString()}.`,
    ],
    tables: [
      {
        title: 'Built edges',
        columns: ['id', 'from', 'to', 'cost', 'maxCost'],
        rows: Array.from(built, (edge) => {
          const { from, to, cost, maxCost = cost } = edges[edge];
          return [idAt(edges, edge), from, to, cost, maxCost];
        }),
      },
      { title: 'Customers', columns: ['id', 'prize', 'maxPrize', 'state'], rows: customers },
    ],
    picture: networkPicture(network, {
      root: root === undefined ? -1 : network.find(root),
      terminals: network.findAll(terminals),
      linkGroup: (edge) => (built.has(edge) ? 'built' : undefined),
      nodeGroup: (node) => states[node],
      legend: { dropped: 'left out' },
    }),
  };
}
