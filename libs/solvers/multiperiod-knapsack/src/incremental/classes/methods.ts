import type { Search } from '@bracket/core';
import type { Plan } from '../../insertion/horizon.ts';
import { conclude, resolutionFor, takesShortcut } from '../../insertion/schemes/scheme.ts';
import type { GuessingParameters } from '../../insertion/schemes/settings.ts';
import { boundsAhead, byFallingDensity, open } from '../density.ts';
import type { Stream } from '../stream.ts';
import { clusterings, plansOverClusters } from './period-clusters.ts';
import { profitClasses, type ProfitClass } from './profit-classes.ts';
import { planFrom, tablesOf, type Accuracy, type Floors } from './tables.ts';

/** The paper needs δ under 1/4. */
export const LEAST_RESOLUTION = 5;

/** Aouad and Segev 2020, sections 2.2 and 2.3. */
export function classDp(
  stream: Stream,
  search: Search<Plan>,
  parameters: GuessingParameters,
): void {
  scheme(stream, search, parameters, 2, (classes, resolution) =>
    offerBest(stream, classes, { resolution, truncates: false }, parameters.prune, search),
  );
}

/** Their Theorem 2. */
export function boundedPtas(
  stream: Stream,
  search: Search<Plan>,
  parameters: GuessingParameters,
): void {
  scheme(stream, search, parameters, 4, (classes, resolution) =>
    offerBest(stream, classes, { resolution, truncates: true }, parameters.prune, search),
  );
}

/** Their Theorem 1. */
export function dpPtas(stream: Stream, search: Search<Plan>, parameters: GuessingParameters): void {
  scheme(stream, search, parameters, 8, (classes, resolution) => {
    const all = clusterings(stream, resolution);
    search.figures.clusters = Math.max(...all.map((clusters) => clusters.length));
    const ahead = boundsAhead(stream, byFallingDensity(stream, search.limits));
    for (const clusters of all) {
      const floors = ahead.map((most) => (parameters.prune ? search.objective - most : -Infinity));
      for (const plan of plansOverClusters(
        stream,
        classes,
        clusters,
        resolution,
        search.limits,
        floors,
      ))
        search.offer(plan);
    }
  });
}

/** `losses` is how many times the scheme loses δ, the rounding of the profits included. */
function scheme(
  stream: Stream,
  search: Search<Plan>,
  parameters: GuessingParameters,
  losses: number,
  solve: (classes: ProfitClass[], resolution: number) => void,
): void {
  const { epsilon, limits } = search;
  open(stream, search, parameters.shortcut);
  if (takesShortcut(search, 1 - epsilon, parameters.shortcut) || stream.weights.length === 0)
    return;
  const resolution = Math.max(
    LEAST_RESOLUTION,
    parameters.resolution ?? resolutionFor(epsilon / losses),
  );
  solve(profitClasses(stream, 1 + 1 / resolution, limits), resolution);
  conclude(search, parameters.resolution === undefined ? 1 - epsilon : 1 - losses / resolution);
}

function offerBest(
  stream: Stream,
  classes: ProfitClass[],
  accuracy: Accuracy,
  prune: boolean,
  search: Search<Plan>,
): void {
  let vectors = 0;
  const floorsOf = prune ? floorsBelowBest(stream, accuracy, search) : undefined;
  for (const table of tablesOf(classes, stream, accuracy, search.limits, floorsOf)) {
    const { bestCell } = table;
    if (table.values[bestCell] < 0) continue;
    search.offer(planFrom(stream, table.trace(bestCell)));
    search.figures.states = vectors = table.values.reduce(
      (count, value) => count + Number(value >= 0),
      vectors,
    );
  }
}

/**
 * In every period the table keeps a share of what the window's best plan earns. If that plan's state
 * is dropped for the same share of the bound ahead, the plan in hand is as good as the table promises.
 */
function floorsBelowBest(
  stream: Stream,
  { resolution, truncates }: Accuracy,
  search: Search<Plan>,
): Floors {
  const share = 1 - (truncates ? 3 : 1) / resolution;
  const order = byFallingDensity(stream, search.limits);
  return (window) => {
    search.limits.spend(10 * order.length);
    const members = new Set(window.flatMap(({ items }) => items));
    const ahead = boundsAhead(
      stream,
      order.filter((item) => members.has(item)),
    );
    const floors = ahead.map((most) => search.objective - share * most);
    return floors[0] < 0 ? floors.subarray(1) : undefined;
  };
}
