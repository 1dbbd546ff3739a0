import type { Options } from '@bracket/core';
import type { GenerateOptions } from '@bracket/engine';
import { gapOf } from './figures.ts';
import type { Measurement } from './job.ts';
import type { Settings } from './settings.ts';

const MEMORY_GOAL_MEGABYTES = 2048;

/** A solve on a generated instance that must reach a gap within a time. */
export interface SolveTarget extends GenerateOptions {
  name: string;
  problem: string;
  /** The time limit defaults to twice `seconds`, so that a miss shows by how much. */
  options?: Options;
  seconds: number;
  /** 0 asks for a proof of optimality. With none, the algorithm only has to finish. */
  gap?: number;
}

/** Anything else that has a figure to meet: a latency, or a paper's table. */
export interface MeasuredTarget {
  name: string;
  problem?: string;
  /** In words: `under 0.3 s`. */
  goal: string;
  /** One of its instances, from which `--limits` can take a size. */
  sample?: GenerateOptions;
  /** `beside` has a figure for each peer, if the target can run them. */
  measure: (settings: Settings) => Promise<{ figure: string; isMet: boolean; beside?: string[] }>;
}

/** Each file in `targets/` exports a list of these as `targets`. */
export type Target = SolveTarget | MeasuredTarget;

export function meets(
  run: Measurement,
  { seconds, gap }: Pick<SolveTarget, 'seconds' | 'gap'>,
): boolean {
  if (run.seconds > seconds || (run.megabytes ?? 0) > MEMORY_GOAL_MEGABYTES) return false;
  return gap === undefined ? run.stop === 'finished' || run.stop === 'gap' : gapOf(run) <= gap;
}
