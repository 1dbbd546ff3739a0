import type { Limits } from '@bracket/core';
import { ShortestPaths } from '@bracket/graph';
import type { Relaxation } from './relaxation.ts';

/**
 * Bars the levels and pairs that would raise the bound just evaluated by more than `gap`. A route pays
 * its shares, and also forces each of its links to a level with room for it. Afterwards the relaxation
 * is only fit to be saved.
 */
export function fixWithin(gap: number, relaxation: Relaxation, limits: Limits): void {
  const { shares, payments, links } = relaxation;
  const { count, graph, sink, origins } = links;
  const slack = gap * (1 + 1e-11) + relaxation.noise;
  const detours = new Float64Array(shares.length);
  for (let link = 0; link < count; link++) fixLevels(link, slack, relaxation, detours, limits);

  const [outward, inward] = [new ShortestPaths(graph.outgoing), new ShortestPaths(graph.outgoing)];
  origins.forEach((origin, customer) => {
    const costs = detours.subarray(customer * count, (customer + 1) * count);
    const most = payments[customer] + slack;
    outward.reset();
    outward.addSource(origin);
    while (outward.nextDistance <= most) {
      const node = outward.takeNext();
      if (node !== sink) outward.expand(node, costs);
    }
    inward.reset();
    inward.addSource(sink);
    inward.settleAll(costs, limits, most);
    limits.spend(20 * count);
    for (let link = 0; link < count; link++) {
      const from = graph.from[link];
      const to = graph.to[link];
      const along = outward.distance[from] + inward.distance[to];
      const against = to === sink ? Infinity : outward.distance[to] + inward.distance[from];
      if (Math.min(along, against) + costs[link] > most) shares[customer * count + link] = Infinity;
    }
  });
}

/** Narrows a link's levels, and sets by pair the share plus what the link must lose to take it. */
function fixLevels(
  link: number,
  slack: number,
  relaxation: Relaxation,
  detours: Float64Array,
  limits: Limits,
): void {
  const { shares, low, high, auction, links } = relaxation;
  const { count, demands, lengths } = links;
  const { capacities, prices } = links.ladders[link];
  const reserved = relaxation.reservedLoads[link];
  relaxation.collectBids(link);
  // By level: the least rise of the link's loss at that level, and then at that or any higher one.
  const rises = new Array<number>(high[link] + 2).fill(Infinity);
  for (let level = low[link]; level <= high[link]; level++) {
    const loss = lengths[link] * prices[level] - auction.mostIncome(capacities[level] - reserved);
    rises[level] = Math.max(0, loss - relaxation.losses[link]);
  }
  limits.spend(rises.length * demands.length);
  while (low[link] < high[link] && rises[high[link]] > slack) rises[high[link]--] = Infinity;
  while (low[link] < high[link] && rises[low[link]] > slack) low[link]++;
  for (let level = high[link] - 1; level >= low[link]; level--)
    rises[level] = Math.min(rises[level], rises[level + 1]);

  for (let customer = 0; customer < demands.length; customer++) {
    const pair = customer * count + link;
    if (relaxation.isReserved(pair)) continue;
    let level = low[link];
    while (level <= high[link] && capacities[level] - reserved < demands[customer]) level++;
    detours[pair] = shares[pair] + rises[level];
  }
}
