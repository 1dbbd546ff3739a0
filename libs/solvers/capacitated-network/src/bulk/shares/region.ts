import { ShortestPaths } from '@bracket/graph';
import type { Limits } from '@bracket/core';
import type { Links } from './links.ts';

/** A customer starts with a share in the edges that are nearer than so many sites. */
const NEAR_SITES = 3;

/** A part of the search: plans within these levels, whose routes use no barred pair. */
export interface Region {
  /** By link. A plan here pays for the low level, even if it needs less. */
  low: Int32Array;
  high: Int32Array;
  /** Pairs whose demand takes up room on the link, even if the route goes elsewhere. */
  reserved: readonly number[];
  /** By pair. */
  barred: Uint8Array;
  /** Where the ascent starts: some pairs, and their shares. The others have none. */
  pairs: Int32Array;
  shares: Float64Array;
}

/** All plans that cost at most `ceiling`. Shares start at what the best cable costs when it is full. */
export function wholeRegion(
  links: Links,
  unitPrice: number,
  ceiling: number,
  limits: Limits,
): Region {
  const { count, graph, sink, lengths, ladders, origins, demands } = links;
  const high = Int32Array.from(ladders, ({ prices }, link) =>
    prices.findLastIndex((price) => price * lengths[link] <= ceiling),
  );
  const low = high.map((top, link) => (lengths[link] * ladders[link].prices[top] === 0 ? top : 0));
  const [pairs, shares]: number[][] = [[], []];
  const { first, link: linkAt } = graph.outgoing;
  const distances = lengths.map((length, link) => (graph.to[link] === sink ? Infinity : length));
  const around = new ShortestPaths(graph.outgoing);
  const lastTaker = new Int32Array(count).fill(-1);
  origins.forEach((origin, customer) => {
    around.reset();
    around.addSource(origin);
    for (let sites = 0; sites < NEAR_SITES && around.nextDistance < Infinity;) {
      const node = around.settleNext(distances);
      limits.spend(20);
      for (const link of linkAt.subarray(first[node], first[node + 1])) {
        if (graph.to[link] === sink) sites++;
        else if (lastTaker[link] !== customer) {
          lastTaker[link] = customer;
          pairs.push(customer * count + link);
          shares.push(lengths[link] * unitPrice * demands[customer]);
        }
      }
    }
  });
  return {
    low,
    high,
    reserved: [],
    barred: new Uint8Array(origins.length * count),
    pairs: Int32Array.from(pairs),
    shares: Float64Array.from(shares),
  };
}
