import { asPercent, asSeconds, type Result } from '@bracket/core';

/** To eight digits, or to the cent if that is more. A download has them all. */
export function formatNumber(value: number | null): string {
  if (value === null) return '–';
  const digits =
    Math.abs(value) < 1e6 ? { maximumSignificantDigits: 8 } : { maximumFractionDigits: 2 };
  return value.toLocaleString('en', digits);
}

export function formatGap(gap: number | null): string {
  return gap === null ? '–' : asPercent(gap);
}

export function formatSeconds(seconds: number | null): string {
  return seconds === null ? '–' : asSeconds(seconds);
}

export function formatTime(time: string, timeZone?: string): string {
  return new Date(time).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone,
  });
}

export function verdictOf({
  status,
  gap,
}: {
  status: Result['status'];
  gap: number | null;
}): string {
  switch (status) {
    case 'optimal':
      return 'Proved best';
    case 'feasible':
      return gap === null ? 'A valid plan' : `At most ${formatGap(gap)} from the best`;
    case 'infeasible':
      return 'Proved impossible: no plan meets all the rules';
    case 'unbounded':
      return 'There is no best plan: it can be made better without end';
    case 'unknown':
      return 'Stopped before it found a plan';
  }
}
