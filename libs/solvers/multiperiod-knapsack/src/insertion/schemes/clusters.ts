import { greatestOf, sumAt, type Limits } from '@bracket/core';
import { occupy } from '../../periods/rooms.ts';
import type { Horizon } from '../horizon.ts';
import { boost, type Boosting } from './boosting.ts';
import { extended, joined, NOTHING, type Chain } from './chain.ts';
import { greatestProfit, periodsWorthTrying, weightRange, wholeOf } from './part.ts';

/** Items by rising ranges of weight, with wide gaps between the ranges. */
export type Clusters = number[][];

/** Section 4.2: for each shift, what is left once every (1/δ)-th bucket of weights is deleted. Equal ones come once. */
export function clusterings(horizon: Horizon, resolution: number): Clusters[] {
  const { items } = wholeOf(horizon);
  const [lightest] = weightRange(horizon, items);
  const base = Math.max(2, items.length);
  const buckets = items.map((item) => {
    let bucket = 1;
    for (let top = lightest * base; horizon.weights[item] >= top; top *= base) bucket++;
    return bucket;
  });
  const highest = greatestOf(buckets, 0);
  if (highest < resolution) return [[[...items]]];
  const all = Array.from({ length: resolution }, (_, shift) =>
    Array.from({ length: Math.floor(highest / resolution) + 2 }, (_, cluster) => {
      const gapAbove = shift + cluster * resolution;
      return [...items].filter(
        (item) => buckets[item] < gapAbove && buckets[item] > gapAbove - resolution,
      );
    }).filter((cluster) => cluster.length > 0),
  );
  return [...new Map(all.map((clusters) => [JSON.stringify(clusters), clusters])).values()];
}

interface State {
  chain: Chain;
  level: number;
  /** The items of later clusters that are in already. */
  crossing: number[];
}

export interface Context {
  horizon: Horizon;
  resolution: number;
  inner: Boosting;
  limits: Limits;
}

/** Section 4.4: the least weight for each cluster, level of profit and set of crossing items. */
export function chainsOverClusters(
  context: Context,
  clusters: Clusters,
  onChain: (chain: Chain) => void,
): void {
  const { horizon, resolution } = context;
  const step = greatestProfit(horizon) / resolution / (2 * horizon.weights.length);
  const levelOf = (chain: Chain) => Math.floor(chain.profit / step);
  const mostCrossing = Math.ceil(Math.log2(clusters.length)) * resolution;
  let states: State[] = [{ chain: NOTHING, level: 0, crossing: [] }];
  clusters.forEach((cluster, at) => {
    const later = clusters.slice(at + 1).flat();
    const reached = new Map<string, State[]>();
    for (const state of states) {
      const items = Int32Array.from(cluster.filter((item) => !state.crossing.includes(item)));
      const still = state.crossing.filter((item) => later.includes(item));
      const others = later.filter((item) => !still.includes(item));
      const room = horizon.capacities[horizon.capacities.length - 1] - state.chain.weight;
      for (const newly of subsets(horizon, others, mostCrossing - still.length, room)) {
        const crossing = [...still, ...newly].sort((a, b) => a - b);
        const list = reached.get(crossing.join()) ?? [];
        reached.set(crossing.join(), list);
        const within = (allowance: number) =>
          bestExtra(context, { items, newly }, state.chain.weight, allowance);
        for (const extra of lightestByLevel(within, room, levelOf)) {
          const chain = joined(horizon, state.chain, extra);
          onChain(chain);
          list.push({ chain, level: state.level + levelOf(extra), crossing });
        }
      }
    }
    states = [...reached.values()].flatMap(undominated);
  });
}

function undominated(states: State[]): State[] {
  let highest = -1;
  states.sort((one, other) => one.chain.weight - other.chain.weight || other.level - one.level);
  return states.filter(({ level }) => level > highest && (highest = level) >= 0);
}

function* subsets(
  horizon: Horizon,
  items: number[],
  most: number,
  room: number,
): Generator<number[]> {
  yield [];
  for (let at = 0; most > 0 && at < items.length; at++) {
    const left = room - horizon.weights[items[at]];
    if (left < 0) continue;
    for (const rest of subsets(horizon, items.slice(at + 1), most - 1, left))
      yield [items[at], ...rest];
  }
}

/** Appendix C.6: guesses the periods of the newly crossing items, and runs the bounded scheme on the cluster. */
function bestExtra(
  context: Context,
  { items, newly }: { items: Int32Array; newly: number[] },
  used: number,
  allowance: number,
) {
  const { horizon, inner, limits } = context;
  if (sumAt(horizon.weights, newly) > allowance) return undefined;
  let best: Chain | undefined;
  const place = (chain: Chain, rooms: Float64Array, at: number): void => {
    limits.spend(100);
    if (at === newly.length) {
      const rest = boost(horizon, { items, rooms }, inner, limits);
      if (!best || chain.profit + rest.profit > best.profit) best = joined(horizon, chain, rest);
      return;
    }
    const item = newly[at];
    for (const period of periodsWorthTrying(horizon, item, rooms)) {
      place(
        extended(horizon, chain, item, period),
        occupy(rooms.slice(), period, horizon.weights[item]),
        at + 1,
      );
    }
  };
  place(
    NOTHING,
    horizon.capacities.map((capacity) => Math.min(Math.max(0, capacity - used), allowance)),
    0,
  );
  return best;
}

/** For each level that some allowance reaches, a chain at the least such allowance, by bisection. */
function* lightestByLevel(
  within: (allowance: number) => Chain | undefined,
  room: number,
  levelOf: (chain: Chain) => number,
) {
  for (let found = within(room); found;) {
    const level = levelOf(found);
    let below = within(found.weight - 1);
    if (below && levelOf(below) >= level) {
      for (let failing = -1; below.weight - failing > 1;) {
        const middle = Math.floor((failing + below.weight) / 2);
        const tried = within(middle);
        if (tried && levelOf(tried) >= level) below = tried;
        else failing = middle;
      }
    } else yield found;
    found = below;
  }
}
