import { Decimal } from '@bracket/core';
import { amounts } from '@bracket/harness';
import fc from 'fast-check';
import type { Instance } from '../schema.ts';

const node = fc.nat(3);

export const instances = fc.tuple(amounts, amounts).chain(([cost, volume]) => {
  const lane = { from: node, to: node, cost, capacity: volume };
  return fc
    .tuple(
      fc.array(fc.record({ ...lane, expansion: volume }), { minLength: 2, maxLength: 4 }),
      fc.array(fc.record(lane), { maxLength: 4 }),
      fc.array(fc.record({ from: node, to: node, demand: volume }), { minLength: 1, maxLength: 4 }),
      fc.array(cost, { minLength: 3, maxLength: 8, size: 'max' }),
    )
    .map(([upgrades, lanes, commodities, ring]) => ({
      problem: 'incremental-multicommodity',
      nodes: [0, 1, 2, 3].map((id) => ({ id })),
      arcs: [
        ...upgrades,
        ...lanes,
        ...ring.slice(0, 4).map((toll, at) => ({ from: at, to: (at + 1) % 4, cost: toll })),
      ],
      commodities,
    }));
});

type Arc = Instance['arcs'][number];

function carries(arc: Arc, upgraded: Arc[], load: Decimal): boolean {
  const added = upgraded.includes(arc) ? arc.expansion : 0;
  return arc.capacity === undefined || load.fits(Decimal.of(arc.capacity).plus(added));
}

/** Every order, with every choice of simple paths. */
export function bruteForce({ arcs, commodities }: Instance): number | null {
  const pathsFrom = (visited: unknown[], end: unknown): Arc[][] =>
    visited[0] === end
      ? [[]]
      : arcs
          .filter(({ from, to }) => from === visited[0] && !visited.includes(to))
          .flatMap((arc) => pathsFrom([arc.to, ...visited], end).map((rest) => [arc, ...rest]));
  const paths = commodities.map(({ from, to }) => pathsFrom([from], to));

  function route(upgraded: Arc[], commodity: number, loads: Map<Arc, Decimal>): number {
    // Only the final loads must fit: a tiny demand more can bring one under the tolerance.
    if (commodity === commodities.length)
      return [...loads].every(([arc, load]) => carries(arc, upgraded, load)) ? 0 : Infinity;
    const { demand } = commodities[commodity];
    const costs = paths[commodity].map((path) => {
      const next = new Map(loads);
      for (const arc of path) {
        const load = (loads.get(arc) ?? Decimal.of(0)).plus(demand);
        if (!carries(arc, upgraded, load.times(0.999))) return Infinity;
        next.set(arc, load);
      }
      return (
        demand * path.reduce((sum, { cost }) => sum + cost, 0) +
        route(upgraded, commodity + 1, next)
      );
    });
    return Math.min(...costs);
  }

  function finish(done: Arc[], left: Arc[]): number {
    if (left.length <= 1) return 0;
    const costs = left.map(
      (arc) =>
        route([...done, arc], 0, new Map()) +
        finish(
          [...done, arc],
          left.filter((other) => other !== arc),
        ),
    );
    return Math.min(...costs);
  }

  const best = finish(
    [],
    arcs.filter(({ expansion }) => expansion > 0),
  );
  return best === Infinity ? null : best;
}
