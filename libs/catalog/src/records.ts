// What the catalog answers with: plain JSON, with times in ISO 8601, and nothing of Prisma.
import type { ErrorBody, Options, Progress, Result } from '@bracket/core';

/** From the least to the most allowed. */
export const roles = ['viewer', 'member', 'admin'] as const;
export type Role = (typeof roles)[number];

export const runStates = ['queued', 'running', 'succeeded', 'failed', 'cancelled'] as const;
export type RunState = (typeof runStates)[number];

export interface Page<Item> {
  /** Newest first. */
  items: Item[];
  /** The `cursor` of the next page; null on the last. */
  nextCursor: string | null;
}

export interface Team {
  id: string;
  name: string;
  createdAt: string;
}

export interface Key {
  id: string;
  teamId: string;
  name: string;
  role: Role;
  /** Whether it may create teams. */
  operator: boolean;
  createdAt: string;
  revokedAt: string | null;
}

/** The key that made something. */
export interface Submitter {
  id: string;
  name: string;
}

export interface Instance {
  id: string;
  problem: string;
  name: string | null;
  /** Counts from 1 under each name. Null if the instance was never saved under one. */
  version: number | null;
  tags: string[];
  sha256: string;
  /** Of the user's own columns, if any came with it. */
  userColumnsSha256: string | null;
  size: number;
  submitter: Submitter;
  createdAt: string;
  archivedAt: string | null;
}

/** The best objective and the best bound over the runs of an instance, and the runs that hold them. */
export interface Best {
  objective: number | null;
  solutionRunId: string | null;
  bound: number | null;
  boundRunId: string | null;
}

export interface RunSummary {
  id: string;
  state: RunState;
  problem: string;
  instanceId: string;
  /** The instance's name. */
  name: string | null;
  submitter: Submitter;
  batchId: string | null;
  /** An index into the batch's option sets. */
  optionSet: number | null;
  /** How often a worker has taken the run. */
  attempt: number;
  cancelRequested: boolean;
  /** The earlier run whose answer this one was given, without being solved. */
  reusedFrom: string | null;
  /** From the best result so far. */
  status: Result['status'] | null;
  objective: number | null;
  bound: number | null;
  gap: number | null;
  seconds: number | null;
  error: ErrorBody | null;
  createdAt: string;
  startedAt: string | null;
  finishedAt: string | null;
}

/** With a `blobKey`, the blob holds the whole result and `result` lacks its solution. */
export interface StoredResult {
  result: Result;
  blobKey: string | null;
}

export interface Run extends RunSummary {
  options: Options;
  progress: Progress | null;
  /** How objective and bound moved in the latest attempt, oldest first. */
  history: Progress[];
  /** The final result, or the best so far. */
  saved: StoredResult | null;
}

/** Instances, by `instanceIds` or by `tag`, times option sets. */
export interface BatchDefinition {
  instanceIds?: string[];
  tag?: string;
  optionSets: Options[];
  /** False solves every run, even if the catalog has its answer. */
  reuse?: boolean;
}

export const batchStates = ['queued', 'running', 'finished', 'cancelled'] as const;
export type BatchState = (typeof batchStates)[number];

/** How many runs are in each state. */
export type BatchProgress = Record<RunState | 'total', number>;

export interface Batch {
  id: string;
  name: string | null;
  state: BatchState;
  progress: BatchProgress;
  optionSets: Options[];
  /** The schedule that fired it. */
  scheduleId: string | null;
  submitter: Submitter;
  createdAt: string;
  cancelledAt: string | null;
}

/** How one option set of a batch did. The means are over its own runs that succeeded. */
export interface Comparison {
  optionSet: number;
  options: Options;
  /** Runs that succeeded with a solution. */
  solved: number;
  optimal: number;
  failed: number;
  /** Instances on which no option set of the batch has a better objective. */
  best: number;
  meanObjective: number | null;
  /** The distance to the batch's best objective on the same instance, measured as a gap is. */
  meanShortfall: number | null;
  meanGap: number | null;
  maxGap: number | null;
  meanSeconds: number | null;
  maxSeconds: number | null;
}

/** What came of a schedule's due time, or of a trigger. */
export interface Firing {
  at: string;
  outcome: 'fired' | 'skipped' | 'failed';
  batchId: string | null;
  /** Why there is no batch. */
  reason: string | null;
}

export interface Schedule {
  id: string;
  name: string;
  cron: string;
  timeZone: string;
  batch: BatchDefinition;
  /** Whether it fires while its last batch has not ended. */
  allowOverlap: boolean;
  paused: boolean;
  nextDueAt: string | null;
  lastFiring: Firing | null;
  /** The key that it fires with. */
  submitter: Submitter;
  createdAt: string;
}
