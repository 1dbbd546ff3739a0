import fc from 'fast-check';

type Fields = Record<string, fc.Arbitrary<unknown>>;

const between = (min: number, max: number) => fc.integer({ min, max });
const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) =>
  fc.option(arbitrary, { nil: undefined, freq: 3 });
const seldom = <Value>(arbitrary: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);
const price = fc.constantFrom(0, 0.1, 1, 2.5, 7, 1000);
const periodsOf = (fields: Fields) => fc.array(fc.record(fields), { minLength: 1, maxLength: 3 });

const outcomesOf = (fields: Fields) =>
  fc
    .array(fc.record({ ...fields, probability: fc.constantFrom(1, 0, 0.3, 9) }), {
      minLength: 1,
      maxLength: 3,
    })
    .filter((outcomes) => outcomes.some(({ probability }) => probability > 0));

const power = (center: fc.Arbitrary<number>) =>
  fc.record({
    kind: fc.constant('power'),
    coefficient: price,
    exponent: fc.constantFrom(1, 1.5, 2, 3),
    center,
  });

/** Zero up to a corner, and rising from there. */
const hinge = fc.tuple(between(1, 4), price).map(([corner, slope]) => ({
  kind: 'piecewiseLinear',
  points: [
    [0, 0],
    [corner, 0],
    [corner + 1, slope],
  ],
}));

const line = fc.record({ kind: fc.constant('linear'), slope: price, intercept: seldom(price) });
const rising = maybe(fc.oneof(power(fc.constant(0)), hinge, line));
const convex = fc.oneof(power(fc.constantFrom(0, -3, 0.5, 4)), hinge);
const limit = seldom(fc.record({ min: maybe(between(-12, 1)), max: maybe(between(1, 12)) }));

export const generalInstances = fc.record({
  problem: fc.constant('convex-stochastic-dp'),
  initialState: between(-5, 5),
  terminalCost: maybe(convex),
  periods: periodsOf({
    action: fc.record({ min: between(-6, 1), max: between(1, 6) }),
    statePlusAction: limit,
    stateMinusAction: limit,
    nextState: limit,
    stateCost: maybe(convex),
    actionCost: maybe(convex),
    nextStateCost: maybe(convex),
    outcomes: outcomesOf({
      stateFactor: seldom(between(-2, 3)),
      actionFactor: maybe(between(-1, 1)),
      shift: between(-4, 4),
      stateCost: seldom(convex),
      actionCost: seldom(convex),
    }),
  }),
});

export const inventoryInstances = fc.record({
  problem: fc.constant('stochastic-inventory'),
  initialInventory: between(-6, 12),
  periods: periodsOf({
    demand: outcomesOf({ value: between(0, 6) }),
    orderCost: rising,
    holdingCost: rising,
    backlogCost: rising,
    maxOrder: seldom(between(0, 6)),
  }),
});

export const cashInstances = fc.record({
  problem: fc.constant('cash-management'),
  initialBalance: between(-8, 8),
  periods: periodsOf({
    flow: outcomesOf({ value: between(-5, 5) }),
    buyCost: rising,
    sellCost: rising,
    holdingCost: rising,
    borrowCost: rising,
    maxTrade: seldom(between(0, 6)),
  }),
});

export const sizesOf = (family: string) => ({
  middling: [1, 2, 3].map((exponent) => ({
    family,
    parameters: { size: 5, range: 400, exponent },
  })),
  large: { family, parameters: { size: 30, range: 100_000, outcomes: 10 } },
});
