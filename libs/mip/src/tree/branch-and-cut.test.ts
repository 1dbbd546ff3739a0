import { Limits, Random, Search } from '@bracket/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { BranchAndCut, branchAndCut, loadHighs, MipModel } from '../index.ts';
import { bruteForce, closeKnapsack, pointSearch } from '../testing/small-models.ts';
import { salesman, shortestTour } from '../testing/tours.ts';

beforeAll(loadHighs);

describe('lazy cuts', () => {
  test.each([
    ['as they come', {}],
    ['at whole points only, and soon rested', { rootRounds: 0, nodeRounds: 0, cutAge: 0 }],
    ['that never come, so that the check alone refuses subtours', { lazy: [] }],
  ])('give the shortest tour %s', (_, tuning) => {
    const random = new Random(1);
    for (let run = 0; run < 15; run++) {
      const { model, plugins, searchFor } = salesman(random, 11);
      const search = searchFor(model.costs);
      branchAndCut(model, search, { ...plugins, ...tuning });
      expect([search.objective, search.bound]).toEqual(
        Array(2).fill(shortestTour(model.costs, 11)),
      );
    }
  });

  test('are kept for solves with other costs', () => {
    const random = new Random(2);
    const { model, plugins, searchFor } = salesman(random, 11);
    const solver = new BranchAndCut(model, new Limits());
    let cuts = 0;
    for (let run = 0; run < 30; run++) {
      const costs = model.costs.map(() => random.integer(1, 100));
      costs.forEach((cost, edge) => solver.lp.setCost(edge, cost));
      const search = searchFor(costs);
      cuts += solver.solve(search, { ...plugins, cutAge: 1 }).cuts;
      expect([search.objective, search.bound]).toEqual(Array(2).fill(shortestTour(costs, 11)));
      expect([solver.lp.model.lowers, solver.lp.model.uppers]).toEqual([
        model.lowers,
        model.uppers,
      ]);
    }
    expect(cuts).toBeGreaterThan(10);
    solver.dispose();
  });
});

test.each([0, 1])('the variable %i is branched on first if it has priority', (favourite) => {
  const model = new MipModel('max');
  for (const part of [0, 1]) {
    const columns = [model.addBinary(10, Number(part === favourite)), model.addBinary(11)];
    model.terms(columns, 2).atMost(3);
  }
  const { search, decode } = pointSearch(model);
  const seen = [];
  const heuristic = ({ values }) => void seen.push([values[0], values[2]].map(Number.isInteger));
  branchAndCut(model, search, { decode, heuristic });
  expect(seen.slice(0, 2)).toEqual([
    [false, false],
    [favourite === 0, favourite === 1],
  ]);
});

test("a heuristic's plan is the answer when the search ends at the root", () => {
  const model = new MipModel('max');
  model.terms([model.addBinary(10), model.addBinary(11)], 2).atMost(3);
  const { search, decode } = pointSearch(model);
  const heuristic = () => decode(Float64Array.of(1, 0));
  branchAndCut(model, search, { decode, heuristic, rootOnly: true });
  expect(search.objective).toBe(10);
});

test('a side can move between solves', () => {
  const model = closeKnapsack(new Random(3), { count: 10, weight: 1000, profit: 1000 });
  const solver = new BranchAndCut(model, new Limits());
  for (const capacity of [4700, -1, 2900, 0, 7600]) {
    model.rowUppers[0] = capacity;
    solver.lp.setSides(0, -Infinity, capacity);
    const { search, decode } = pointSearch(model);
    expect(solver.solve(search, { decode }).bound).toBe(bruteForce(model));
  }
  solver.dispose();
});

test('the root alone gives the LP bound, rounded to the granularity', () => {
  const model = new MipModel('max');
  model.terms([model.addBinary(10), model.addBinary(10)], 4).atMost(7);
  const { search, decode } = pointSearch(model);
  const outcome = branchAndCut(model, search, { decode, rootOnly: true, granularity: 10 });
  expect(outcome).toMatchObject({
    nodes: 1,
    bound: 10,
    rootBound: expect.closeTo(17.5, 9),
    isComplete: false,
  });
  expect(search.figures).toMatchObject({ nodes: 1, rootBound: outcome.rootBound });
});

/** Packing into bins of uneven cost: columns are sets of items, from none at the start. */
function packByPricing(sense, costs: Map<number, number>, count: number) {
  const sign = sense === 'min' ? 1 : -1;
  const items = Array.from({ length: count }, (_, item) => item);
  const model = new MipModel(sense);
  items.forEach(() => model.equals(1));
  const sets = [];
  const breaks = ({ pair, isTogether }, set) =>
    isTogether ? (set & pair) !== 0 && (set & pair) !== pair : (set & pair) === pair;
  const search = new Search({
    sense,
    isWhole: true,
    objective: (bins) => bins.reduce((total, set) => total + sign * costs.get(set), 0),
  });
  const outcome = branchAndCut(model, search, {
    decode(values) {
      const bins = sets.filter((_, column) => values[column] > 0.5);
      return items.every((item) => bins.filter((set) => (set >> item) & 1).length === 1)
        ? bins
        : undefined;
    },
    pricer: {
      price({ duals, costWeight, decisions, addColumn }) {
        let best = { gain: 0 };
        for (const [set, size] of costs) {
          if (decisions.some((decision) => breaks(decision, set))) continue;
          const rows = items.filter((item) => (set >> item) & 1);
          const cost = sign * size;
          const gain = sign * rows.reduce((total, row) => total + duals[row], -costWeight * cost);
          if (gain > best.gain) best = { gain, set, rows, cost };
        }
        if (best.set && addColumn({ ...best, upper: 1 }) >= 0) sets.push(best.set);
        return count * best.gain;
      },
      forbids: (decision, column) => breaks(decision, sets[column]),
    },
    // Ryan and Foster: two items share a bin, or they do not.
    branch({ values }) {
      for (const pair of items.flatMap((to) =>
        items.slice(0, to).map((from) => (1 << from) | (1 << to)),
      )) {
        const share = sets.reduce(
          (total, set, at) => total + ((set & pair) === pair ? values[at] : 0),
          0,
        );
        if (share > 1e-6 && share < 1 - 1e-6)
          return [true, false].map((isTogether) => ({ decision: { pair, isTogether } }));
      }
      return undefined;
    },
  });
  return { ...outcome, objective: search.objective };
}

test.each(['min', 'max'])('branch-and-price finds the best packing (%s)', (sense) => {
  const random = new Random(4);
  let [branched, infeasible] = [0, 0];
  for (let run = 0; run < 16; run++) {
    const weights = Array.from({ length: 9 }, () => random.integer(20, 50));
    const least = run % 2 ? 0 : 75;
    const [costs, best] = [new Map(), [0]];
    for (let set = 1; set < 512; set++) {
      const load = weights.reduce((total, weight, item) => total + ((set >> item) & 1) * weight, 0);
      if (least <= load && load <= 100) costs.set(set, random.integer(100, 120));
      best[set] = Infinity;
      for (const [bin, cost] of costs)
        if ((bin & set) === bin) best[set] = Math.min(best[set], best[set - bin] + cost);
    }
    const optimum = sense === 'min' ? best[511] : -best[511];
    const outcome = packByPricing(sense, costs, 9);
    expect(outcome).toMatchObject({ objective: optimum, bound: optimum, isComplete: true });
    if (outcome.nodes > 1) branched++;
    if (best[511] === Infinity) infeasible++;
  }
  expect(Math.min(branched, infeasible)).toBeGreaterThan(0);
});
