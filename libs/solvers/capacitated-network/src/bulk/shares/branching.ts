import { sumOf } from '@bracket/core';
import type { Links } from './links.ts';
import type { Region } from './region.ts';

/** A link that is on one side of a level in fewer of the steps than this is taken as decided. */
const LEAST_DOUBT = 0.02;

export interface Split {
  parts: Region[];
  /** About how much a part's bound may rise. */
  stake: number;
}

/** Splits the levels of the link on which the ascent wavered over the most money, if there is one. */
export function splitLevels(
  region: Region,
  links: Links,
  tallies: Float64Array[],
): Split | undefined {
  let best = { score: 0, link: -1, level: 0, stake: 0 };
  tallies.forEach((tally, link) => {
    const { prices } = links.ladders[link];
    const total = sumOf(tally);
    if (tally[0] === total) return;
    const meanPrice = tally.reduce((sum, times, level) => sum + times * prices[level], 0) / total;
    for (let level = 0, below = 0, paidBelow = 0; level < region.high[link]; level++) {
      below += tally[level] / total;
      paidBelow += (tally[level] / total) * prices[level];
      if (level < region.low[link] || Math.min(below, 1 - below) < LEAST_DOUBT) continue;
      const stake =
        links.lengths[link] * ((meanPrice - paidBelow) / (1 - below) - paidBelow / below);
      const score = below * (1 - below) * stake;
      if (score > best.score) best = { score, link, level, stake };
    }
  });
  if (best.link < 0) return undefined;
  return { parts: atLevel(region, best.link, best.level), stake: best.stake };
}

/**
 * Splits at a link whose low level does not carry these routes. If all do, the routes cost no more than
 * any plan of the region, and nothing is left of it.
 */
export function splitOverload(region: Region, links: Links, routes: number[][]): Region[] {
  const { count, demands, ladders, lengths } = links;
  const loads = new Float64Array(count);
  routes.forEach((route, customer) => {
    for (const link of route) loads[link] += demands[customer];
  });
  let link = -1;
  loads.forEach((load, at) => {
    const isOver = load > ladders[at].capacities[region.low[at]];
    if (isOver && (link < 0 || lengths[at] > lengths[link])) link = at;
  });
  if (link < 0) return [];
  if (region.low[link] < region.high[link]) return atLevel(region, link, region.low[link]);

  // The reserved loads fit, so one of the others is on the link.
  const [pair] = [...routes.keys()]
    .filter((customer) => routes[customer].includes(link))
    .sort((a, b) => demands[b] - demands[a])
    .map((customer) => customer * count + link)
    .filter((candidate) => !region.reserved.includes(candidate));
  return [
    { ...region, barred: region.barred.with(pair, 1) },
    { ...region, reserved: [...region.reserved, pair] },
  ];
}

const atLevel = (region: Region, link: number, level: number): Region[] => [
  { ...region, high: region.high.with(link, level) },
  { ...region, low: region.low.with(link, level + 1) },
];
