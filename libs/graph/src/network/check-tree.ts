import { IdIndex, quote, reject, type Id, type Path } from '@bracket/core';
import { UnionFind } from '../union-find.ts';
import { Network, type NetworkLink, type NetworkNode } from './network.ts';

export interface Requirements {
  root?: Id | undefined;
  terminals?: Id[] | undefined;
}

/** The root, if there is one, and then the terminals. */
export function requiredIds({ root, terminals = [] }: Requirements): Id[] {
  return root === undefined ? terminals : [root, ...terminals];
}

interface Candidates extends Requirements {
  nodes: readonly NetworkNode[];
  edges: readonly NetworkLink[];
}

/**
 * For verifiers: the listed ids must form one tree that holds the required nodes. Gives their
 * positions. `path` is where the tree stands in the solution.
 */
export function checkTree(
  instance: Candidates,
  tree: { nodes: readonly Id[]; edges: readonly Id[] },
  path: Path = [],
): { nodes: Int32Array; edges: Int32Array } {
  const select = (field: 'nodes' | 'edges') =>
    IdIndex.of(instance[field]).select(tree[field], field, path);
  const [nodes, edges] = [select('nodes'), select('edges')];
  if (nodes.length === 0) reject('a tree has at least one node', [...path, 'nodes']);
  const network = Network.of(instance);
  const places = new Map<number, number>();
  nodes.forEach((node, at) => places.set(node, at));
  for (const node of requiredIds(instance)) {
    if (!places.has(network.find(node)))
      reject(`${quote(node)} must be in the tree`, [...path, 'nodes']);
  }
  const parts = new UnionFind(nodes.length);
  edges.forEach((edge, at) => {
    const placeOf = (end: number) =>
      places.get(end) ??
      reject(`its end ${quote(network.idOf(end))} is not among the tree's nodes`, [
        ...path,
        'edges',
        at,
      ]);
    if (!parts.union(placeOf(network.from[edge]), placeOf(network.to[edge])))
      reject('it closes a cycle; a tree has none', [...path, 'edges', at]);
  });
  const stray = nodes.findIndex((_, at) => parts.find(at) !== parts.find(0));
  if (stray >= 0) {
    const reason = `${quote(tree.nodes[stray])} is not connected to ${quote(tree.nodes[0])}`;
    reject(reason, [...path, 'nodes', stray]);
  }
  return { nodes, edges };
}
