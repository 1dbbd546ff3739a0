import { positionsUpTo, type Search } from '@bracket/core';
import { Goal } from '../goal.ts';
import { Pruner } from '../heuristics/pruner.ts';
import type { PrizeNetwork, PrizeTree } from '../network.ts';
import { Stage } from '../stage.ts';
import { Moats } from './moats.ts';

/** Goemans and Williamson 1995, with strong pruning. Within a factor of 2, in about O(m log n). */
export function goemansWilliamson(network: PrizeNetwork, search: Search<PrizeTree>): void {
  const stage = Stage.of(network);
  const goal = new Goal(search);
  if (goal.begin(stage)) growAndPrune(stage, goal);
}

/** Offers the tree and proves the moats' bound. The required nodes must be connected. */
export function growAndPrune(stage: Stage, goal: Goal): PrizeTree {
  const moats = new Moats(stage, goal.limits);
  moats.grow(goal.limits);
  const pruner = new Pruner(stage, goal.limits);
  const tree = pruner.prune(positionsUpTo(stage.graph.nodeCount), Int32Array.from(moats.forest));
  goal.offer(stage, tree);
  goal.prove(moats.bound());
  return tree;
}
