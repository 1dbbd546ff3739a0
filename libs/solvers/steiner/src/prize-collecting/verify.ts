import { Decimal, flagsAt } from '@bracket/core';
import { checkTree } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  const { nodes, edges } = instance;
  const tree = checkTree(instance, solution);
  const isHeld = flagsAt(tree.nodes, nodes.length);
  const lost = nodes.filter((_, node) => !isHeld[node]).map(({ prize }) => prize);
  return Decimal.sum(Array.from(tree.edges, (edge) => edges[edge].cost).concat(lost)).toNumber();
}
