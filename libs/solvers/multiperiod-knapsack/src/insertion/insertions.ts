import { Decimal, id, IdIndex, reject, type Thing } from '@bracket/core';
import * as z from 'zod';

export const solution = z.strictObject({
  insertions: z
    .array(
      z.strictObject({
        item: id.describe("The item's id."),
        period: z.int().min(1).describe('When it goes in, counted from 1. It then stays.'),
      }),
    )
    .describe('In any order. An item that is not listed never goes in.'),
});

export type Solution = z.output<typeof solution>;

export interface Fields {
  periods: readonly { capacity: number }[];
  items: readonly (Thing & { weight: number })[];
}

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
