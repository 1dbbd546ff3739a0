import type { Target } from '../target.ts';

const reach = (
  name: string,
  family: string,
  parameters: Record<string, number>,
  gap: number,
  seconds: number,
): Target => ({
  name,
  problem: 'buy-at-bulk',
  family,
  parameters,
  options: { epsilon: gap },
  seconds,
  gap,
});

const village = { size: 33, facilities: 104, customers: 604 };

export const targets: Target[] = [
  reach('barabasi-albert, 50 nodes', 'barabasi-albert', { size: 50 }, 0.02, 60),
  reach('barabasi-albert, 100 nodes', 'barabasi-albert', { size: 100 }, 0.12, 60),
  reach('streets, 604 customers, a plan and a bound', 'streets', village, 0.9, 5),
  reach('streets, 604 customers', 'streets', village, 0.3, 120),
];
