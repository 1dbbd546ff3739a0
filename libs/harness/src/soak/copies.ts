import { costFunction, Decimal, type CostFunction, type Random } from '@bracket/core';
import { MAGNITUDES } from '../amounts.ts';

type Fields = Record<string, unknown>;
type Change = (amount: number) => number;

const MONEY = /profit|cost|prize|penalty|income|budget|quota/i;
const LOAD = /^(weight|capacity|capacities|demand|duration|batchSize|expansion|min|max|coverage)$/;

/** An instance and others near it. They need not have its optimum, or even be valid. */
export function copiesOf(instance: object, random: Random): object[] {
  const factor = random.pick([1e-6, 0.01, 1e6]);
  const coarse = (value: number) => Number(value.toPrecision(1));
  const huge = withHugeMoney(instance, random) as object;
  const stretch = random.pick([1e6, 1e8, 1e10, 1e11, 1e12]);
  return [
    instance,
    shuffled(random.pick([instance, huge]), random),
    changed(instance, MONEY, (value) => Decimal.of(value).times(factor).toNumber()),
    changed(instance, MONEY, (value) => (random.chance(0.1) ? 0 : coarse(value))),
    changed(instance, MONEY, (value) => Math.round(1e9 + value)),
    huge,
    changed(random.pick([instance, huge]), LOAD, (load) => load * stretch + random.integer(0, 2)),
  ] as object[];
}

/** Raises or multiplies all sums of money, or some, so that little is decided by their first digits. */
export function withHugeMoney(instance: unknown, random: Random): unknown {
  const size = random.pick([...MAGNITUDES, Number.MAX_VALUE]) / random.pick([1, 8, 1000]);
  const share = random.pick([1, 1, 0.5, 0.1]);
  const change = random.pick<Change>([
    (value) => Math.round(size + value),
    (value) => Math.round((size / 1000) * value),
  ]);
  return changed(instance, MONEY, change, () => random.chance(share));
}

/** Things keep their ids, so that a solution of one copy can be judged on another. */
function shuffled(instance: object, random: Random): object {
  const fields = Object.entries(instance).map(([name, value]: [string, unknown]) => {
    if (!/^(items|jobs|nodes|edges|arcs|requests|elements)$/.test(name) || !Array.isArray(value))
      return [name, value];
    const keyed = value.map((thing: Fields, at) => ({
      key: random.next(),
      thing: { id: at + 1, ...thing },
    }));
    return [name, keyed.sort((one, other) => one.key - other.key).map(({ thing }) => thing)];
  });
  return Object.fromEntries(fields) as object;
}

function changed(instance: unknown, names: RegExp, change: Change, isPicked = () => true): unknown {
  function visit(value: unknown, name: string): unknown {
    if (typeof value === 'number') return names.test(name) && isPicked() ? change(value) : value;
    if (Array.isArray(value)) return value.map((entry) => visit(entry, name));
    if (typeof value !== 'object' || value === null) return value;
    if (names.test(name) && 'kind' in value)
      return isPicked() ? changedFunction(costFunction.parse(value), change) : value;
    return Object.fromEntries(Object.entries(value).map(([own, part]) => [own, visit(part, own)]));
  }
  return visit(instance, '');
}

/** Raising a function leaves its slopes as they are, and so makes it nearly flat. */
function changedFunction(cost: CostFunction, change: Change): CostFunction {
  const slope = (value: number) => change(value) - change(0) || value;
  switch (cost.kind) {
    case 'constant':
      return { ...cost, value: change(cost.value) };
    case 'linear':
      return { ...cost, slope: slope(cost.slope), intercept: change(cost.intercept) };
    case 'polynomial':
      return { ...cost, coefficients: cost.coefficients.map((c, at) => (at ? slope : change)(c)) };
    case 'piecewiseLinear':
      return { ...cost, points: cost.points.map(([x, y]) => [x, change(y)]) };
    case 'power':
      return { ...cost, coefficient: change(cost.coefficient) };
  }
}
