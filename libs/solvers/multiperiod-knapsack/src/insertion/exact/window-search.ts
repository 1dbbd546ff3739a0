import type { Search } from '@bracket/core';
import { profitAt, profitOf, slacksOf, UPWARD, type Horizon, type Plan } from '../horizon.ts';
import type { Prices } from '../prices.ts';
import { needed } from './worth-finding.ts';
import { PeriodTables } from './period-tables.ts';
import { goesFirst, type Window } from './windows.ts';

export interface Effort {
  nodes: number;
  cells: number;
  /** Only plans that beat the best by more than this gap are sought. */
  gap: number;
}

/** With more windows than this, comparing all pairs costs more than it saves. */
const MOST_COMPARED = 400;

/**
 * Depth-first branch and bound that gives each window's item a period, while the other items stay as
 * in `base`. Gives a bound on all such plans that are worth finding: -Infinity if it saw them all.
 */
export function searchWindows(
  horizon: Horizon,
  prices: Prices,
  base: Plan,
  open: Window[],
  effort: Effort,
  search: Search<Plan>,
): number {
  const plan = base.slice();
  for (const { item, last } of open) plan[item] = last;
  const rooms = slacksOf(horizon, plan);
  if (rooms.some((room) => room < 0)) return -Infinity;
  // The heavy items come first, so that the light ones are left to fill the gaps.
  const windows = open
    .filter(({ first, last }) => first < last)
    .sort((one, other) => horizon.weights[other.item] - horizon.weights[one.item]);
  const tables = new PeriodTables(horizon, prices, windows, rooms, effort.cells, search.limits);
  const tree = new Tree(horizon, windows, tables, plan, rooms);
  return tree.explore(profitOf(horizon, plan) + tables.total, effort, search);
}

class Tree {
  readonly #horizon: Horizon;
  readonly #windows: Window[];
  readonly #tables: PeriodTables;
  readonly #plan: Plan;
  readonly #rooms: Float64Array;
  /** By depth, and by period within the window: the bounds of the children not yet visited. */
  readonly #bounds: Float64Array[];
  /** By depth: the items decided before that go in no later, and no sooner. */
  readonly #leaders: number[][];
  readonly #followers: number[][];

  constructor(
    horizon: Horizon,
    windows: Window[],
    tables: PeriodTables,
    plan: Plan,
    rooms: Float64Array,
  ) {
    this.#horizon = horizon;
    this.#windows = windows;
    this.#tables = tables;
    this.#plan = plan;
    this.#rooms = rooms;
    this.#bounds = windows.map(({ first, last }) => new Float64Array(last - first + 1));
    const compared = windows.length <= MOST_COMPARED ? windows.map(({ item }) => item) : [];
    this.#leaders = windows.map(({ item }, depth) =>
      compared.slice(0, depth).filter((other) => goesFirst(horizon, other, item)),
    );
    this.#followers = windows.map(({ item }, depth) =>
      compared.slice(0, depth).filter((other) => goesFirst(horizon, item, other)),
    );
  }

  explore(rootBound: number, { nodes: mostNodes, gap }: Effort, search: Search<Plan>): number {
    const windows = this.#windows;
    let need = needed(search, gap) / UPWARD;
    if (rootBound < need) return -Infinity;
    if (windows.length === 0) search.offer(this.#plan);
    else this.#expand(0, rootBound);
    for (let depth = windows.length > 0 ? 0 : -1, nodes = 0; depth >= 0; nodes++) {
      if (nodes >= mostNodes) return rootBound * UPWARD;
      const bounds = this.#bounds[depth];
      search.limits.spend(8 * bounds.length);
      let best = 0;
      for (let at = 1; at < bounds.length; at++) if (bounds[at] > bounds[best]) best = at;
      const bound = bounds[best];
      bounds[best] = -Infinity;
      if (bound < need) {
        this.#move(depth, windows[depth--].last);
        continue;
      }
      this.#move(depth, windows[depth].first + best);
      if (depth + 1 < windows.length) this.#expand(++depth, bound);
      else if (search.offer(this.#plan.slice())) need = needed(search, gap) / UPWARD;
    }
    return -Infinity;
  }

  #move(depth: number, to: number): void {
    const { item } = this.#windows[depth];
    const weight = this.#horizon.weights[item];
    for (let period = this.#plan[item]; period < to; period++) this.#rooms[period] += weight;
    for (let period = to; period < this.#plan[item]; period++) this.#rooms[period] -= weight;
    this.#plan[item] = to;
  }

  /** Works out the bound of each period for the item at `depth`. */
  #expand(depth: number, bound: number): void {
    const { item, first, last } = this.#windows[depth];
    const { units } = this.#tables;
    const [after, from] = [this.#tables.after[depth], this.#tables.from[depth]];
    const [rooms, bounds] = [this.#rooms, this.#bounds[depth]];
    const weight = this.#horizon.weights[item];
    let [soonest, latest] = [first, last];
    for (const leader of this.#leaders[depth]) soonest = Math.max(soonest, this.#plan[leader]);
    for (const follower of this.#followers[depth]) latest = Math.min(latest, this.#plan[follower]);

    let rest = bound - profitAt(this.#horizon, item, last);
    for (let period = first; period < last; period++) {
      const cell = Math.floor(rooms[period] / units[period]);
      rest += after[period - first][cell] - from[period - first][cell];
    }
    bounds.fill(-Infinity);
    for (let period = last; ; period--) {
      if (period <= latest && period >= soonest)
        bounds[period - first] = rest + profitAt(this.#horizon, item, period);
      if (period <= soonest || rooms[period - 1] < weight) return;
      const [row, room, unit] = [after[period - 1 - first], rooms[period - 1], units[period - 1]];
      rest += row[Math.floor((room - weight) / unit)] - row[Math.floor(room / unit)];
    }
  }
}
