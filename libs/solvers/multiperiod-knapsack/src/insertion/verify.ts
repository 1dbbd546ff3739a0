import { Decimal, IdIndex, reject } from '@bracket/core';
import type { Fields, Solution } from './schema.ts';

/** By period: the positions of the items that go in, once they are known to fit. */
export function checkInsertions({ periods, items }: Fields, { insertions }: Solution): number[][] {
  const positions = IdIndex.of(items).select(
    insertions.map(({ item }) => item),
    'insertions',
  );
  const entering = periods.map((): number[] => []);
  insertions.forEach(({ period }, at) => {
    if (period > periods.length) {
      reject(`is ${period}, but the last period is ${periods.length}`, [
        'insertions',
        at,
        'period',
      ]);
    }
    entering[period - 1].push(positions[at]);
  });
  let load = Decimal.of(0);
  periods.forEach(({ capacity }, period) => {
    load = load.plus(Decimal.sum(entering[period].map((item) => items[item].weight)));
    if (!load.fits(capacity)) {
      reject(
        `by period ${period + 1} the items weigh ${load.toString()}, more than its capacity of ${capacity}`,
      );
    }
  });
  return entering;
}
