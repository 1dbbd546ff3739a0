import { generateFrom, solveHere } from '@bracket/harness';
import { expect, test, vi } from 'vitest';
import { robustPrizeCollecting as problem } from './problem.ts';

const seen = vi.hoisted(() => ({ nodes: 0, violated: 0 }));

// The rounding is called once a node's cutting has ended. In its place, separate once more.
vi.mock('./rounding.ts', () => ({
  rounding:
    (_network, _search, { trees }) =>
    ({ values }) => {
      seen.nodes++;
      trees.separate({
        values,
        addCut({ columns, coefficients, lower = -Infinity, upper = Infinity }) {
          const sum = columns.reduce(
            (total, at, place) => total + values[at] * coefficients[place],
            0,
          );
          if (sum < lower - 0.01 || sum > upper + 0.01) seen.violated++;
          return -1;
        },
      });
    },
}));

test('branch-and-cut leaves no node of its search with a violated cut', async () => {
  const parameters = { size: 50, customers: 20, spread: 0.8, edgeGamma: 5, nodeGamma: 5 };
  const instance = generateFrom(problem, { family: 'uniform-prizes', parameters, seed: 3 });
  const { status } = await solveHere(problem, instance, { algorithm: 'branch-and-cut' });
  expect(status).toBe('optimal');
  expect(seen.nodes).toBeGreaterThan(1);
  expect(seen.violated).toBe(0);
});
