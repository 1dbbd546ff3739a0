import type { AnyInstance } from '@bracket/core';
import { existsSync, readFileSync } from 'node:fs';

/** An instance whose optimum is known. */
export interface Case {
  instance: unknown;
  /** `null` if the instance is infeasible. */
  optimum: number | null;
  solution: unknown;
  /** Solutions that the verifier must reject. */
  invalid?: unknown[];
}

export function readCases(file: URL): Case[] {
  return readLines(file) as Case[];
}

export function readExtremes(beside: URL, problemId: string): AnyInstance[] {
  const file = new URL('extremes.jsonl', beside);
  const instances = existsSync(file) ? (readLines(file) as AnyInstance[]) : [];
  return instances.filter(({ problem }) => problem === problemId);
}

export function readExample(problemId: string): unknown {
  const file = new URL(`../../../examples/${problemId}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8'));
}

function readLines(file: URL): unknown[] {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line): unknown => JSON.parse(line));
}
