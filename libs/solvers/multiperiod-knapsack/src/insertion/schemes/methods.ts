import type { Limits, Search } from '@bracket/core';
import { loadHighs } from '@bracket/mip';
import { emptyPlan, type Horizon, type Plan } from '../horizon.ts';
import { findPrices, type Prices } from '../prices.ts';
import { boost, boostingFor, type Boosting } from './boosting.ts';
import { planOf, type Chain } from './chain.ts';
import { chainsOverClusters, clusterings } from './clusters.ts';
import { bestHeavyChain } from './heavy.ts';
import { lightOrder, refilled } from './light.ts';
import { wholeOf } from './part.ts';
import { conclude, resolutionFor, takesShortcut } from './scheme.ts';
import type { GuessingParameters, SchemeParameters } from './settings.ts';

/** Faenza, Segev and Zhang 2020, section 2.3. */
export function heavyDp(horizon: Horizon, search: Search<Plan>): void {
  open(horizon, search, false);
  bestHeavyChain(horizon, resolutionFor(search.epsilon), search.limits, offering(horizon, search));
}

/** Their section 2.4. */
export async function lightAssignment(horizon: Horizon, search: Search<Plan>): Promise<void> {
  open(horizon, search, false);
  await offerLight(horizon, resolutionFor(search.epsilon), search);
}

/** Their Theorem 2.1. */
export async function halfApproximation(
  horizon: Horizon,
  search: Search<Plan>,
  parameters: SchemeParameters,
): Promise<void> {
  const ratioAt = (own: number) =>
    own > 13 ? ((1 - 1 / own) * (1 - 13 / own)) / (2 - 14 / own) : 0;
  const resolution = parameters.resolution ?? halfResolution(search.epsilon);
  open(horizon, search, parameters.shortcut);
  if (takesShortcut(search, ratioAt(resolution), parameters.shortcut)) return;
  search.figures.resolution = resolution;
  await offerLight(horizon, resolution, search);
  bestHeavyChain(horizon, resolution, search.limits, offering(horizon, search));
  conclude(search, ratioAt(resolution));
}

/** The least r = 1/δ whose ratio reaches 1/2 - ε: past the larger root of 2ε r² - (14ε + 7) r + 13. */
function halfResolution(epsilon: number): number {
  const slope = 14 * epsilon + 7;
  return Math.max(14, Math.ceil((slope + Math.sqrt(slope ** 2 - 104 * epsilon)) / (4 * epsilon)));
}

/** Their Theorem 3.1. */
export async function boundedQptas(
  horizon: Horizon,
  search: Search<Plan>,
  parameters: GuessingParameters,
): Promise<void> {
  const prices = open(horizon, search, parameters.shortcut);
  if (takesShortcut(search, 1 - search.epsilon, parameters.shortcut)) return;
  await loadHighs();
  const settings = withCut(search.epsilon, parameters.prune, search.limits, parameters.resolution);
  boost(
    horizon,
    wholeOf(horizon),
    { ...settings, prices },
    search.limits,
    offering(horizon, search),
  );
  conclude(search, settings.ratio);
}

/** Their Theorem 4.1. It loses δ four times: to the shift, the crossings, the bounded scheme and the grid. */
export async function qptas(
  horizon: Horizon,
  search: Search<Plan>,
  parameters: GuessingParameters,
): Promise<void> {
  const resolution = parameters.resolution ?? resolutionFor(search.epsilon / 4);
  const all = clusterings(horizon, resolution);
  search.figures.clusters = Math.max(...all.map((clusters) => clusters.length));
  if (all.some(([first = []]) => first.length === horizon.weights.length)) {
    return boundedQptas(horizon, search, { ...parameters, resolution: undefined });
  }
  open(horizon, search, parameters.shortcut);
  if (takesShortcut(search, 1 - search.epsilon, parameters.shortcut)) return;
  await loadHighs();
  const context = {
    horizon,
    resolution,
    inner: withCut(1 / resolution, parameters.prune, search.limits),
    limits: search.limits,
  };
  for (const clusters of all) chainsOverClusters(context, clusters, offering(horizon, search));
  conclude(search, parameters.resolution === undefined ? 1 - search.epsilon : 1 - 4 / resolution);
}

function withCut(epsilon: number, prune: boolean, limits: Limits, resolution?: number): Boosting {
  return { ...boostingFor(epsilon, limits, resolution), cutAt: prune ? 1 - epsilon : undefined };
}

/** Proves the bound of the prices. Their plan is offered only for a shortcut. */
function open(horizon: Horizon, search: Search<Plan>, offers: boolean): Prices {
  search.offer(emptyPlan(horizon));
  return findPrices(horizon, search, { offers });
}

function offering(horizon: Horizon, search: Search<Plan>) {
  return (chain: Chain) => search.improves(chain.profit) && search.offer(planOf(horizon, chain));
}

async function offerLight(
  horizon: Horizon,
  resolution: number,
  search: Search<Plan>,
): Promise<void> {
  await loadHighs();
  const whole = wholeOf(horizon);
  const order = lightOrder(horizon, whole, resolution, search.limits);
  search.figures.lightItems = order.length;
  search.offer(planOf(horizon, refilled(horizon, whole, order, search.limits)));
}
