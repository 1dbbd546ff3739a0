import { counted, Decimal, type Id, type View } from '@bracket/core';

export interface Decision {
  id: Id;
  weight: number;
  isTaken: boolean;
  /** The load that the item is charged for. */
  load: Decimal;
  value: Decimal;
}

/** `headings` name the load and the value. */
export function viewDecisions(
  decisions: Decision[],
  capacity: number | undefined,
  headings: [load: string, value: string],
): View {
  const side = (isTaken: boolean) => {
    const members = decisions.filter((decision) => decision.isTaken === isTaken);
    const parts = members.map(({ id, weight }) => ({
      id,
      size: weight,
      group: isTaken ? 'taken' : 'left',
    }));
    return { parts, weight: Decimal.sum(parts.map(({ size }) => size)).toNumber() };
  };
  const [taken, left] = [side(true), side(false)];
  const limit = capacity === undefined ? '' : ` of the capacity of ${capacity}`;
  return {
    summary: [
      `Take ${taken.parts.length} of ${counted(decisions.length, 'item')}.`,
      `The taken weight is ${taken.weight}${limit}, and the left weight is ${left.weight}.`,
    ],
    tables: [
      {
        title: 'Decisions',
        columns: ['id', 'decision', 'weight', ...headings],
        rows: decisions.map(({ id, isTaken, weight, load, value }) => [
          id,
          isTaken ? 'take' : 'leave',
          weight,
          load.toNumber(),
          value.toNumber(),
        ]),
      },
    ],
    picture: {
      kind: 'capacity',
      bars: [
        { label: 'Taken', capacity, parts: taken.parts },
        { label: 'Left', capacity: undefined, parts: left.parts },
      ],
    },
  };
}
