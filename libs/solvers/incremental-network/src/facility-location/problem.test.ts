import { judge, parse } from '@bracket/core';
import { generateFrom, solveHere, testProblem } from '@bracket/harness';
import { loadHighs, solveMip } from '@bracket/mip';
import { describe, expect, test } from 'vitest';
import { flowModel } from './auto/flows.ts';
import { greedy } from './plans/greedy.ts';
import { incrementalFacilityLocation } from './problem.ts';
import { bruteForce, instances } from './testing/oracle.ts';

// The annealing finds the optimum of small instances first, and would hide a model that lacks it.
async function flowsAlone(task, search) {
  greedy(task, search);
  if (search.shouldStop()) return;
  await loadHighs();
  const { model, settings } = flowModel(task, search.limits);
  solveMip(model, search, settings);
}
const { algorithms } = incrementalFacilityLocation;
const problem = {
  ...incrementalFacilityLocation,
  algorithms: { ...algorithms, flows: { ...algorithms.exact, load: async () => flowsAlone } },
};

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  runs: 10,
  // Discounted totals are real numbers.
  tolerance: 1e-9,
  middling: [
    {
      family: 'streets',
      parameters: { size: 4, facilities: 4, customers: 7, nearest: 2, periods: 2 },
    },
  ],
  large: {
    family: 'streets',
    parameters: { size: 15, facilities: 30, customers: 100, nearest: 8 },
  },
  algorithms: { 'branch-and-cut-covers': { options: [{}, { parameters: { exactCovers: true } }] } },
});

const edge = (ends, cost, maintenance = 0) => ({
  id: ends,
  from: ends[0],
  to: ends[1],
  cost,
  maintenance,
});
const link = (facility, customer, cost = 0) => ({ facility, customer, cost });
const town = (fields) => ({ problem: problem.id, root: 'r', ...fields });

const retiring = town({
  edges: [edge('ra', 4, 1), edge('ab', 3, 6)],
  facilities: [
    { id: 'a', cost: 2, maintenance: 3 },
    { id: 'b', cost: 6, maintenance: 1 },
  ],
  customers: [{ demand: 10 }, { demand: 30 }],
  connections: [link('a', 1, 1), link('b', 1, 1), link('b', 2, 2)],
  periods: [{ coverage: 10 }, { coverage: 40 }],
});

describe.each(Object.keys(problem.algorithms).filter((name) => name !== 'greedy'))(
  '%s',
  (algorithm) => {
    const solve = (instance) => solveHere(problem, instance, { algorithm });

    test('retires a facility where that pays', async () => {
      const { objective, solution } = await solve(retiring);
      expect(objective).toBe(31);
      expect(solution.periods.map(({ facilities }) => facilities)).toEqual([['a'], ['b']]);
    });

    test('builds an edge once that two periods use in opposite directions', async () => {
      const { objective, solution } = await solve(
        town({
          edges: [edge('ra', 0, 1), edge('ab', 5), edge('rb', 6)],
          facilities: [
            { id: 'a', cost: 0 },
            { id: 'b', cost: 0 },
          ],
          customers: [{ demand: 1 }, { demand: 1 }],
          connections: [link('a', 1), link('b', 2)],
          periods: [
            { coverage: 2, maintenanceFactor: 0 },
            { coverage: 2, maintenanceFactor: 9 },
          ],
          discountRate: 1,
        }),
      );
      expect(objective).toBe(5 / 2 + 6 / 4);
      expect(solution.periods.map(({ edges }) => edges)).toEqual([
        ['ra', 'ab'],
        ['ab', 'rb'],
      ]);
    });

    test('needs few nodes where a coverage is missed by one unit in a billion', async () => {
      const { objective, stats } = await solve({
        ...retiring,
        customers: [{ demand: 1e9 }, { demand: 1e9 + 1 }],
        periods: [{ coverage: 1e9 + 1 }, { coverage: 1 }],
      });
      expect(objective).toBe(31);
      expect(stats.nodes ?? 0).toBeLessThan(30);
    });

    test('meets a decimal coverage exactly, from the root, and ignores a site on no edge', async () => {
      const instance = town({
        edges: [],
        facilities: [
          { id: 'r', cost: 3 },
          { id: 'x', cost: 0 },
        ],
        customers: [{ demand: 0.1 }, { demand: 0.7 }, { demand: 5 }],
        connections: [link('r', 1), link('r', 2), link('x', 3)],
        periods: [{ coverage: 0.8 }, { coverage: 0 }],
      });
      expect(await solve(instance)).toMatchObject({ status: 'optimal', objective: 3 });
      expect((await solve({ ...instance, periods: [{ coverage: 0.81 }] })).status).toBe(
        'infeasible',
      );
    });
  },
);

test('the view says what to build and retire, and what each period costs', async () => {
  const { solution } = await solveHere(problem, retiring);
  const { summary, tables } = problem.view(parse(problem.instance, retiring), solution);
  expect(summary[1]).toMatch(
    /build 1 edge, 1 facility and 2 connections for 12, pay 8 for maintenance/,
  );
  expect(tables[1].rows).toContainEqual([2, 'retire', 'facility', 'a', 0]);
});

test('the verifier rejects a facility that is cut off, though it serves nobody', () => {
  const use = {
    edges: ['ra'],
    facilities: ['a', 'b'],
    assignments: [{ customer: 1, facility: 'a' }],
  };
  const { reason } = judge(problem, parse(problem.instance, retiring), { periods: [use, use] });
  expect(reason).toBe('periods[0].facilities[1]: "b" is not connected to the root');
});

test.each([
  [[link('c', 1)], /connections\[0\].facility: "c" is not in facilities/],
  [[link('a', 3)], /connections\[0\].customer: 3 is not in customers/],
  [[link('a', 1), link('a', '1')], /connections\[1\].customer: entry \[0\] has the same pair/],
])('a bad connection is named: %#', (connections, message) => {
  expect(() => parse(problem.instance, { ...retiring, connections })).toThrow(message);
});

test('annealing and dual ascent alone come within 8% on a village', async () => {
  const parameters = { size: 15, facilities: 25, customers: 120, nearest: 10 };
  const instance = generateFrom(problem, { family: 'streets', parameters });
  const { gap, stats } = await solveHere(problem, instance, { epsilon: 0.08, timeLimit: 100 });
  expect(gap).toBeLessThanOrEqual(0.08);
  expect(stats.nodes).toBeUndefined();
});

describe('beside a demand of a billion', () => {
  const solve = (demand) =>
    solveHere(
      problem,
      town({
        edges: [],
        facilities: [{ id: 'r', cost: 0 }],
        customers: [{ demand }, { demand }, { demand }, { demand: 1e9 }],
        connections: [link('r', 1, 1), link('r', 2, 1), link('r', 3, 1), link('r', 4, 100)],
        periods: [{ coverage: 1 }],
      }),
    );

  test('three thirds meet a coverage of 1', async () => {
    expect(await solve(1 / 3)).toMatchObject({ status: 'optimal', objective: 3 });
  });

  test('a shortfall too small for the grid is refused, not passed over', async () => {
    await expect(solve(1 / 3 - 1e-8)).rejects.toMatchObject({ code: 'too-large' });
  });
});
