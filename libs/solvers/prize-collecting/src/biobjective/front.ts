import { sumAt } from '@bracket/core';
import type { PrizeTree } from '@bracket/steiner/kernel';
import { costOf, type TradeOff } from '../trees/trade-off.ts';

/** Costs and prizes are in steps. */
export interface FrontNetwork extends TradeOff {
  /** A tree of the most prize; nothing if the required nodes cannot be joined. */
  readonly richest: PrizeTree | undefined;
  /** Its prize, P*. */
  readonly mostPrize: number;
  readonly totalPrize: number;
  /** The area that a step of cost adds: to the cheapest tree, and to reaching one step of prize. */
  readonly areaPerStep: { readonly cheapest: number; readonly prize: number };
}

export interface Point {
  readonly cost: number;
  readonly prize: number;
  readonly tree: PrizeTree;
}

/** Both cost and prize rise strictly. */
export type Front = readonly Point[];

export function pointOf(network: TradeOff, tree: PrizeTree): Point {
  return { cost: costOf(network, tree), prize: sumAt(network.prizes, tree.nodes), tree };
}
