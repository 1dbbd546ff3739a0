import type { Progress } from '@bracket/core';
import { extentOf } from './axes.ts';
import { drawPlot, type Point } from './curves.ts';
import { WIDTH } from './frame.ts';
import type { Drawing } from './svg.ts';

/** Of a solve's time, and of its range of values. More hides more of its start. */
const EARLY_SHARE = 0.1;

/** The objective and the bound as a solve went on. */
export function drawProgress(all: readonly Progress[], width = WIDTH): Drawing {
  const history = withoutWildStart(all);
  const series = (['objective', 'bound'] as const).map((label) => ({
    label,
    points: history.flatMap((step): Point[] =>
      step[label] === null ? [] : [[step.seconds, step[label]]],
    ),
  }));
  return drawPlot(
    {
      description: 'The objective and the bound over time',
      axes: ['seconds', 'value'],
      series,
      line: 'steps',
      height: 260,
      note:
        history.length < all.length ? 'The first figures are far off, and left out.' : undefined,
    },
    width,
  );
}

/** A solve often starts from an empty plan and a trivial bound, which would flatten all that follows. */
function withoutWildStart(history: readonly Progress[]): readonly Progress[] {
  const rangeOf = (steps: readonly Progress[]) => {
    const values = steps.flatMap(({ objective, bound }) => [objective, bound]);
    const [least, most] = extentOf(values.filter((value) => value !== null));
    return most - least;
  };
  const early = EARLY_SHARE * (history.at(-1)?.seconds ?? 0);
  const start = history.findLastIndex(({ seconds }) => seconds <= early);
  const rest = history.slice(Math.max(0, start));
  return rangeOf(rest) > 0 && rangeOf(rest) < EARLY_SHARE * rangeOf(history) ? rest : history;
}
