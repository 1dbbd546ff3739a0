import { PriorityQueue, type Limits } from '@bracket/core';
import { earliest } from '../../periods/rooms.ts';
import { profitAt, type Horizon } from '../horizon.ts';
import { extended, NOTHING, type Chain } from './chain.ts';
import { Intervals } from './intervals.ts';
import { greatestProfit, wholeOf } from './part.ts';

interface State {
  chain: Chain;
  /** The profit, with each item's rounded down to the grid. */
  level: number;
  /** The items in use that could be heavy again, rising. There are at most 1/δ² of them. */
  core: number[];
  record: CoreRecord;
}

/** Of the states with one core: the best level that has left the queue, and the state last put in. */
interface CoreRecord {
  settled: number;
  level: number;
  weight: number;
}

/**
 * Faenza, Segev and Zhang 2020, section 2.3: the best order in which every item is heavy for the
 * interval where it ends. States are built forward by rising weight, one item at a time.
 */
export function bestHeavyChain(
  horizon: Horizon,
  resolution: number,
  limits: Limits,
  onBetter: (chain: Chain) => void,
): void {
  const { weights, capacities } = horizon;
  const { items } = wholeOf(horizon);
  const intervals = new Intervals(horizon, items, resolution);
  const step = greatestProfit(horizon) / resolution / items.length;
  const records = new Map<string, CoreRecord>();
  const queue = new PriorityQueue<State>((one, other) => one.chain.weight < other.chain.weight);
  queue.push({ chain: NOTHING, level: 0, core: [], record: { settled: -1, level: 0, weight: 0 } });
  let best = 0;
  for (let state = queue.pop(); state; state = queue.pop()) {
    if (state.level <= state.record.settled) continue;
    state.record.settled = state.level;
    for (const item of items) {
      limits.spend(50 + 20 * state.core.length);
      const weight = state.chain.weight + weights[item];
      const period = earliest(capacities, weight);
      const least = intervals.heavyFrom(intervals.indexOf(weight));
      if (
        weights[item] < least ||
        profitAt(horizon, item, period) === 0 ||
        state.core.includes(item)
      )
        continue;
      const level = state.level + Math.floor(profitAt(horizon, item, period) / step);
      const core = [...state.core.filter((used) => weights[used] >= least), item].sort(
        (a, b) => a - b,
      );
      const key = core.join();
      const record = records.get(key) ?? { settled: -1, level: -1, weight: Infinity };
      if (level <= record.settled || (level <= record.level && weight >= record.weight)) continue;
      records.set(key, Object.assign(record, { level, weight }));
      const chain = extended(horizon, state.chain, item, period);
      queue.push({ chain, level, core, record });
      if (chain.profit <= best) continue;
      best = chain.profit;
      onBetter(chain);
    }
  }
}
