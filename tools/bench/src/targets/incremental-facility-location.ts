import type { Target } from '../target.ts';

const village = { size: 33, facilities: 105, customers: 604 };
const town = { size: 85, facilities: 891, customers: 4275 };

const reach = (name: string, parameters: Record<string, number>, gap: number, seconds: number) => ({
  name,
  problem: 'incremental-facility-location',
  family: 'streets',
  parameters,
  options: { epsilon: gap },
  seconds,
  gap,
});

export const targets: Target[] = [
  ...[50, 75, 90].map((percent) =>
    reach(
      `604 customers, 1 period at ${percent}%`,
      { ...village, periods: 1, coverage: percent / 100 },
      0.05,
      30,
    ),
  ),
  reach('604 customers, 3 periods', village, 0.1, 60),
  reach('4,275 customers, 3 periods', town, 0.15, 180),
];
