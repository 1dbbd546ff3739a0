import { counted, id, IdIndex, instanceOf, listOf, optionalId, quote } from '@bracket/core';
import * as z from 'zod';
import { elementFields, horizon } from '../exchanges/schema.ts';

const group = z.strictObject({
  id: optionalId,
  capacity: z.int().min(0).describe('How many of its elements are in use at a time.'),
});

const element = z.strictObject({
  id: optionalId,
  ...elementFields,
  group: id.optional().describe('Its group, in a partition matroid.'),
  vector: z.array(z.int()).optional().describe('Its whole coordinates, in a linear matroid.'),
});

export const instance = instanceOf('incremental-matroid', {
  matroid: z
    .discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('partition'), groups: listOf(group) }),
      z.strictObject({ kind: z.literal('linear') }),
    ])
    .describe(
      'Which sets are independent: those within the capacity of each group, or linearly independent vectors.',
    ),
  elements: listOf(element).describe('What exists and what can be built.'),
  horizon,
}).superRefine(({ matroid, elements }, context) => {
  const [needed, foreign] =
    matroid.kind === 'linear' ? (['vector', 'group'] as const) : (['group', 'vector'] as const);
  const length = elements.at(0)?.vector?.length;
  const faultOf = (entry: z.output<typeof element>): [string, string] | undefined => {
    if (entry[needed] === undefined)
      return [needed, `is missing; every element of a ${matroid.kind} matroid needs one`];
    if (entry[foreign] !== undefined)
      return [foreign, `has no meaning in a ${matroid.kind} matroid; remove it`];
    if (entry.vector && entry.vector.length !== length)
      return [
        'vector',
        `has ${counted(entry.vector.length, 'entry', 'entries')} and the first has ${length}; give all one length`,
      ];
    if (matroid.kind === 'partition' && IdIndex.of(matroid.groups).find(entry.group ?? '') < 0)
      return [
        'group',
        `${quote(entry.group)} is not in matroid.groups; add it there or correct the name`,
      ];
    return undefined;
  };
  for (const [at, entry] of elements.entries()) {
    const fault = faultOf(entry);
    if (!fault) continue;
    context.addIssue({ code: 'custom', path: ['elements', at, fault[0]], message: fault[1] });
    return;
  }
});

export type Instance = z.output<typeof instance>;
