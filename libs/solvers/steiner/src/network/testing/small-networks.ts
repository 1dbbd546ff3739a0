import { mostPlacesOf, type Id } from '@bracket/core';
import { amounts } from '@bracket/harness';
import fc from 'fast-check';
import { dreyfusWagner } from '../../engine/testing/dreyfus-wagner.ts';

/** Up to nine nodes, with loops, parallel links, repeated terminals and parts that are cut off. */
export const smallNetworks = fc
  .tuple(fc.integer({ min: 1, max: 9 }), amounts)
  .chain(([size, cost]) => {
    const node = fc.integer({ min: 1, max: size });
    return fc.record({
      nodes: fc.constant(Array.from({ length: size }, (_, at) => ({ id: at + 1 }))),
      links: fc.array(fc.record({ from: node, to: node, cost }), { maxLength: 30, size: 'max' }),
      terminals: fc.array(node, { maxLength: 6, size: 'max' }),
    });
  });

/** For those networks, whose costs are whole or have at most six places. */
export function bruteForce(
  arcs: { from: Id; to: Id; cost: number }[],
  terminals: Id[],
): number | null {
  const unit = 10 ** Math.min(6, mostPlacesOf(arcs.map(({ cost }) => cost)));
  const whole = arcs.map(({ from, to, cost }) => ({
    from: Number(from),
    to: Number(to),
    cost: Math.round(cost * unit),
  }));
  const optimum = dreyfusWagner(10, whole, terminals.map(Number));
  return optimum === Infinity ? null : optimum / unit;
}
