import { counted, Decimal, type Id, type View } from '@bracket/core';

export interface PeriodContent {
  /** Cumulative. */
  capacity: number;
  /** What goes in during this period. */
  items: { id: Id; weight: number }[];
  /** The capacity bought in this period, where a problem allows that. */
  bought?: number;
}

/** More ids than this make a row unreadable. */
const LISTED_IDS = 5;

/** Beyond this many periods the sentences are left to the table. */
const TOLD_PERIODS = 12;

/** For each period, what goes in and how much capacity is left: sentences, a table and bars. */
export function periodView(periods: PeriodContent[]): View {
  const buys = periods.some(({ bought }) => bought !== undefined);
  let load = Decimal.of(0);
  let extra = Decimal.of(0);
  const lines = periods.map(({ capacity, items, bought = 0 }, at) => {
    const earlier = load.toNumber();
    load = load.plus(Decimal.sum(items.map(({ weight }) => weight)));
    extra = extra.plus(bought);
    const left = Math.max(0, extra.plus(capacity).minus(load).toNumber());
    return { period: at + 1, capacity, items, bought, earlier, load: load.toNumber(), left };
  });
  const sentences = lines.slice(0, TOLD_PERIODS).map(({ period, items, bought, left }) => {
    const purchase = bought > 0 ? `; buy ${bought}` : '';
    return `Period ${period}: add ${listed(items)}${purchase}; ${left} of the capacity is left.`;
  });
  if (lines.length > TOLD_PERIODS)
    sentences.push(`The table has the other ${counted(lines.length - TOLD_PERIODS, 'period')}.`);
  return {
    summary: sentences,
    tables: [
      {
        title: 'Periods',
        columns: ['period', 'items added', 'load', 'capacity', ...(buys ? ['bought'] : []), 'left'],
        rows: lines.map(({ period, items, load, capacity, bought, left }) => [
          period,
          items.length,
          load,
          capacity,
          ...(buys ? [bought] : []),
          left,
        ]),
      },
    ],
    picture: {
      kind: 'capacity',
      bars: lines.map(({ period, capacity, items, earlier }) => ({
        label: `Period ${period}`,
        capacity,
        parts: [
          ...(earlier > 0 ? [{ id: 'earlier', size: earlier, group: 'earlier periods' }] : []),
          ...items.map(({ id, weight }) => ({ id, size: weight, group: 'added' })),
        ],
      })),
    },
  };
}

function listed(items: PeriodContent['items']): string {
  if (items.length === 0) return 'nothing';
  const ids = items.slice(0, LISTED_IDS).map(({ id }) => id);
  const more = items.length > LISTED_IDS ? ', ...' : '';
  return `${counted(items.length, 'item')} (${ids.join(', ')}${more})`;
}
