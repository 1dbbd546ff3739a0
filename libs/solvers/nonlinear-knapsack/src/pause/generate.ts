import { defineFamily, sumOf, type Random } from '@bracket/core';
import * as z from 'zod';
import { familyRange, familySize } from '../stream/fields.ts';

const fields = { size: familySize('jobs'), range: familyRange('duration') };

const kinds = {
  uncorrelated: {
    summary: 'Uniform durations, weights in 1..100, and a pause of a tenth of the work halfway.',
    weightOf: (_: number, random: Random) => random.integer(1, 100),
  },
  'strongly-correlated': {
    summary:
      'The same with weight = duration + 0..2, so that the packing before the pause decides.',
    weightOf: (duration: number, random: Random) => duration + random.integer(0, 2),
  },
};

type Kind = (typeof kinds)['uncorrelated'];

function draw(
  { weightOf }: Kind,
  { size, range }: { size: number; range: number },
  random: Random,
) {
  const durations = Array.from({ length: size }, () => random.integer(1, range));
  const jobs = durations.map((duration) => ({ duration, weight: weightOf(duration, random) }));
  const total = sumOf(durations);
  return { jobs, start: Math.floor(total / 2), length: Math.floor(total / 10) };
}

const withDowntime = (kind: Kind) =>
  defineFamily({
    summary: kind.summary,
    parameters: z.strictObject({
      ...fields,
      resumable: z.boolean().default(false).describe('Whether an interrupted job goes on.'),
    }),
    generate(parameters, random) {
      const { jobs, start, length } = draw(kind, parameters, random);
      return { downtime: { start, end: start + length }, resumable: parameters.resumable, jobs };
    },
  });

const withMaintenance = (kind: Kind) =>
  defineFamily({
    summary: kind.summary,
    parameters: z.strictObject(fields),
    generate(parameters, random) {
      const { jobs, start, length } = draw(kind, parameters, random);
      return { maintenance: { duration: length, deadline: start + length }, jobs };
    },
  });

export const downtimeFamilies = {
  uncorrelated: withDowntime(kinds.uncorrelated),
  'strongly-correlated': withDowntime(kinds['strongly-correlated']),
};

export const maintenanceFamilies = {
  uncorrelated: withMaintenance(kinds.uncorrelated),
  'strongly-correlated': withMaintenance(kinds['strongly-correlated']),
};
