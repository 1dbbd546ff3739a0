import { idAt, type NetworkPicture } from '@bracket/core';
import type { Network } from './network.ts';

/** What a solution makes of a network. Nodes and links are given by position. */
export interface Highlights {
  /** The level, period or cable of a link that is built; nothing for the others. */
  linkGroup: (link: number) => string | undefined;
  nodeGroup?: (node: number) => string | undefined;
  root?: number;
  terminals?: Iterable<number>;
  legend?: NetworkPicture['legend'];
}

export function networkPicture(network: Network, highlights: Highlights): NetworkPicture {
  const { linkGroup, nodeGroup, root, legend } = highlights;
  const terminals = new Set(highlights.terminals);
  return {
    kind: 'network',
    directed: network.isDirected,
    ...(legend && { legend }),
    nodes: network.nodes.map(({ id, x, y }, node) => {
      const role = node === root ? 'root' : terminals.has(node) ? 'terminal' : undefined;
      const group = nodeGroup?.(node);
      return {
        id,
        ...(x !== undefined && y !== undefined && { x, y }),
        ...(role && { role }),
        ...(group !== undefined && { group }),
      };
    }),
    links: network.links.map((_, link) => {
      const group = linkGroup(link);
      return {
        id: idAt(network.links, link),
        from: network.from[link],
        to: network.to[link],
        ...(group !== undefined && { group }),
      };
    }),
  };
}
