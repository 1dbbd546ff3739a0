import { BracketError, Decimal, quote } from '@bracket/core';
import { optionName, valuesSet, type ReadOptions } from '../read-options.ts';

const MULTIPERIOD = 'multiperiod-prize-collecting';
const ROBUST = 'robust-prize-collecting';
const MOST_PERIODS = 1000;

/** The keys of `set` that turn a network file into a variant of the prize-collecting tree. */
const owners = {
  budgetPeriods: MULTIPERIOD,
  costSpread: ROBUST,
  prizeSpread: ROBUST,
};

export const variantSettings = ['periods', ...Object.keys(owners)];

export interface NetworkFile {
  problem: string;
  nodes: { id: number; prize?: number }[];
  edges?: { from: number; to: number; cost: number; length?: number }[];
}

/** The file as the problem that is asked for. One whose edges have lengths is a plan over periods. */
export function asVariant(file: NetworkFile, options: ReadOptions): object {
  const set = valuesSet(options);
  const hasLengths = file.edges?.some(({ length }) => length !== undefined);
  const problem = options.problem ?? (hasLengths ? MULTIPERIOD : file.problem);
  for (const [key, owner] of Object.entries(owners)) {
    if (key in set && problem !== owner)
      throw fault(`${key} is for another problem; give ${optionName(options, 'problem', owner)}`);
  }
  if (problem === MULTIPERIOD) return overPeriods(file, options);
  const edges = hasLengths
    ? file.edges?.map(({ from, to, cost }) => ({ from, to, cost }))
    : file.edges;
  // To other problems, `periods` is a field like any other.
  const plain = {
    ...file,
    ...(edges && { edges }),
    ...('periods' in set && { periods: set.periods }),
  };
  return problem === ROBUST ? withRanges(plain, set) : plain;
}

function withRanges(file: NetworkFile, set: Record<string, unknown>): object {
  const [costFactor, prizeFactor] = ['costSpread', 'prizeSpread'].map((key) => {
    const spread = set[key] ?? 0;
    if (typeof spread === 'number' && spread >= 0 && spread < Infinity)
      return Decimal.of(spread).plus(1);
    throw fault(`${key} must be a share from 0, such as 0.1, not ${quote(spread)}`);
  });
  return {
    ...file,
    nodes: file.nodes.map((node) => ({
      ...node,
      maxPrize: prizeFactor.times(node.prize ?? 0).toNumber(),
    })),
    edges: file.edges?.map((edge) => ({
      ...edge,
      maxCost: costFactor.times(edge.cost).toNumber(),
    })),
  };
}

/** As Faria et al. 2020 read their files: a prize is earned in every period. */
function overPeriods(file: NetworkFile, options: ReadOptions): object {
  const set = valuesSet(options);
  const nodes = file.nodes.map(({ prize = 0, ...node }) => ({ ...node, income: prize }));
  const edges = (file.edges ?? []).map((edge) => ({ ...edge, length: edge.length ?? edge.cost }));
  const instance = { ...file, problem: MULTIPERIOD, nodes, edges };
  if (set.periods === undefined)
    throw fault(
      `the file has no periods; give their number, as in ${optionName(options, 'set', 'periods=5')}`,
    );
  if (Array.isArray(set.periods)) {
    if ('budgetPeriods' in set)
      throw fault('budgetPeriods needs a number of periods; with a list, set budgets');
    return { ...instance, periods: set.periods };
  }

  // The limits of their section 5.1, rounded so as to give those of their Tables 4 and 10.
  const count = countOf('periods', set.periods);
  const run = countOf('budgetPeriods', set.budgetPeriods ?? count);
  const customers = nodes.filter(({ income }) => income > 0).length;
  const [lengthLimit, spending] = (['length', 'cost'] as const).map((field) => {
    const total = Decimal.sum(edges.map((edge) => edge[field])).times(customers);
    return Math.ceil(total.toNumber() / (2 * count * (edges.length || 1)));
  });
  const budgets = [];
  for (let first = 1; first <= count; first += run) {
    const periods = Array.from({ length: Math.min(run, count + 1 - first) }, (_, at) => first + at);
    budgets.push({ periods, budget: Math.ceil((7 * periods.length * spending) / 10) });
  }
  return { ...instance, periods: Array.from({ length: count }, () => ({ lengthLimit })), budgets };
}

function countOf(key: string, value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MOST_PERIODS)
    return value;
  throw fault(`${key} must be a whole number from 1 to ${MOST_PERIODS}, not ${quote(value)}`);
}

function fault(reason: string): BracketError {
  return new BracketError('invalid-input', reason);
}
