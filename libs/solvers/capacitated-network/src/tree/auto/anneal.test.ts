import { Limits, parse, Random, Search } from '@bracket/core';
import { generateFrom } from '@bracket/harness';
import { expect, test } from 'vitest';
import { groupsOf, treeOf } from '../groups.ts';
import { mergeSubtrees } from '../heuristics/esau-williams.ts';
import { Savings } from '../heuristics/savings.ts';
import { model } from '../model.ts';
import { multilevelCapacitatedTree as problem } from '../problem.ts';
import { anneal } from './anneal.ts';
import { LiveTree } from './live-tree.ts';
import { Moves } from './moves.ts';
import { cutOut, drawRegion } from './regions.ts';
import { SoftPrices } from './soft-prices.ts';

const layoutOf = (instance) => model(parse(problem.instance, instance)).data;
const square = (parameters) => generateFrom(problem, { family: 'square', parameters });

test('a long cable bends at its price for each unit, and a short one does not shrink', () => {
  const layout = layoutOf({
    problem: problem.id,
    root: 0,
    edges: [100, 1, 1, 1, 1].map((length, at) => ({ from: at + 1, to: 0, length })),
    cables: [{ capacity: 4, cost: 1 }],
  });
  const soft = new SoftPrices(layout, 2);
  expect([3, 4, 5].map((load) => soft.priceOf(0, load))).toEqual([79.5, 100, 129.5]);
  expect(soft.priceOf(1, 3)).toBe(1);
});

test('a live tree with no bent link is feasible at its cost', () => {
  const layout = layoutOf(square({ size: 20, root: 'edge', demandRange: 3 }));
  const [random, limits] = [new Random(1), new Limits()];
  const [tree, moves] = [new LiveTree(layout, layout.star(), 3), new Moves(layout, random, limits)];
  const seen = new Set();
  for (let step = 0; step < 5000; step++) {
    if (step % 500 === 0) tree.setFine(step % 1000 === 0 ? 0.5 : 50);
    moves.propose(tree);
    if (!tree.settle(random.between(0, 2))) continue;
    seen.add(tree.bentCount === 0);
    const excess = layout.costOf(tree.edges) - tree.cost;
    expect(excess < 1e-6).toBe(tree.bentCount === 0);
    expect(excess).toBeGreaterThan(-1e-6);
  }
  expect(seen.size).toBe(2);
});

test('with a distant root, a short annealing beats savings and does not heap up overload', () => {
  const layout = layoutOf(square({ size: 100, root: 'edge' }));
  const search = new Search({ sense: 'min', isWhole: false, objective: (t) => layout.costOf(t) });
  const built = new Savings(layout, search.limits, { chains: true }).build(layout.terminals);
  let fewest = Infinity;
  anneal(layout, search, {
    start: treeOf(layout, [built]),
    sweeps: 100,
    heat: 1,
    moves: new Moves(layout, search.random, search.limits),
    harvest: (sound) => (fewest = Math.min(fewest, sound.flatMap(({ nodes }) => nodes).length)),
  });
  expect(search.objective).toBeLessThan(0.99 * built.cost);
  expect(fewest).toBeGreaterThan(50);
});

test('a region keeps its prices, and goes back to where it came from', () => {
  const instance = square({ size: 30, demandRange: 3 });
  const whole = layoutOf(instance);
  const best = mergeSubtrees(whole, new Limits());
  const { kept, freed } = drawRegion(whole, groupsOf(whole, best), 12, new Random(1));
  const { layout, tree, putBack } = cutOut(whole, freed, new Limits());
  expect(layout.costOf(tree)).toBeCloseTo(
    freed.reduce((sum, { cost }) => sum + cost, 0),
    9,
  );
  expect(kept.length).toBeGreaterThan(0);
  expect(treeOf(whole, [...kept, ...groupsOf(layout, tree).map(putBack)])).toEqual(best);
});
