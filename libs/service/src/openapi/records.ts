// The things that procedures answer with. They describe answers, and check none at run time.
import { batchStates, roles, runStates } from '@bracket/catalog';
import { errorCodes, optionsSchema } from '@bracket/core';
import * as z from 'zod';

export const id = z.uuid();
export const time = z.iso.datetime();
const figure = z.number().nullable();
const count = z.int().nonnegative();
const status = z.enum(['optimal', 'feasible', 'infeasible', 'unbounded', 'unknown']);
const submitter = z.object({ id, name: z.string() }).describe('The key that made it.');
const jsonSchema = z.record(z.string(), z.unknown()).describe('A JSON Schema.');
const sense = z.enum(['min', 'max']);

export const problem = z.object({
  id: z.string(),
  title: z.string(),
  question: z.string(),
  summary: z.string(),
  sense,
  citation: z.string(),
  algorithms: z.array(
    z.looseObject({ name: z.string(), summary: z.string(), parameters: jsonSchema }),
  ),
  families: z.array(z.object({ name: z.string(), summary: z.string(), parameters: jsonSchema })),
  instanceSchema: jsonSchema,
  solutionSchema: jsonSchema,
});

export const team = z.object({ id, name: z.string(), createdAt: time });

export const key = z.object({
  id,
  teamId: id,
  name: z.string(),
  role: z.enum(roles),
  operator: z.boolean(),
  createdAt: time,
  revokedAt: time.nullable(),
});

export const savedInstance = z.object({
  id,
  problem: z.string(),
  name: z.string().nullable(),
  version: z.int().nullable(),
  tags: z.array(z.string()),
  sha256: z.string(),
  userColumnsSha256: z.string().nullable(),
  size: count,
  submitter,
  createdAt: time,
  archivedAt: time.nullable(),
});

export const best = z.object({
  objective: figure,
  solutionRunId: id.nullable(),
  bound: figure,
  boundRunId: id.nullable(),
});

export const result = z.object({
  problem: z.string(),
  name: z.string().optional(),
  algorithm: z.string(),
  status,
  sense,
  objective: figure,
  bound: figure.describe('Proved: the optimum lies between objective and bound.'),
  gap: figure,
  guarantee: figure,
  solution: z.unknown().describe("In the form of the problem's solutionSchema, or null."),
  stats: z.looseObject({ seconds: z.number(), stop: z.string() }),
});

export const runSummary = z.object({
  id,
  state: z.enum(runStates),
  problem: z.string(),
  instanceId: id,
  name: z.string().nullable(),
  submitter,
  batchId: id.nullable(),
  optionSet: count.nullable(),
  attempt: count,
  cancelRequested: z.boolean(),
  reusedFrom: id.nullable().describe('The earlier run whose answer this one was given.'),
  status: status.nullable(),
  objective: figure,
  bound: figure,
  gap: figure,
  seconds: figure,
  error: z.object({ code: z.enum(errorCodes), message: z.string() }).nullable(),
  createdAt: time,
  startedAt: time.nullable(),
  finishedAt: time.nullable(),
});

const progress = z.object({ objective: figure, bound: figure, gap: figure, seconds: z.number() });

export const run = runSummary.extend({
  options: z.looseObject(optionsSchema.shape),
  progress: progress.nullable(),
  history: z.array(progress).describe('How objective and bound moved, oldest first.'),
  result: result.nullable(),
  resultUrl: z
    .url()
    .nullable()
    .describe('The whole of a result that is too large to hold its solution.'),
});

export const batch = z.object({
  id,
  name: z.string().nullable(),
  state: z.enum(batchStates),
  progress: z.record(z.enum(['total', ...runStates]), count),
  optionSets: z.array(optionsSchema),
  scheduleId: id.nullable(),
  submitter,
  createdAt: time,
  cancelledAt: time.nullable(),
});

export const comparison = z.object({
  optionSet: count,
  options: optionsSchema,
  solved: count,
  optimal: count,
  failed: count,
  best: count.describe('Instances on which no option set has a better objective.'),
  meanObjective: figure,
  meanShortfall: figure.describe("To the batch's best objective on the same instance."),
  meanGap: figure,
  maxGap: figure,
  meanSeconds: figure,
  maxSeconds: figure,
});

export const schedule = z.object({
  id,
  name: z.string(),
  cron: z.string(),
  timeZone: z.string(),
  batch: z.object({
    instanceIds: z.array(id).optional(),
    tag: z.string().optional(),
    optionSets: z.array(optionsSchema),
    reuse: z.boolean().optional(),
  }),
  allowOverlap: z.boolean(),
  paused: z.boolean(),
  nextFireTimes: z.array(time),
  lastFiring: z
    .object({
      at: time,
      outcome: z.enum(['fired', 'skipped', 'failed']),
      batchId: id.nullable(),
      reason: z.string().nullable(),
    })
    .nullable(),
  submitter,
  createdAt: time,
});

export const failure = z.object({
  error: z.object({
    message: z.string().describe('The place and the cause, for people.'),
    code: z.int().describe('A JSON-RPC error code.'),
    data: z.object({
      code: z.string(),
      httpStatus: z.int(),
      bracketCode: z.enum(errorCodes),
      path: z.string().optional(),
    }),
  }),
});
