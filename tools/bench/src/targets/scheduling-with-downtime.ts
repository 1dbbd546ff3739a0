import type { SolveTarget, Target } from '../target.ts';

type Goal = Omit<SolveTarget, 'problem' | 'family'>;

/** Each goal on both families of a problem of scheduling around a pause. */
export function onBothFamilies(problem: string, goals: Goal[]): Target[] {
  return ['uncorrelated', 'strongly-correlated'].flatMap((family) =>
    goals.map((goal) => ({ ...goal, problem, family, name: `${goal.name}, ${family}` })),
  );
}

const auto = { options: { epsilon: 1e-4 }, seconds: 1, gap: 1e-4 };
const exact = { options: { algorithm: 'exact' }, gap: 0 };

export const targets = onBothFamilies('scheduling-with-downtime', [
  { ...auto, name: 'auto, 10,000 jobs', parameters: { size: 10_000 } },
  { ...auto, name: 'auto, 10,000 resumable jobs', parameters: { size: 10_000, resumable: true } },
  {
    ...exact,
    name: 'exact, 2,000 jobs, R = 100',
    parameters: { size: 2000, range: 100 },
    seconds: 2,
  },
  {
    ...exact,
    name: 'exact, 500 resumable jobs, R = 100',
    parameters: { size: 500, range: 100, resumable: true },
    seconds: 5,
  },
  {
    name: 'fptas to its end, 50 jobs, R = 1e6',
    parameters: { size: 50, range: 1e6 },
    options: { algorithm: 'fptas', epsilon: 0.1, parameters: { shortcut: false } },
    seconds: 10,
  },
]);
