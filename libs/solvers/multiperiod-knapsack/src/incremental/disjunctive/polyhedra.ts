import type { Limits, Search } from '@bracket/core';
import { withLp } from '@bracket/mip';
import { UPWARD, type Plan } from '../../insertion/horizon.ts';
import { extended, NOTHING, planOf, type Chain } from '../../insertion/schemes/chain.ts';
import { recurse, type Step } from '../../insertion/schemes/recursion.ts';
import { earliest, occupy } from '../../periods/rooms.ts';
import { byFallingDensity, fillFractionally } from '../density.ts';
import { nestingModel } from '../nesting-model.ts';
import type { Stream } from '../stream.ts';

/** Items that the LP may take from the period `from` on, in the order in which they are repacked. */
interface Group {
  items: number[];
  from: number;
}

interface Node {
  /** The guessed items, with their rounded profits. */
  chain: Chain;
  rooms: Float64Array;
  groups: Group[];
}

export interface Settings {
  /** The paper's J, and 1/δ. */
  resolution: number;
  /** A node is cut if this share of its bound is already in hand. With none, all are tried. */
  cutAt: number | undefined;
}

/**
 * The polyhedra for one most profitable item and its period, as a tree over the periods of each value
 * class's lightest items. `others` are the items that may join it. Offers their rounded solutions,
 * and gives a bound on them all.
 */
export function searchPolyhedra(
  stream: Stream,
  guess: { top: number; entry: number; others: Int32Array },
  settings: Settings,
  search: Search<Plan>,
): number {
  const { weights, capacities } = stream;
  const { resolution, cutAt } = settings;
  const { limits } = search;
  const { rounded, classes, small } = valueClasses(stream, guess, resolution, limits);
  const order = byFallingDensity(rounded, limits);
  let bound = 0;

  function* visit(node: Node, at: number, rank: number, from: number): Step {
    const { chain, rooms, groups } = node;
    limits.spend(100 + (cutAt === undefined ? rooms.length : 10 * order.length));
    if (cutAt !== undefined) {
      const open = new Set([
        ...groups.flatMap(({ items }) => items),
        ...classes.slice(at).flat().slice(rank),
      ]);
      const most =
        chain.profit * UPWARD +
        fillFractionally(
          rounded,
          order.filter((item) => open.has(item)),
          rooms,
        ).bound;
      if (cutAt * most <= search.objective) return void (bound = Math.max(bound, most));
    }
    if (at === classes.length)
      return void (bound = Math.max(bound, solveLeaf(rounded, node, search)));
    const items = classes[at];
    if (rank === items.length || rank === resolution) {
      yield visit(
        { ...node, groups: [...groups, { items: items.slice(rank), from }] },
        at + 1,
        0,
        0,
      );
      return;
    }
    const item = items[rank];
    for (
      let period = Math.max(from, earliest(rooms, weights[item]));
      period < rooms.length;
      period++
    ) {
      const left = occupy(rooms.slice(), period, weights[item]);
      yield visit(
        { chain: extended(rounded, chain, item, period), rooms: left, groups },
        at,
        rank + 1,
        period,
      );
    }
    yield visit(node, at + 1, 0, 0);
  }
  const chain = extended(rounded, NOTHING, guess.top, guess.entry);
  const rooms = occupy(capacities.slice(), guess.entry, weights[guess.top]);
  recurse(visit({ chain, rooms, groups: [{ items: small, from: 0 }] }, 0, 0, 0));
  return bound;
}

/** Rounds profits up to the top's times a power of 1 - δ, down to those too small to matter. */
function valueClasses(
  stream: Stream,
  { top, entry, others }: { top: number; entry: number; others: Int32Array },
  resolution: number,
  limits: Limits,
) {
  const { weights, rows } = stream;
  limits.spend(100 * weights.length);
  const values = stream.values.slice();
  const negligible = (values[top] * rows[entry]) / rows[0] / resolution;
  const classes: number[][] = [];
  const small: number[] = [];
  let ceiling = values[top];
  for (const item of others) {
    const before = ceiling;
    while (ceiling > negligible && values[item] <= ceiling * (1 - 1 / resolution)) {
      limits.spend(2);
      ceiling *= 1 - 1 / resolution;
    }
    if (ceiling <= negligible) small.push(item);
    else {
      if (ceiling !== before || classes.length === 0) classes.push([]);
      classes[classes.length - 1].push(item);
      values[item] = ceiling;
    }
  }
  for (const items of classes) items.sort((a, b) => weights[a] - weights[b]);
  small.sort((a, b) => values[b] / weights[b] - values[a] / weights[a]);
  return { rounded: { ...stream, values }, classes, small };
}

/** Solves a polyhedron's LP, repacks what it gave each group (Lemmas 17 to 19), and gives its bound. */
function solveLeaf(rounded: Stream, { chain, rooms, groups }: Node, search: Search<Plan>): number {
  const { weights } = rounded;
  const plan = planOf(rounded, chain);
  const entries = groups.flatMap(({ items, from }, group) =>
    items.map((item) => ({ item, from, group })),
  );
  if (entries.length === 0) {
    search.offer(plan);
    return chain.profit * UPWARD;
  }
  const { model, columns } = nestingModel(rounded, entries, rooms, search.limits);
  const given = groups.map(() => new Float64Array(rooms.length));
  const bound = withLp(model, search.limits, (lp) => {
    if (lp.solve() !== 'optimal') return lp.bound;
    entries.forEach(({ item, from, group }, at) => {
      for (let period = from; period < rooms.length; period++)
        given[group][period] += weights[item] * lp.values[columns[at][period]];
    });
    return lp.bound;
  });
  const left = rooms.slice();
  groups.forEach(({ items }, group) => {
    let [load, period] = [0, 0];
    for (const item of items) {
      load += weights[item];
      while (period < rooms.length && given[group][period] < load * (1 - 1e-12)) period++;
      plan[item] = Math.max(period, earliest(left, weights[item]));
      occupy(left, plan[item], weights[item]);
    }
  });
  search.offer(plan);
  return (chain.profit + bound) * UPWARD;
}
