import { judge, parse } from '@bracket/core';
import { amounts, expectSound, generateFrom, solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { smallNetworks } from '../trees/testing/small-networks.ts';
import { Chart } from './chart.ts';
import { searchFront } from './exact/exact.ts';
import { liftedCover } from './methods/knapsack-cuts.ts';
import { biobjectivePrizeCollecting } from './problem.ts';
import { bruteForce } from './testing/brute-force.ts';

// On instances as small as these, `exact` would always take its program on subsets.
const { algorithms } = biobjectivePrizeCollecting;
const boxes = {
  ...algorithms.exact,
  load: async () => (network, search) => Chart.draw(network, search, searchFront),
};
const problem = { ...biobjectivePrizeCollecting, algorithms: { ...algorithms, boxes } };

const instances = fc
  .tuple(amounts, amounts, fc.boolean())
  .chain(([cost, prize, hasNodeCosts]) =>
    smallNetworks(
      fc.record({ prize, cost: hasNodeCosts ? cost : fc.constant(0) }, { requiredKeys: ['cost'] }),
      fc.record({ cost }),
    ).map((network) => ({ problem: problem.id, ...network })),
  );

const flipped = {
  startingSolutions: false,
  guidedBranching: false,
  cutPool: false,
  knapsackCuts: true,
  pathCuts: true,
};
const methods = ['epsilon-constraint', 'binary-search', 'two-phase', 'chebyshev', 'sylva-crema'];

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  runs: 8,
  algorithms: Object.fromEntries(
    methods.map((name) => [
      name,
      { suits: ({ nodes }) => nodes.length <= 6 || nodes.length === 16 },
    ]),
  ),
  middling: [
    { family: 'uniform-prizes', parameters: { size: 16, density: 1.5, customers: 4 } },
    { family: 'corridor', parameters: { size: 3 } },
  ],
  large: { family: 'corridor', parameters: { size: 20 } },
});

describe.each([...methods, 'exact', 'boxes'])('%s', (algorithm) => {
  const pairs = async (prizes, edges, fields = {}) => {
    const instance = {
      problem: problem.id,
      nodes: prizes.map((prize, id) => ({
        id,
        ...(typeof prize === 'number' ? { prize } : prize),
      })),
      edges: edges.map(([from, to, cost]) => ({ from, to, cost })),
      ...fields,
    };
    const parameters = methods.includes(algorithm) ? { pathCuts: true } : {};
    const { status, solution } = await solveHere(problem, instance, { algorithm, parameters });
    expect(status).toBe('optimal');
    return solution.front.map(({ cost, prize }) => `${cost}:${prize}`).join(' ');
  };

  test.each([
    ['two nodes have two points', [1, 1], [[0, 1, 1]], {}, '0:1 1:2'],
    [
      'a point far off the hull',
      [0, 1, 1],
      [
        [0, 1, 499],
        [1, 2, 1],
      ],
      { root: 0 },
      '0:0 499:1 500:2',
    ],
    [
      'free edges, and a part that is cut off',
      [1, 2, 4, 5],
      [
        [0, 1, 0],
        [1, 2, 3],
      ],
      {},
      '0:5 3:7',
    ],
    [
      'a path through a plain node of low number',
      [0, 2, 3],
      [
        [1, 0, 1],
        [0, 2, 1],
      ],
      {},
      '0:3 2:5',
    ],
    [
      'the first node has a cost too',
      [{ prize: 4, cost: 2 }, { cost: 1 }],
      [[0, 1, 0]],
      {},
      '1:0 2:4',
    ],
    [
      '0.1 + 0.2 ties with 0.3',
      [0, 1, 1, 2],
      [
        [0, 1, 0.1],
        [0, 2, 0.2],
        [0, 3, 0.3],
      ],
      { root: 0 },
      '0:0 0.1:1 0.3:2 0.4:3 0.6:4',
    ],
  ])('%s', async (_, prizes, edges, fields, front) => {
    expect(await pairs(prizes, edges, fields)).toBe(front);
  });
});

test.each(methods)('%s is right with its accelerations switched', async (algorithm) => {
  const property = fc.asyncProperty(instances, async (instance) => {
    const checked = parse(problem.instance, instance);
    fc.pre(algorithms[algorithm].preconditions?.[0].holds(checked) ?? true);
    const result = await solveHere(problem, instance, { algorithm, parameters: flipped });
    expectSound(problem, instance, result, bruteForce(checked));
    expect(result.status).toBeOneOf(['optimal', 'infeasible']);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.HARNESS_RUNS ?? 8) });
});

test('a point that is lost in the rounding of the area is still found', async () => {
  const nodes = [0, 1, 3e12].map((prize, id) => ({ id, prize }));
  const edges = [
    { from: 0, to: 1, cost: 2e12 },
    { from: 0, to: 2, cost: 2e12 + 1 },
  ];
  const { solution } = await solveHere(
    problem,
    { problem: problem.id, root: 0, nodes, edges },
    { algorithm: 'boxes' },
  );
  expect(solution.front.map(({ prize }) => prize)).toEqual([0, 1, 3e12, 3e12 + 1]);
});

test('a stopped run gives the points that it has, with a bound', async () => {
  const instance = generateFrom(problem, { family: 'corridor', parameters: { size: 8 } });
  let polls = 0;
  const result = await solveHere(problem, instance, {}, { isCancelled: () => polls++ > 60 });
  expect(result).toMatchObject({ status: 'feasible', stats: { stop: 'cancelled' } });
  expect(result.solution.front.length).toBeGreaterThan(20);
  expect(result.bound).toBeGreaterThan(0);
});

test('a member of a cover is not counted again as its extension', () => {
  expect(liftedCover(Float64Array.of(5, 3), Int32Array.of(0))).toEqual([1, 0]);
  expect(liftedCover(Float64Array.of(3, 2, 2, 5, 3), Int32Array.of(0, 1, 2))).toEqual([
    1, 1, 1, 2, 1,
  ]);
});

test('amounts too far apart to be counted exactly are refused', async () => {
  const nodes = [0.000333, 1e14].map((cost, id) => ({ id, cost }));
  await expect(solveHere(problem, { problem: problem.id, nodes, edges: [] })).rejects.toThrow(
    /the costs need more than 14 digits/,
  );
});

test('faults name their place', async () => {
  const instance = { problem: problem.id, nodes: [{ id: 1, prize: 1 / 3 }], edges: [] };
  await expect(solveHere(problem, instance)).rejects.toThrow(
    /nodes\[0\]\.prize: has more than 6 decimal/,
  );
  const checked = parse(problem.instance, { ...instance, nodes: [{ id: 1 }] });
  const front = [{ cost: 0, prize: 0, nodes: [2], edges: [] }];
  expect(judge(problem, checked, { front }).reason).toBe(
    'front[0].nodes[0]: 2 is not in the instance',
  );
});
