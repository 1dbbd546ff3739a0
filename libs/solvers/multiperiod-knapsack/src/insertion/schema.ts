import { id, type Thing } from '@bracket/core';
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
