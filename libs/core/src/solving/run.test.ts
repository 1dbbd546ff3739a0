import { expect, test } from 'vitest';
import * as z from 'zod';
import { defineProblem } from '../definition/problem.ts';
import { instanceOf } from '../input/fields.ts';
import { makeRequest } from './request.ts';
import { run } from './run.ts';
import { reject } from './verdict.ts';

/** Pick a number of tenths, at most 10. The tests supply the algorithm, honest or not. */
function solveWith(
  method,
  {
    declared = {},
    options = {},
    surroundings = {},
    objective = (plan) => plan,
    precision = 'exact',
  } = {},
) {
  const algorithm = { guarantee: 'exact', load: async () => method };
  const problem = defineProblem({
    id: 'pick',
    sense: 'max',
    instance: instanceOf('pick', {}),
    solution: z.strictObject({ value: z.number() }),
    verify: (_, { value }) => (value <= 10 ? value : reject('is over 10')),
    model: async () => () => ({
      scale: { factor: 10, precision },
      bound: 1000,
      objective,
      toSolution: (plan) => ({ value: plan / 10 }),
      toPlan: ({ value }) => value * 10,
    }),
    algorithms: {
      auto: { ...algorithm, guarantee: 'gap' },
      exact: algorithm,
      named: { ...algorithm, ...declared },
    },
  });
  return (async () => run(makeRequest(problem, { problem: 'pick' }, options), surroundings))();
}

const claims = (plan, bound) => (_, search) => {
  search.offer(plan);
  search.proveBound(bound);
};

test('a bound that meets the objective, once rounded inward, proves it optimal', async () => {
  expect(await solveWith(claims(100, 100.9))).toMatchObject({
    status: 'optimal',
    objective: 10,
    bound: 10,
    gap: 0,
    guarantee: 1,
    stats: { stop: 'finished' },
  });
});

test('an exact method that leaves a gap claims nothing', async () => {
  const result = await solveWith(claims(99, 100), { options: { algorithm: 'exact' } });
  expect(result).toMatchObject({ status: 'feasible', objective: 9.9, bound: 10, guarantee: null });
});

test("an LP's root bound is reported in the user's units", async () => {
  const { stats } = await solveWith((_, search) => {
    search.offer(100);
    Object.assign(search.figures, { rootBound: 125, nodes: 125 });
  });
  expect(stats).toMatchObject({ rootBound: 12.5, nodes: 125 });
});

test('auto stops at the gap asked for', async () => {
  const result = await solveWith(claims(95, 100), { options: { epsilon: 0.1 } });
  expect(result).toMatchObject({ status: 'feasible', guarantee: 0.9, stats: { stop: 'gap' } });
});

test.each([
  ['a solution that fails the verifier', claims(101, 200), /fails verification/],
  ['a bound that crosses the solution', claims(100, 99), /proved the bound 9.9/],
  [
    'infeasible with a solution',
    (_, search) => (search.offer(1), search.proveInfeasible()),
    /infeasible/,
  ],
])('%s is an internal error', async (_, method, message) => {
  await expect(solveWith(method)).rejects.toMatchObject({
    code: 'internal',
    message: expect.stringMatching(message),
  });
});

test("the objective is the verifier's, whatever the model believes", async () => {
  const result = await solveWith(claims(50, 100), { objective: () => 100 });
  expect(result).toMatchObject({ status: 'feasible', objective: 5, bound: 10 });
});

test.each([
  ['cancelled', { isCancelled: () => true }, {}],
  ['memory', { hasRoomFor: () => false }, {}],
  ['time', {}, { timeLimit: 1e-6 }],
])(
  'a run stopped by %s keeps its best and loses its guarantee',
  async (stop, surroundings, options) => {
    const endless = (_, search) => {
      search.offer(30);
      for (;;) search.limits.spend(1);
    };
    const result = await solveWith(endless, {
      declared: { guarantee: 0.5 },
      options: { algorithm: 'named', ...options },
      surroundings,
    });
    expect(result).toMatchObject({
      status: 'feasible',
      objective: 3,
      bound: 100,
      guarantee: null,
      stats: { stop },
    });
  },
);

test('a phase may run out of memory without ending the run', async () => {
  const method = (_, search) => {
    search.limits.attempt((limits) => limits.reserve(1e12));
    if (!search.shouldStop()) claims(100, 100)(_, search);
  };
  const result = await solveWith(method, { surroundings: { hasRoomFor: (bytes) => bytes < 1e9 } });
  expect(result.status).toBe('optimal');
});

test('an earlier result serves as a start, but a broken one is refused', async () => {
  const start = await solveWith(claims(70, 100));
  expect((await solveWith(claims(10, 100), { options: { start } })).objective).toBe(7);
  await expect(solveWith(() => {}, { options: { start: { value: 11 } } })).rejects.toThrow(
    'is over 10',
  );
});

test.each([
  [{ algorithm: 'exakt' }, {}, 'did you mean "exact"?'],
  [{ algorithm: 'constructor' }, {}, 'has no algorithm'],
  [{ timelimit: 5 }, {}, 'did you mean "timeLimit"?'],
  [{ parameters: { depth: 1 } }, {}, 'unknown field "depth"'],
  [{ algorithm: 'named', epsilon: 0 }, { guarantee: 'epsilon' }, 'use exact for the optimum'],
  [{ algorithm: 'named', start: { value: 1 } }, {}, 'always starts afresh'],
  [
    { algorithm: 'named' },
    { preconditions: [{ needs: 'luck', holds: () => false }] },
    'needs luck; use auto',
  ],
])('the options %j are refused', async (options, declared, message) => {
  await expect(solveWith(() => {}, { options, declared })).rejects.toThrow(message);
});

test('what was found just before a silence is reported before it', async () => {
  const saved = [];
  const method = (_, search) => {
    search.offer(10);
    search.offer(20);
    search.limits.expectSilence();
    expect(saved.at(-1)).toBe(2);
  };
  await solveWith(method, { surroundings: { onResult: ({ objective }) => saved.push(objective) } });
  expect(saved).toContain(2);
});

test.each([
  [90, 0.9],
  [50, null],
])('on a grid, a plan worth %d that is counted as 90 has the guarantee %s', async (plan, ratio) => {
  const settings = { declared: { guarantee: 0.9 }, options: { algorithm: 'named' } };
  const onGrid = { ...settings, precision: 'rounded', objective: () => 90 };
  expect(await solveWith(claims(plan, 100), onGrid)).toMatchObject({ guarantee: ratio });
});
