import { subsetsOf } from '@bracket/harness';
import fc from 'fast-check';

/** Up to 6 nodes, numbered from 0, and 9 edges, with the given fields on each. */
export function smallNetworks(nodeFields: fc.Arbitrary<object>, edgeFields: fc.Arbitrary<object>) {
  return fc.integer({ min: 1, max: 6 }).chain((size) => {
    const node = fc.nat(size - 1);
    const edge = fc
      .tuple(node, node, edgeFields)
      .map(([from, to, rest]) => ({ from, to, ...rest }));
    return fc.record(
      {
        nodes: fc
          .array(nodeFields, { minLength: size, maxLength: size })
          .map((nodes) => nodes.map((rest, id) => ({ id, ...rest }))),
        edges: fc.array(edge, { minLength: size - 1, maxLength: 9, size: 'max' }),
        root: node,
        terminals: fc.array(node, { maxLength: 2 }),
      },
      { requiredKeys: ['nodes', 'edges'] },
    );
  });
}

interface Candidates<Node, Edge> {
  nodes: Node[];
  edges: Edge[];
  root?: unknown;
  terminals?: unknown[] | undefined;
}

/** Every tree that holds the required nodes. */
export function* allTrees<
  Node extends { id: unknown },
  Edge extends { from: unknown; to: unknown },
>({
  nodes,
  edges,
  root,
  terminals = [],
}: Candidates<Node, Edge>): Generator<{ nodes: Node[]; edges: Edge[] }> {
  const required = root === undefined ? terminals : [root, ...terminals];
  for (const built of subsetsOf(edges)) {
    for (const start of built.length > 0 ? [built[0].from] : nodes.map(({ id }) => id)) {
      const reached = new Set([start]);
      for (const node of reached) {
        for (const { from, to } of built)
          if (from === node || to === node) reached.add(from).add(to);
      }
      if (reached.size === built.length + 1 && required.every((node) => reached.has(node)))
        yield { nodes: nodes.filter(({ id }) => reached.has(id)), edges: built };
    }
  }
}

/** An amount of up to six places, as it is written. */
export function millionthsOf(amount: number): bigint {
  if (Number.isInteger(amount)) return BigInt(amount) * 1_000_000n;
  const [whole, fraction = ''] = String(amount).split('.');
  return BigInt(whole + fraction.padEnd(6, '0').slice(0, 6));
}
