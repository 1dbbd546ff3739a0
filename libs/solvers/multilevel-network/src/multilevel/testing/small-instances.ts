import { Decimal } from '@bracket/core';
import { amounts, subsetsOf } from '@bracket/harness';
import fc from 'fast-check';
import type { Instance } from '../schema.ts';

/** Up to six nodes, with loops, parallel edges, empty levels, and costs that need not fall. */
export const smallInstances = fc
  .tuple(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 1, max: 4 }), amounts, fc.nat(3))
  .chain(([size, levelCount, cost, kind]) => {
    const node = fc.integer({ min: 1, max: size });
    const each = { minLength: levelCount, maxLength: levelCount };
    const plain = fc.record({ from: node, to: node, cost });
    const listed = fc.record({ from: node, to: node, costs: fc.array(cost, each) });
    const terminals = fc.array(node, { maxLength: 3 });
    const costFactor = fc.constantFrom(0, 0.5, 1, 2, 3, 5);
    const level = kind === 0 ? fc.record({ terminals }) : fc.record({ terminals, costFactor });
    const edge = kind < 2 ? plain : kind === 2 ? listed : fc.oneof(plain, listed);
    return fc.record({
      problem: fc.constant('multilevel-steiner-tree'),
      spanning: fc.constantFrom(false, false, true),
      nodes: fc.constant(Array.from({ length: size }, (_, at) => ({ id: at + 1 }))),
      levels: fc.array(level, each),
      edges: fc.array(edge, { minLength: size, maxLength: 10 }),
    });
  });

/** Tries every tree. An edge needs the first level whose terminals lie on both of its sides. */
export function bruteForce({ levels, edges, nodes = [], spanning }: Instance): number | null {
  const sets = levels.map((_, at) =>
    spanning && at === levels.length - 1
      ? nodes.map(({ id }) => id)
      : levels.slice(0, at + 1).flatMap(({ terminals }) => terminals),
  );
  const all = sets[sets.length - 1];
  if (new Set(all).size <= 1) return 0;
  let best: number | null = null;
  for (const tree of subsetsOf(edges)) {
    if (tree.length >= nodes.length) continue;
    const reached = reach(tree, all[0]);
    if (reached.size !== tree.length + 1 || !all.every((node) => reached.has(node))) continue;
    const costs = tree.map((edge) => {
      const side = reach(tree.toSpliced(tree.indexOf(edge), 1), edge.from);
      const needed = sets.findIndex((set) => new Set(set.map((node) => side.has(node))).size > 1);
      const prices = levels.map(({ costFactor }, at) =>
        edge.costs
          ? edge.costs[at]
          : Decimal.of(edge.cost ?? 0)
              .times(costFactor ?? levels.length - at)
              .toNumber(),
      );
      return Math.min(...(needed < 0 ? prices : prices.slice(0, needed + 1)));
    });
    const total = costs.includes(Infinity) ? Infinity : Decimal.sum(costs).toNumber();
    best = Math.min(best ?? Infinity, total);
  }
  return best;
}

function reach(edges: Instance['edges'], start: string | number): Set<string | number> {
  const reached = new Set([start]);
  for (const node of reached) {
    for (const { from, to } of edges) if (from === node || to === node) reached.add(from).add(to);
  }
  return reached;
}
