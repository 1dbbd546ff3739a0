import { Decimal, rowsOf, scaleToWhole, type Scale } from '@bracket/core';
import { PRIZE_HEADROOM } from '@bracket/steiner/kernel';
import { finestModel, quickValue } from '../trees/capping.ts';
import { Annealer } from './annealing/annealer.ts';
import { begin, objectiveOf, type PhasedNetwork, type Plan } from './network.ts';
import { amountIn, type Instance } from './schema.ts';
import { tableOf } from './tables.ts';

type Frame = Omit<PhasedNetwork, 'earnings' | 'ideals' | 'costs'>;

interface Priced {
  data: PhasedNetwork;
  scale: Scale;
}

const scaling = {
  label: 'the costs, prizes and incomes of all periods',
  rounding: 'down',
  headroom: PRIZE_HEADROOM,
} as const;

/** Adds the earnings and costs, in whole units in which no plan looks worse than it is. */
export function withAmounts(instance: Instance, frame: Frame): Priced {
  const { nodes, edges, periods } = instance;
  const amounts = [
    ...edges.map(({ cost }) => cost),
    ...nodes.map(({ prize }) => prize),
    ...nodes.map(({ income }) => income),
  ];
  const { values, scale } = scaleToWhole(tableOf(amounts, periods.length), scaling);
  if (scale.precision !== 'exact') return byLosses(instance, frame);
  const rows = rowsOf(values, periods.length);
  const ahead = new Float64Array(nodes.length);
  const ideals = new Float64Array(nodes.length);
  const earnings = rows
    .toReversed()
    .map((row) =>
      ahead.map((_, node) => {
        ahead[node] += row[edges.length + nodes.length + node];
        const total = ahead[node] + row[edges.length + node];
        ideals[node] = Math.max(ideals[node], total);
        return total;
      }),
    )
    .reverse();
  const costs = rows.map((row) => row.subarray(0, edges.length));
  return { data: { ...frame, earnings, ideals, costs }, scale };
}

/** Two prizes that are rounded down may differ by more than before, so the losses are rounded instead. */
function byLosses(instance: Instance, frame: Frame): Priced {
  const { nodes, edges, periods } = instance;
  const losses = nodes.map((node) => lossesOf(node, periods.length));
  // After the periods comes what the nodes lose if they never join.
  const table = tableOf([...edges.map(({ cost }) => cost), ...losses], periods.length);
  const amounts = new Float64Array(table.length + nodes.length);
  amounts.set(table);
  amounts.set(
    losses.map((own) => amountIn(own, periods.length)),
    table.length,
  );

  function pricedAt(cap: number): Priced {
    const capped = amounts.map((amount) => Math.min(amount, cap));
    const { values, scale } = scaleToWhole(capped, scaling);
    const rows = rowsOf(values.subarray(0, table.length), periods.length);
    const ideals = values.subarray(table.length);
    const earnings = rows.map((row) =>
      ideals.map((ideal, node) => ideal - row[edges.length + node]),
    );
    const costs = rows.map((row) => row.subarray(0, edges.length));
    return {
      data: { ...frame, earnings, ideals, costs },
      scale: { ...scale, precision: 'rounded' },
    };
  }
  return finestModel(amounts, pricedAt, ({ data }) =>
    quickValue<Plan>(
      (plan) => objectiveOf(data, plan),
      (search) => {
        if (begin(data, search)) new Annealer(data, search).seed();
      },
    ),
  );
}

/** What a node falls short of its best by joining in each period, and then by never joining. */
function lossesOf({ prize, income }: Instance['nodes'][number], count: number): number[] | 0 {
  if (prize === 0 && income === 0) return 0;
  let ahead = Decimal.of(0);
  const earnings = [ahead];
  for (let period = count - 1; period >= 0; period--) {
    ahead = ahead.plus(amountIn(income, period));
    earnings.push(ahead.plus(amountIn(prize, period)));
  }
  const ideal = earnings.reduce((most, own) => (own.compare(most) > 0 ? own : most));
  return earnings.reverse().map((own) => ideal.minus(own).toNumber());
}
