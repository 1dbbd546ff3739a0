import {
  BracketError,
  gcdOf,
  greatestOf,
  mostPlacesOf,
  REAL_SCALE,
  roundingAllowance,
  scaleLimit,
  scaleToWhole,
  sumOf,
} from '@bracket/core';
import type { Catalogue } from './fields.ts';

/** Demands as whole numbers with no common factor, and the cables that are to carry them. */
export interface Loads {
  demands: Float64Array;
  total: number;
  /** Finer than demands, as the remainders of several cables can add up to room for one more. */
  capacities: number[];
  /** One unit of demand in the units of `capacities`. */
  unit: number;
  /**
   * What rounding the demands up may have added to a load, in those units. A link gets this room
   * once, however many cables it holds. A model with any must set `mayOvershoot`.
   */
  slack: number;
}

export function scaleLoads(demands: readonly number[], cables: Catalogue): Loads {
  const scaled = scaleToWhole(demands, { label: 'the demands', rounding: 'up', headroom: 8 });
  const unit = gcdOf(scaled.values) || 1;
  const most = Math.max(1, sumOf(scaled.values));
  const whole = scaled.values.map((demand) => demand / unit);
  const slack = roundingAllowance(scaled);
  const capacities = cables.map(({ capacity }) =>
    Math.min(
      most,
      slack > 0 ? Math.ceil(capacity * scaled.scale.factor) : scaleLimit(capacity, scaled),
    ),
  );
  return { demands: whole, total: sumOf(whole), capacities, unit, slack };
}

/** So many of the widest cable carry all the demand, so no link costs more than that many of any. */
export const mostCables = ({ total, unit, capacities }: Loads) =>
  1 + (total * unit) / greatestOf(capacities);

/** Totals up to here stay whole, and a difference of 1 outweighs a tariff's tolerance. */
const LARGEST_EXACT_TOTAL = 2 ** 45;
const LARGEST_TOTAL = 1e100;

export interface Amounts {
  lengths: Float64Array;
  /** The cables' costs for each unit of length. */
  rates: Float64Array;
  /** Prices that are not multiplied by a length. */
  sums: Float64Array;
  /** No plan pays for more cables and sums than this. */
  mostItems: number;
}

/** Units in which length times rate, and every sum, is whole; real numbers if there are none. */
export function scaleCosts({ lengths, rates, sums, mostItems }: Amounts) {
  const worst =
    mostItems * Math.max(greatestOf(lengths, 0) * greatestOf(rates, 0), greatestOf(sums, 0));
  if (!(worst <= LARGEST_TOTAL))
    throw new BracketError(
      'too-large',
      'the lengths and costs can add up to over 1e100; give them in larger units',
    );
  const ratePlaces = mostPlacesOf(rates);
  const places = Math.max(mostPlacesOf(lengths) + ratePlaces, mostPlacesOf(sums));
  const times = (values: Float64Array, power: number) =>
    values.map((value) => Math.round(value * 10 ** power));
  if (places <= 22 && worst * 10 ** places <= LARGEST_EXACT_TOTAL) {
    return {
      lengths: times(lengths, places - ratePlaces),
      rates: times(rates, ratePlaces),
      sums: times(sums, places),
      scale: { factor: 10 ** places, precision: 'exact' as const },
    };
  }
  return { lengths, rates, sums, scale: REAL_SCALE };
}

/** A sum of products and quotients, made safe to prove as a lower bound. */
export const roundedDown = (bound: number) => bound * (1 - 1e-11);
