import { counted, type View } from '@bracket/core';
import { actionAt } from './look-up.ts';
import type { PolicyTable, Solution } from './schema.ts';

/** A problem's own words. */
export interface Wording {
  state: string;
  action: string;
  /** An action as an order: `order 5 units`. */
  instruct: (action: number) => string;
}

/** More than a picture can show. */
const POINTS_PER_CURVE = 200;

export function policyView(initialState: number, solution: Solution, words: Wording): View {
  const { policy } = solution;
  const { action, chanceOfOneMore } = actionAt(solution, 1, initialState);
  const chance = `${Number((100 * chanceOfOneMore).toPrecision(3))}%`;
  const otherwise =
    chanceOfOneMore > 0
      ? ` (with a chance of ${chance}, ${words.instruct(action + 1)} instead)`
      : '';
  const summary = [
    `Now, with the ${words.state} at ${initialState}, ${words.instruct(action)}${otherwise}.`,
  ];
  if (policy.length > 1) {
    summary.push(
      `For the ${counted(policy.length - 1, 'later period')}, look up the ${words.state} in the policy when the time comes; between two rows, interpolate.`,
    );
  }
  return {
    summary,
    tables: [
      {
        title: 'Policy',
        columns: ['period', words.state, words.action],
        rows: policy.flatMap((table, at) => table.map((pair) => [at + 1, ...pair])),
      },
    ],
    picture: {
      kind: 'policy',
      axes: [words.state, words.action],
      series: policy.map((table, at) => ({ label: `period ${at + 1}`, points: sample(table) })),
    },
  };
}

function sample(table: PolicyTable): PolicyTable {
  const stride = Math.ceil(table.length / POINTS_PER_CURVE);
  return table.filter((_, at) => at % stride === 0 || at === table.length - 1);
}
