import {
  asSeconds,
  counted,
  shortened,
  type Result,
  type Status,
  type Stop,
  type Table,
} from '@bracket/core';
import { problems, view } from '@bracket/engine';
import { formatGap } from './figures.ts';
import { formatFields, formatTable, indent } from './table.ts';

const MOST_ROWS = 20;
const LONGEST_CELL = 40;
const LONGEST_SENTENCE = 400;

const statuses: Record<Status, string> = {
  optimal: 'optimal (proved)',
  feasible: 'feasible',
  infeasible: 'infeasible (proved: no solution exists)',
  unbounded: 'unbounded',
  unknown: 'unknown (stopped with no solution)',
};

const stops: Record<Stop, string> = {
  finished: '',
  gap: ', stopped at the gap asked for',
  time: ', stopped by the time limit',
  memory: ', stopped by the memory limit',
  cancelled: ', cancelled',
};

/** A result for people. With its instance, the plan is shown too. */
export function summarise(label: string, result: Result, instance?: unknown): string[] {
  const { name, problem, sense, stats } = result;
  const isNameNew = name !== undefined && !label.endsWith(name);
  const figures = formatFields({
    problem: `${problem} (${sense === 'max' ? 'maximise' : 'minimise'})`,
    status: statuses[result.status],
    objective: result.objective,
    bound: result.bound,
    gap: formatGap(result.gap),
    algorithm: `${result.algorithm}, ${asSeconds(stats.seconds)}${stops[stats.stop]}`,
  });
  const title = isNameNew ? `${label}: ${shortened(name, LONGEST_SENTENCE)}` : label;
  return [title, ...indent(figures), ...describePlan(result, instance)];
}

function describePlan({ problem, solution }: Result, instance: unknown): string[] {
  // A newer service may solve problems that this command has not heard of.
  const isKnown = problems.some(({ id }) => id === problem);
  if (instance === undefined || solution === null || !isKnown) return [];
  const { summary, tables } = view(instance, solution);
  return [
    '',
    ...summary.map((sentence) => shortened(sentence, LONGEST_SENTENCE)),
    ...tables.filter(({ rows }) => rows.length > 0).flatMap(describeTable),
  ];
}

function describeTable({ title, columns, rows }: Table): string[] {
  const shown = rows
    .slice(0, MOST_ROWS)
    .map((row) =>
      row.map((cell) => (typeof cell === 'string' ? shortened(cell, LONGEST_CELL) : cell)),
    );
  const lines = formatTable(columns, shown);
  const hidden = rows.length - shown.length;
  if (hidden > 0)
    lines.push(`… and ${counted(hidden, 'more row')}; --json or --out gives them all`);
  return ['', title, ...indent(lines)];
}
