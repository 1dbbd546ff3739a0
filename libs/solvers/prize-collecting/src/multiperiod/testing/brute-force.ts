import { Decimal } from '@bracket/core';
import { allTrees, millionthsOf } from '../../trees/testing/small-networks.ts';
import type { Instance } from '../schema.ts';

/** Every period for every edge of every tree, from every start, in millionths. */
export function bruteForce(instance: Instance): number {
  const { periods, budgets = [], root } = instance;
  const given = (value: number | number[], period: number) =>
    Array.isArray(value) ? value[period] : value;
  const at = (value: number | number[], period: number) => millionthsOf(given(value, period));
  const sum = (values: bigint[]) => values.reduce((total, value) => total + value, 0n);
  const most = (values: bigint[]) => values.reduce((best, value) => (value > best ? value : best));
  const earnings = new Map<unknown, bigint[]>(
    instance.nodes.map(({ id, prize, income }) => [
      id,
      periods.map(
        (_, joins) =>
          at(prize, joins) +
          sum(periods.map((_, period) => (period >= joins ? at(income, period) : 0n))),
      ),
    ]),
  );
  type Build = { edge: Instance['edges'][number]; period: number };
  const total = (builds: Build[], field: 'cost' | 'length', among: number[]) =>
    Decimal.sum(
      builds
        .filter(({ period }) => among.includes(period))
        .map(({ edge, period }) => given(edge[field], period)),
    );
  const fits = (builds: Build[]) =>
    periods.every(
      ({ lengthLimit, budget }, period) =>
        (lengthLimit === undefined || total(builds, 'length', [period]).fits(lengthLimit)) &&
        (budget === undefined || total(builds, 'cost', [period]).fits(budget)),
    ) &&
    budgets.every((shared) =>
      total(
        builds,
        'cost',
        shared.periods.map((number) => number - 1),
      ).fits(shared.budget),
    );

  let best = 0n;
  function extend(
    joins: Map<unknown, number>,
    builds: Build[],
    rest: Instance['edges'],
    worth: bigint,
  ): void {
    if (!fits(builds)) return;
    const edge = rest.find(({ from, to }) => joins.has(from) || joins.has(to));
    if (!edge) {
      best = most([best, worth]);
      return;
    }
    const [old, fresh] = joins.has(edge.from) ? [edge.from, edge.to] : [edge.to, edge.from];
    for (let period = Number(joins.get(old)); period < periods.length; period++) {
      const gain = (earnings.get(fresh)?.[period] ?? 0n) - at(edge.cost, period);
      extend(
        new Map(joins).set(fresh, period),
        [...builds, { edge, period }],
        rest.filter((other) => other !== edge),
        worth + gain,
      );
    }
  }
  for (const tree of allTrees(instance)) {
    for (const start of root === undefined ? tree.nodes.map(({ id }) => id) : [root])
      extend(new Map([[start, 0]]), [], tree.edges, earnings.get(start)?.[0] ?? 0n);
  }
  return Number(`${sum(Array.from(earnings.values(), most)) - best}e-6`);
}
