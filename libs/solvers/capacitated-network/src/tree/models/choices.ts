import { sumAt, type Limits } from '@bracket/core';
import type { Layout } from '../layout.ts';
import type { Arc } from './arcs.ts';

/** A variable of the load-indexed model: an arc that carries a load from `lowest` to `highest`. */
export interface Choice extends Arc {
  lowest: number;
  highest: number;
  cost: number;
  /** Under the latest multipliers. */
  reduced: number;
  isInLp: boolean;
}

/** Beyond this many choices, or loads for one arc, neighbouring loads share a variable. */
const MOST_CHOICES = 300_000;
const MOST_LOADS = 64;
const BYTES_PER_CHOICE = 160;

export function choiceOf(layout: Layout, arc: Arc, lowest: number, highest: number): Choice {
  const { tail, head, edge } = arc;
  const cost = layout.price(edge, lowest);
  return { tail, head, edge, lowest, highest, cost, reduced: 0, isInLp: false };
}

/** Covers every load of every arc. With ranges of several loads the model is only a relaxation. */
export function choicesOf(layout: Layout, arcs: readonly Arc[], limits: Limits): Choice[] {
  const { demands, reach } = layout;
  const perArc = Math.max(1, Math.min(MOST_LOADS, Math.floor(MOST_CHOICES / arcs.length)));
  limits.reserve(BYTES_PER_CHOICE * perArc * arcs.length);
  const choices: Choice[] = [];
  for (const arc of arcs) {
    const [least, most] = [demands[arc.tail], reach - demands[arc.head]];
    const width = Math.ceil((most - least + 1) / perArc);
    for (let load = least; load <= most; load += width)
      choices.push(choiceOf(layout, arc, load, Math.min(most, load + width - 1)));
    limits.spend(20 * perArc);
  }
  return choices;
}

/**
 * `Σ leaving - Σ entering >= side` over the arcs that cross a set of nodes: its balance of loads,
 * times `times / over` and rounded (Uchoa et al. 2008). With -1 / 1 it is the balance's other half.
 */
export interface SetRow {
  nodes: number[];
  inside: Set<number>;
  times: number;
  over: number;
  side: number;
}

export function setRow(layout: Layout, nodes: number[], times: number, over: number): SetRow {
  const demand = sumAt(layout.demands, nodes);
  return { nodes, inside: new Set(nodes), times, over, side: Math.ceil((times * demand) / over) };
}

export const leaving = ({ times, over }: Pick<SetRow, 'times' | 'over'>, choice: Choice) =>
  Math.ceil((times * (times > 0 ? choice.highest : choice.lowest)) / over);

export const entering = ({ times, over }: Pick<SetRow, 'times' | 'over'>, choice: Choice) =>
  -Math.floor((times * (times > 0 ? choice.lowest : choice.highest)) / over);

export function coefficientIn(row: SetRow, choice: Choice): number {
  const isFromInside = row.inside.has(choice.tail);
  if (isFromInside === row.inside.has(choice.head)) return 0;
  return isFromInside ? leaving(row, choice) : entering(row, choice);
}

/** Choices by the node at one of their ends. */
export function byEnd<Item extends Arc>(
  layout: Layout,
  items: readonly Item[],
  end: 'tail' | 'head',
) {
  const lists = Array.from(layout.demands, (): Item[] => []);
  for (const item of items) lists[item[end]].push(item);
  return lists;
}
