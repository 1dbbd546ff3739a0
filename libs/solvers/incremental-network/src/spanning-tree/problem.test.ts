import { judge, parse, Random } from '@bracket/core';
import { generateFrom, solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bestOrder, cheapestBasis, costs } from '../exchanges/testing/oracle.ts';
import { incrementalSpanningTree as problem } from './problem.ts';

function isForest(edges) {
  const parents = new Map();
  const root = (node) => (parents.has(node) ? root(parents.get(node)) : node);
  return edges.every(
    ({ from, to }) => root(from) !== root(to) && parents.set(root(from), root(to)),
  );
}

const instances = fc.tuple(costs, fc.integer({ min: 1, max: 5 })).chain(([cost, size]) => {
  const edge = fc.record({
    from: fc.nat(size - 1),
    to: fc.nat(size - 1),
    cost,
    existing: fc.boolean(),
  });
  return fc
    .tuple(
      fc.array(cost, { minLength: size - 1, maxLength: size }),
      fc.array(edge, { maxLength: 8, size: 'max' }),
      fc.option(fc.nat(9), { nil: undefined }),
    )
    .map(([path, edges, horizon]) => ({
      problem: problem.id,
      horizon,
      edges: [
        ...edges,
        ...path.map((cost, at) => ({
          from: at,
          to: at + 1,
          cost,
          existing: edges.length !== 3 || at > 0,
        })),
      ],
    }));
});

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce({ edges, horizon }) {
    const nodes = new Set(edges.flatMap(({ from, to }) => [from, to]));
    return bestOrder(edges, horizon, isForest, Math.max(0, nodes.size - 1));
  },
  runs: 40,
  isAlwaysExact: true,
  middling: [
    { family: 'random', parameters: { size: 150 } },
    { family: 'path', parameters: { size: 150, range: 3 } },
  ],
  large: { family: 'random', parameters: { size: 4000 } },
});

const generated = (family, parameters, seed = 0) =>
  parse(problem.instance, generateFrom(problem, { family, parameters, seed }));

describe.each(Object.keys(problem.algorithms).slice(2))('the exchanges of %s', (algorithm) => {
  test('lead from tree to tree, gain, and build nothing that exists, under ties', async () => {
    for (let seed = 0; seed < 40; seed++) {
      const instance = generated('random', { size: 12, range: 3 }, seed);
      for (const edge of instance.edges.slice(11, 16)) edge.existing = true;
      const { solution } = await solveHere(problem, instance, { algorithm });
      const edge = (id) => instance.edges[id - 1];
      const tree = new Set(solution.initial);
      for (const { remove, add } of solution.exchanges) {
        expect(tree.delete(remove)).toBe(true);
        expect(isForest([...tree.add(add)].map(edge))).toBe(true);
        expect(edge(add).existing).toBe(false);
        expect(edge(add).cost).toBeLessThan(edge(remove).cost);
      }
    }
  });

  test('are ordered by gains that doubles cannot tell apart', async () => {
    // The third edge cancels the huge costs, so the last digit of a gain decides the total.
    for (const [old, fresh, optimum] of [
      [[1e17, 1e17, -1e17], [1, 2], 4],
      [[1e9, 1e9, -1e9], [1e-8, 2e-8], 4e-8],
      [[1, 2, 1e17], [-1e17, -1e17], 4],
      [[2, 1, 1e17], [-1e17, -1e17], 4],
    ]) {
      const edges = [
        ...old.map((cost, at) => ({ from: at, to: 3, cost, existing: true })),
        ...fresh.map((cost, at) => ({ from: at, to: 3, cost })),
      ];
      const result = await solveHere(problem, { problem: problem.id, edges }, { algorithm });
      expect(result).toMatchObject({ status: 'optimal', objective: optimum });
    }
  });
});

test.each([1, -3])(
  'the sweep takes the dearest potential edge of a cycle, at a cost of %i',
  async (cost) => {
    const edges = [
      { from: 'a', to: 'b', cost },
      { from: 'b', to: 'c', cost: cost + 1, existing: true },
      { from: 'a', to: 'c', cost: cost + 2, existing: true },
    ];
    const { solution } = await solveHere(
      problem,
      { problem: problem.id, edges },
      { algorithm: 'exchange-sweep' },
    );
    expect(solution.exchanges).toEqual([{ remove: 3, add: 1 }]);
  },
);

test('of two equal existing edges, neither is built', async () => {
  const edge = { from: 'a', to: 'b', cost: 1, existing: true };
  const instance = { problem: problem.id, edges: [edge, edge], horizon: 1 };
  const { solution } = await solveHere(problem, instance, { algorithm: 'quickest-to-ultimate' });
  expect(solution.order).toEqual([]);
});

test('each period meets the Lagrangian bound on trees with so many new edges', async () => {
  const instance = generated('random', { size: 30 });
  const { solution } = await solveHere(problem, instance);
  const [, ...rows] = problem.view(instance, solution).tables[0].rows;
  expect(rows.length).toBeGreaterThan(10);
  for (const [period, , , gain, cost] of rows) {
    const priced = instance.edges.map((edge) => ({
      ...edge,
      cost: edge.cost + (edge.existing ? 0 : gain),
    }));
    expect(cheapestBasis(priced, isForest).cost.toNumber() - gain * period).toBe(cost);
  }
});

test('the verifier values any order as a tree for each period would', () => {
  for (let seed = 0; seed < 10; seed++) {
    const instance = { ...generated('path', { size: 10, range: 9 }, seed), horizon: 5 * seed };
    const order = new Random(seed).shuffle(Array.from({ length: 31 }, (_, at) => at + 10)).slice(6);
    let total = 0;
    for (let period = 0; period <= instance.horizon; period++) {
      const there = instance.edges.filter(
        ({ existing }, at) => existing || order.slice(0, period).includes(at + 1),
      );
      total += cheapestBasis(there, isForest).cost.toNumber();
    }
    expect(problem.verify(instance, { order })).toBe(total);
  }
});

test('a long path overflows no stack, and its total may pass 2^53', async () => {
  const result = await solveHere(
    problem,
    generated('path', { size: 30_000, density: 2, range: 1e9 }),
  );
  expect(result.status).toBe('optimal');
  expect(result.objective).toBeGreaterThan(2 ** 53);
});

test('a node that only the list names makes the instance infeasible', async () => {
  const raw = { problem: problem.id, nodes: [{ id: 1 }, { id: 2 }], edges: [] };
  expect((await solveHere(problem, raw)).status).toBe('infeasible');
  expect(judge(problem, parse(problem.instance, raw), { order: [] }).reason).toMatch(
    /connect 2 to 1/,
  );
});
