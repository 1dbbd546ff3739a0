import { judge, parse } from '@bracket/core';
import { generateFrom, solveHere, testProblem } from '@bracket/harness';
import { expect, test } from 'vitest';
import { allTotals, smallInstances } from '../scores/testing/small.ts';
import { cardinalityKnapsackFront as problem } from './problem.ts';
import { bruteForce } from './testing/brute-force.ts';

const of = (maxItems, profits) => ({
  problem: problem.id,
  maxItems,
  items: profits.map((own) => ({ profits: own })),
});
const pointsOf = async (instance, options) =>
  (await solveHere(problem, instance, options)).solution.front.map(({ profits }) => profits);
const covers = (one, other, share = 1) => one.every((value, axis) => value >= share * other[axis]);

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: smallInstances(problem.id),
  bruteForce,
  middling: [
    { family: 'conflicting', parameters: { size: 24, range: 1e6 } },
    { family: 'uncorrelated', parameters: { size: 18, scores: 3 } },
  ],
  large: { family: 'conflicting', parameters: { size: 400, range: 1e6 } },
  runs: 30,
});

test.each([2, 3, 4])(
  'with %i scores, exact methods give every point and the schemes cover each',
  async (scores) => {
    const instance = generateFrom(problem, {
      family: 'conflicting',
      parameters: { size: 12, scores },
    });
    const all = allTotals(instance);
    const front = all.filter(
      (point) => !all.some((other) => covers(other, point) && !covers(point, other)),
    );
    for (const algorithm of ['auto', 'exact', 'dp']) {
      expect(new Set((await pointsOf(instance, { algorithm })).map(String))).toEqual(
        new Set(front.map(String)),
      );
    }
    for (const algorithm of ['fptas', 'multiobjective-fptas']) {
      const points = await pointsOf(instance, { algorithm, epsilon: 0.6 });
      expect(points.length).toBeLessThan(front.length);
      expect(front.filter((point) => !points.some((own) => covers(own, point, 0.4)))).toEqual([]);
    }
  },
);

test.each(['auto', 'exact', 'dp'])(
  '%s lists points that add no volume, and none twice',
  async (algorithm) => {
    const instance = of(1, [
      [9, 0, 0],
      [0, 8, 0],
      [4, 4, 0],
      [4, 4, 0],
      [3, 4, 0],
    ]);
    expect(await pointsOf(instance, { algorithm })).toEqual([
      [9, 0, 0],
      [4, 4, 0],
      [0, 8, 0],
    ]);
  },
);

test.each([
  [
    [
      [2, [3, 3]],
      [1, [5, 1]],
    ],
    /front\[1\]: is out of order/,
  ],
  [
    [
      [2, [3, 3]],
      [3, [2, 2]],
    ],
    /front\[1\]: an earlier point/,
  ],
  [[[2, [3, 4]]], /front\[0\]\.profits: the items add up to 3, 3/],
  [[[7, [3, 3]]], /front\[0\]\.items\[0\]: 7 is not/],
])('a faulty front is refused: %j', (points, message) => {
  const instance = parse(
    problem.instance,
    of(1, [
      [5, 1],
      [3, 3],
      [2, 2],
    ]),
  );
  const front = points.map(([item, profits]) => ({ items: [item], profits }));
  expect(JSON.stringify(judge(problem, instance, { front }))).toMatch(message);
});
