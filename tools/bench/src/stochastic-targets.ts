import { generate, solve } from '@bracket/engine';
import type { Target } from './target.ts';

type Application = 'stochastic-inventory' | 'cash-management';

const SCHEMES = ['fptas-step', 'fptas-slope', 'fptas'] as const;
const EXPONENTS = [1, 2, 3];

/** How many instances the paper draws of each of its 54 classes. */
const PER_CLASS = 20;
const CLASSES = [5, 10, 20].flatMap((size) =>
  [100, 1000, 10_000].flatMap((range) =>
    [5, 10].flatMap((outcomes) =>
      EXPONENTS.map((exponent) => ({ size, range, outcomes, exponent })),
    ),
  ),
);

/** The largest class of Halman, Nannicini and Orlin 2013. */
export function largestClass(problem: Application | 'convex-stochastic-dp'): Target[] {
  return EXPONENTS.flatMap((exponent) => {
    const run = {
      problem,
      parameters: { size: 20, range: 10_000, outcomes: 10, exponent },
      seconds: 2,
    };
    const name = `T = 20, M = 10,000, N = 10, d = ${exponent}`;
    return [
      { ...run, name: `exact, ${name}`, options: { algorithm: 'exact' }, gap: 0 },
      { ...run, name: `fptas at 0.001, ${name}`, options: { algorithm: 'fptas', epsilon: 0.001 } },
    ];
  });
}

/** Their table 1: the error of each scheme's value, and beside it that of its policy. */
export function errorTable(problem: Application, quickPerClass = PER_CLASS): Target[] {
  let solved: ReturnType<typeof solveClasses> | undefined;
  return [0.1, 0.01, 0.001].flatMap((epsilon) =>
    SCHEMES.map((algorithm) => ({
      name: `error table, ${algorithm} at ${epsilon}`,
      problem,
      goal: `within ${100 * epsilon}%`,
      async measure({ isFull }) {
        const perClass = isFull ? PER_CLASS : quickPerClass;
        const values: number[] = [];
        const policies: number[] = [];
        for (const { instance, optimum } of await (solved ??= solveClasses(problem, perClass))) {
          const { objective, stats } = await solve(instance, {
            algorithm,
            epsilon,
            timeLimit: 600,
          });
          values.push(Number(stats.approximateValue) / optimum - 1);
          policies.push(Number(objective) / optimum - 1);
        }
        return {
          figure: `value ${describe(values)}; policy ${describe(policies)}`,
          isMet: [...values, ...policies].every((error) => error >= -1e-9 && error <= epsilon),
        };
      },
    })),
  );
}

async function solveClasses(problem: Application, perClass: number) {
  const solved = [];
  for (let seed = 0; seed < perClass * CLASSES.length; seed++) {
    const instance = generate(problem, { seed, parameters: CLASSES[seed % CLASSES.length] });
    const { objective, status } = await solve(instance, { algorithm: 'exact' });
    if (objective === null || status !== 'optimal') throw new Error('the optimum is not known');
    solved.push({ instance, optimum: objective });
  }
  return solved;
}

function describe(errors: number[]): string {
  const percent = (share: number) => `${(100 * Math.max(0, share)).toFixed(3)}%`;
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  return `${percent(mean)} (worst ${percent(Math.max(...errors))})`;
}
