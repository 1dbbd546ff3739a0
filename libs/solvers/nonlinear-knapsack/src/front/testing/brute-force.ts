import { Decimal } from '@bracket/core';
import type { Fields } from '../../scores/fields.ts';
import { allExactTotals } from '../../scores/testing/small.ts';

export function bruteForce(instance: Fields): number {
  return volumeBySlabs(allExactTotals(instance)).toNumber();
}

function volumeBySlabs(points: Decimal[][]): Decimal {
  if (points[0].length === 1)
    return points.reduce((most, [last]) => (last.compare(most) > 0 ? last : most), Decimal.of(0));
  const rising = points.toSorted(([one], [other]) => one.compare(other));
  return rising.reduce((volume, [cut], at) => {
    const width = cut.minus(at > 0 ? rising[at - 1][0] : 0);
    if (width.compare(0) === 0) return volume;
    return volume.plus(width.times(volumeBySlabs(rising.slice(at).map((point) => point.slice(1)))));
  }, Decimal.of(0));
}
