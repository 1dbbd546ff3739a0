import { reject } from '@bracket/core';
import { totalsOf, wholeScores } from '../scores/scores.ts';
import { checkSelection } from '../scores/selection.ts';
import { byFallingTotals, Skyline } from '../scores/skyline.ts';
import type { Instance, Solution } from './schema.ts';
import { realVolumeOf, volumeOf } from './volume.ts';

export function verify(instance: Instance, { front }: Solution): number {
  const { scores, scale } = wholeScores(instance);
  const checked = front.map((point, at) => checkSelection(instance, point, ['front', at]));
  const points = checked.map(({ chosen }) => totalsOf(scores, chosen));
  const skyline = new Skyline(scores.profits.length);
  points.forEach((point, at) => {
    const isInOrder = at === 0 || byFallingTotals(points[at - 1], point) <= 0;
    if (isInOrder && skyline.admit(point)) return;
    const reason = isInOrder
      ? 'an earlier point is as good in every score; leave this one out'
      : 'is out of order; sort the front by falling totals';
    reject(reason, ['front', at]);
  });
  if (scale.precision === 'exact') return Number(volumeOf(points)) / scale.factor;
  // On a grid, a tiny score beside a huge one counts for many times what it is.
  return realVolumeOf(checked.map(({ totals }) => totals.map((total) => total.toNumber())));
}
