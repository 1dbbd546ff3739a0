import { judge, parse } from '@bracket/core';
import { generateFrom, solveHere, testProblem } from '@bracket/harness';
import { describe, expect, test } from 'vitest';
import { incrementalMulticommodity as problem } from './problem.ts';
import { bruteForce, instances } from './testing/oracle.ts';

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  runs: 15,
  // Totals beyond 1e14 are real numbers.
  tolerance: 1e-9,
  middling: [{ family: 'carrier', parameters: { size: 5, commodities: 18, upgrades: 4 } }],
  large: { family: 'carrier', parameters: { size: 16, commodities: 200, upgrades: 20 } },
});

const arc = (id, cost, capacity?, expansion?) => ({
  id,
  from: id[0],
  to: id[1],
  cost,
  capacity,
  expansion,
});
const trip = (ends, demand) => ({ from: ends[0], to: ends[1], demand });
const network = (arcs, commodities) => ({ problem: problem.id, arcs, commodities });
const idle = arc('yz', 1, 0, 1);
const solve = (instance, algorithm) => solveHere(problem, instance, { algorithm });

test.each([
  ['greedy-largest', 608, ['CD', 'BC', 'AB']],
  ['greedy-smallest', 218, ['AB', 'BC', 'CD']],
  // The score ignores capacities, so CD is credited with a path over lanes that are not built.
  ['greedy-cost-reduction', 608, ['CD', 'BC', 'AB']],
  ['reroute', 608, ['CD', 'BC', 'AB']],
])("%s on the paper's Figure 1", async (algorithm, objective, order) => {
  const lanes = [
    arc('AB', 98, 0, 1),
    arc('BC', 1, 0, 2),
    arc('CD', 1, 0, 3),
    arc('AD', 300),
    arc('BD', 4),
    arc('CD2', 3),
  ];
  const result = await solve(
    network(lanes, [trip('AD', 1), trip('BD', 1), trip('CD', 1)]),
    algorithm,
  );
  expect(result).toMatchObject({ objective, solution: { order } });
});

describe.each(Object.keys(problem.algorithms))('%s', (algorithm) => {
  test('fills an arc exactly with decimals', async () => {
    const instance = network(
      [arc('ab', 1, 0.3), arc('ab2', 9), idle, arc('zy', 1, 0, 1)],
      [trip('ab', 0.1), trip('ab', 0.2)],
    );
    expect((await solve(instance, algorithm)).objective).toBe(0.3);
  });

  test('passes over first upgrades that leave the network unroutable', async () => {
    const lanes = [arc('xy', 1, 0, 9), arc('ab', 2, 1, 2), idle];
    expect(await solve(network(lanes, [trip('ab', 3)]), algorithm)).toMatchObject({
      objective: 12,
    });
    expect((await solve(network(lanes, [trip('ab', 4)]), algorithm)).status).toBe('infeasible');
  });

  test('needs few nodes where an arc is too small by one unit in a billion', async () => {
    const lanes = [arc('ab', 1, 1e9), arc('ab2', 2), arc('ba', 0), idle, arc('zy', 1, 0, 1)];
    const { objective, stats } = await solve(
      network(lanes, [trip('ab', 5e8), trip('ab', 5e8 + 1)]),
      algorithm,
    );
    expect(objective).toBe(15e8 + 1);
    expect(stats.nodes ?? 0).toBeLessThan(10);
  });

  test('has no period with one upgrade, whatever the demand', async () => {
    const result = await solve(network([arc('ab', 1, 0, 1)], [trip('ba', 5)]), algorithm);
    expect(result).toMatchObject({ status: 'optimal', objective: 0, solution: { periods: [] } });
  });
});

describe.each(['greedy-cost-reduction', 'reroute'])('the savings of %s', (algorithm) => {
  test('are weighted by demand', async () => {
    const lanes = [arc('ab', 0, 0, 1), arc('ab2', 10), arc('cd', 0, 0, 9), arc('cd2', 2)];
    const result = await solve(network(lanes, [trip('ab', 0.5), trip('cd', 9)]), algorithm);
    expect(result).toMatchObject({ objective: 5, solution: { order: ['cd', 'ab'] } });
  });

  test('move a commodity that shares a full arc with its old path, and none to a dearer one', async () => {
    const lanes = [
      arc('sa', 1, 1),
      arc('ab', 1, 0, 5),
      arc('ab2', 5),
      arc('sb', 1, 0.5),
      arc('as', 0),
      idle,
    ];
    const result = await solve(network(lanes, [trip('sb', 1), trip('sb', 0.5)]), algorithm);
    expect(result.objective).toBe(2.5);
  });

  test('strip the cycle from a walk through the upgraded arc', async () => {
    const lanes = [
      arc('ac', 0, 0, 5),
      arc('ca', 0),
      arc('ab', 1, 0, 1),
      arc('ab2', 7),
      arc('zy', 1, 0, 1),
    ];
    const { solution } = await solve(network(lanes, [trip('ab', 1)]), algorithm);
    expect(solution.order.slice(0, 2)).toEqual(['ac', 'ab']);
    expect(solution.periods.map(({ routes }) => routes[0].arcs)).toEqual([['ab2'], ['ab']]);
  });
});

test('a commodity with very many short paths, all blocked, is still routed exactly', async () => {
  const ladder = [...'abcdefg'].flatMap((from, at) =>
    [1, 2].map((copy) => arc(`${from}${'bcdefgh'[at]}${copy}`, 1)),
  );
  const lanes = [...ladder, arc('ht', 1, 3), arc('at', 50, 2), idle, arc('zy', 1, 0, 1)];
  expect(await solve(network(lanes, [trip('at', 2), trip('ht', 3)]), 'exact')).toMatchObject({
    status: 'optimal',
    objective: 103,
  });
});

test('an upgraded capacity of 16 digits has no room for one unit more', async () => {
  const lanes = [arc('ab', 0, 2e9, 0.000001), arc('ab2', 2), idle];
  const { solution } = await solve(network(lanes, [trip('ab', 2e9), trip('ab', 0.000002)]), 'mip');
  expect(solution.periods[0].routes.map(({ arcs }) => arcs)).toContainEqual(['ab2']);
});

test('the verifier names an overloaded arc, and the schema a missing capacity', () => {
  const instance = parse(problem.instance, network([arc('ab', 1, 1, 1), idle], [trip('ab', 2)]));
  const periods = [{ routes: [{ commodity: 1, arcs: ['ab'] }] }];
  expect(judge(problem, instance, { order: ['yz', 'ab'], periods }).reason).toMatch(
    /"ab" carries 2, more than its capacity of 1/,
  );
  expect(() => parse(problem.instance, network([arc('ab', 1, undefined, 1)], []))).toThrow(
    /arcs\[0\].capacity: is missing/,
  );
});

test('auto comes within 0.5% on a carrier with 200 commodities', async () => {
  const parameters = { size: 16, commodities: 200, upgrades: 20 };
  const instance = generateFrom(problem, { family: 'carrier', parameters });
  const { gap } = await solveHere(problem, instance, { epsilon: 0.005, timeLimit: 100 });
  expect(gap).toBeLessThanOrEqual(0.005);
});

test.each(Object.keys(problem.algorithms))(
  '%s fits three thirds beside a billion',
  async (algorithm) => {
    const lanes = [arc('ab', 1, 1), arc('cd', 0), idle, arc('xz', 1, 0, 1)];
    const trips = [trip('ab', 1 / 3), trip('ab', 1 / 3), trip('ab', 1 / 3), trip('cd', 1e9)];
    expect((await solve(network(lanes, trips), algorithm)).objective).toBeCloseTo(1, 9);
  },
);
