import {
  costEvaluator,
  Decimal,
  type CostEvaluator,
  type CostFunction,
  type Scale,
} from '@bracket/core';

const NO_COST: CostFunction = { kind: 'constant', value: 0 };

/** A monotone function of x >= 0. Quadratics are spelled out, so that inner loops make no call. */
export interface Shape {
  constant: number;
  linear: number;
  square: number;
  other: CostEvaluator | undefined;
  /** x is counted in units of 1 / factor. */
  factor: number;
  rises: boolean;
  /** Whether it is whole, with no rounding below 2^53, at every whole number of units. */
  isWhole: boolean;
}

/** What one choice costs, as a monotone function of the load taken once it is made. */
export class Curve {
  readonly shape: Shape;
  /** The shape is read at `stride * load + shift`, which is whole, so nothing cancels. */
  readonly stride: number;
  readonly shift: number;
  readonly addend: number;

  constructor(shape: Shape, stride: number, shift: number, addend = 0) {
    this.shape = shape;
    this.stride = stride;
    this.shift = shift;
    this.addend = addend;
  }

  get isWhole(): boolean {
    return this.shape.isWhole && Number.isInteger(this.addend);
  }

  at(load: number): number {
    const { shape } = this;
    const units = this.stride * load + this.shift;
    const x = units > 0 ? units / shape.factor : 0;
    if (shape.other !== undefined) return shape.other(x) + this.addend;
    return (shape.square * x + shape.linear) * x + shape.constant + this.addend;
  }

  /** `at` for `count` loads in a row, with the fields read once. */
  sample(first: number, count: number, values: Float64Array): void {
    const { stride, shift, addend } = this;
    const { constant, linear, square, other, factor } = this.shape;
    if (other !== undefined) {
      for (let at = 0; at < count; at++) values[at] = this.at(first + at);
      return;
    }
    for (let at = 0, units = stride * first + shift; at < count; at++, units += stride) {
      const x = units > 0 ? units / factor : 0;
      values[at] = (square * x + linear) * x + constant + addend;
    }
  }

  leastBetween(low: number, high: number): number {
    return this.at(this.shape.rises === this.stride > 0 ? low : high);
  }

  /** The same cost as a function of `total - load`. */
  mirrored(total: number): Curve {
    return new Curve(this.shape, -this.stride, this.shift + this.stride * total, this.addend);
  }

  plus(amount: number): Curve {
    return new Curve(this.shape, this.stride, this.shift, this.addend + amount);
  }
}

export function line(linear: number, constant: number): Shape {
  return { constant, linear, square: 0, other: undefined, factor: 1, rises: true, isWhole: false };
}

/** Turns users' functions, times `sign`, into shapes. A long one that many share is turned once. */
export function shapeMaker(scale: Scale, sign: number): (cost?: CostFunction) => Shape {
  const { factor, precision } = scale;
  const isWhole = (cost: CostFunction) =>
    isWholeOnWholes(cost) && (cost.kind === 'constant' || (factor === 1 && precision === 'exact'));
  const made = new Map<CostFunction, Shape>();
  return (cost = NO_COST) => {
    const coefficients = coefficientsOf(cost);
    if (coefficients && coefficients.length <= 3) {
      const term = (power: number) => sign * (coefficients.at(power) ?? 0);
      return {
        constant: term(0),
        linear: term(1),
        square: term(2),
        other: undefined,
        factor,
        rises: sign > 0,
        isWhole: isWhole(cost),
      };
    }
    let shape = made.get(cost);
    if (!shape)
      made.set(cost, (shape = { ...otherShape(cost, factor, sign), isWhole: isWhole(cost) }));
    return shape;
  };
}

function otherShape(cost: CostFunction, factor: number, sign: number): Shape {
  const shape = { ...line(0, 0), factor, rises: sign > 0 };
  if (cost.kind === 'piecewiseLinear') {
    // In whole units the distance from a point is exact, however far out the point lies.
    const points = cost.points.map(([x, y]): [number, number] => [
      Decimal.of(x).times(factor).toNumber(),
      sign * y,
    ]);
    return { ...shape, factor: 1, other: costEvaluator({ kind: cost.kind, points }) };
  }
  const evaluate = costEvaluator(cost);
  return { ...shape, other: (x) => sign * evaluate(x) };
}

/** Interpolating between points divides, and so may round. */
function isWholeOnWholes(cost: CostFunction): boolean {
  const numbers =
    cost.kind === 'power' && cost.exponent <= 3
      ? [cost.coefficient, cost.exponent, cost.center]
      : coefficientsOf(cost);
  return numbers?.every(Number.isInteger) ?? false;
}

function coefficientsOf(cost: CostFunction): number[] | undefined {
  if (cost.kind === 'constant') return [cost.value];
  if (cost.kind === 'linear') return [cost.intercept, cost.slope];
  return cost.kind === 'polynomial' ? cost.coefficients : undefined;
}
