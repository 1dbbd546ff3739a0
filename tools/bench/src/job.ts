import type { Options, Status, Stop } from '@bracket/core';
import { generate, type GenerateOptions, type ProblemId } from '@bracket/engine';
import { readInstances } from '@bracket/formats';

/** Where a benchmark's instance comes from. */
export type Origin =
  | ({ problem: string } & GenerateOptions)
  | { problem: string; file: string; params: Record<string, string> };

export interface Job {
  origin: Origin;
  options: Options & { timeLimit: number };
  solver: 'bracket' | 'highs';
}

/** One solver's run on one instance. */
export interface Measurement {
  status: Status | 'error';
  objective: number | null;
  bound: number | null;
  seconds: number;
  stop?: Stop;
  /** The peak resident size of the whole process, instance included. */
  megabytes?: number;
  /** How far the resident size rose while solving, which is what the memory cap limits. */
  solveMegabytes?: number;
  error?: string;
  /** Whether the error says that the instance is too large, or not for this algorithm. */
  isRefusal?: boolean;
}

export function failure(error: string): Measurement {
  return { status: 'error', objective: null, bound: null, seconds: 0, error };
}

export async function loadInstance(origin: Origin): Promise<unknown> {
  if (!('file' in origin)) return generate(origin.problem as ProblemId, origin);
  const { instance, ...fields } = origin.params;
  const set = Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, Number(value)]),
  );
  for await (const entry of readInstances(origin.file, { instance, set })) {
    if ('error' in entry) throw entry.error;
    return entry.instance;
  }
  throw new Error(`${origin.file} holds no instance`);
}
