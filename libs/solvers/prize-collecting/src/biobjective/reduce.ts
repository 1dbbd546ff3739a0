import { positionsUpTo, type Limits } from '@bracket/core';
import { Graph, ShortestPaths } from '@bracket/graph';
import type { PrizeTree } from '@bracket/steiner/kernel';
import { arcCostsOf } from '../trees/grower.ts';
import type { TradeOff } from '../trees/trade-off.ts';

/** The least-cost test looks at so many nodes around each. */
const NEIGHBOURHOOD = 300;

/** A smaller network with a tree for each point of the front that has a customer or a required node. */
export interface Reduced extends TradeOff {
  /** By node: its number in the original. */
  readonly origins: Int32Array;
  /** By edge: the original edges that it stands for. */
  readonly chains: readonly number[][];
}

/** Leitner, Ljubić and Sinnl 2013, section 4.1. Tests that weigh a prize against a cost are invalid here. */
export function reduce(network: TradeOff, limits: Limits): Reduced {
  const chains = Array.from(network.costs, (_, edge) => [edge]);
  let reduced: Reduced = { ...network, origins: positionsUpTo(network.graph.nodeCount), chains };
  for (let size = Infinity; reduced.chains.length < size;) {
    size = reduced.chains.length;
    reduced = byDegree(reduced, longEdges(reduced, limits), limits);
  }
  return reduced;
}

/** The tree of the original `graph` that one of the reduced network stands for. */
export function lift(graph: Graph, { origins, chains }: Reduced, tree: PrizeTree): PrizeTree {
  const edges = Int32Array.from(Array.from(tree.edges).flatMap((edge) => chains[edge]));
  const nodes = new Set([origins[tree.nodes[0]]]);
  for (const edge of edges) nodes.add(graph.from[edge]).add(graph.to[edge]);
  return { nodes: Int32Array.from(nodes), edges };
}

/** Marks loops, and edges whose ends are joined more cheaply, the nodes on the way included. */
function longEdges(network: TradeOff, limits: Limits): Uint8Array {
  const { graph } = network;
  const { outgoing } = Graph.bidirected(graph);
  const { first, neighbour, link } = outgoing;
  const arcCosts = arcCostsOf(network);
  const paths = new ShortestPaths(outgoing);
  const isLong = Uint8Array.from(graph.from, (from, edge) => Number(from === graph.to[edge]));
  for (let node = 0; node < graph.nodeCount; node++) {
    const radius = link
      .subarray(first[node], first[node + 1])
      .reduce((most, arc) => Math.max(most, arcCosts[arc]), 0);
    paths.reset();
    paths.addSource(node);
    for (let left = NEIGHBOURHOOD; left > 0 && paths.nextDistance < radius; left--) {
      const next = paths.settleNext(arcCosts);
      limits.spend(10 + first[next + 1] - first[next]);
    }
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      if (paths.distance[neighbour[slot]] < arcCosts[link[slot]]) isLong[link[slot] >> 1] = 1;
    }
  }
  return isLong;
}

interface Link {
  ends: [number, number];
  cost: number;
  chain: number[];
}

/** Drops the marked edges, and bridges or drops the plain nodes with two edges or fewer. */
function byDegree(network: Reduced, isDropped: Uint8Array, limits: Limits): Reduced {
  const { graph, costs, nodeCosts, prizes, chains } = network;
  const required = new Set(network.required);
  const linksAt = Array.from(prizes, () => new Set<Link>());
  const links = new Set<Link>();
  const connect = (link: Link) => {
    limits.spend(100);
    links.add(link);
    for (const end of link.ends) linksAt[end].add(link);
  };
  costs.forEach((cost, edge) => {
    if (!isDropped[edge])
      connect({ ends: [graph.from[edge], graph.to[edge]], cost, chain: chains[edge] });
  });
  const isGone = new Uint8Array(graph.nodeCount);
  const waiting = Array.from(prizes.keys());
  for (const node of waiting) {
    if (isGone[node] || prizes[node] > 0 || required.has(node) || linksAt[node].size > 2) continue;
    isGone[node] = 1;
    const own = Array.from(linksAt[node]).sort(
      (one, other) => other.chain.length - one.chain.length,
    );
    const others = own.map(({ ends }) => ends[0] + ends[1] - node);
    own.forEach((link, at) => {
      links.delete(link);
      linksAt[others[at]].delete(link);
      waiting.push(others[at]);
    });
    if (own.length < 2 || others[0] === others[1]) continue;
    for (const edge of own[1].chain) own[0].chain.push(edge);
    connect({
      ends: [others[0], others[1]],
      cost: own[0].cost + own[1].cost + nodeCosts[node],
      chain: own[0].chain,
    });
  }

  const kept = positionsUpTo(graph.nodeCount).filter((node) => !isGone[node]);
  const places = new Int32Array(graph.nodeCount);
  kept.forEach((node, place) => (places[node] = place));
  const rest = Array.from(links);
  const endsAt = (side: number) => Int32Array.from(rest, ({ ends }) => places[ends[side]]);
  return {
    graph: Graph.undirected({ nodeCount: kept.length, from: endsAt(0), to: endsAt(1) }),
    costs: Float64Array.from(rest, ({ cost }) => cost),
    nodeCosts: Float64Array.from(kept, (node) => nodeCosts[node]),
    prizes: Float64Array.from(kept, (node) => prizes[node]),
    required: network.required.map((node) => places[node]),
    origins: kept.map((node) => network.origins[node]),
    chains: rest.map(({ chain }) => chain),
  };
}
