import { BracketError, Decimal, mostPlacesOf, REAL_SCALE, sumOf } from '@bracket/core';
import type { Item } from './fields.ts';
import { modelOf, type OrdersModel, type ScaledOrders } from './model.ts';

/** Below this, a decimal times its power of ten rounds to the right whole number. */
const LARGEST_WHOLE = 2 ** 50;

/** Leaves room to multiply a price by a weight on any grid. */
const LARGEST_AMOUNT = 1e100;

/** The last power of ten that a double holds exactly. */
const MOST_PLACES = 22;

/** Covers the rounding of one cost, and the dust that the verifier forgives. */
const SAFETY = 2e-14;

interface Outlook {
  /** Left out in all or in none. */
  probability?: number | undefined;
  capacities: number[];
}

/**
 * The model of both problems with penalties. Values are whole numbers where profits and all
 * products of a probability, a price and a weight fit one decimal grid, and doubles otherwise.
 */
export function pricedModel(
  items: Item[],
  periods: { penalty: number }[],
  outlooks: Outlook[],
): OrdersModel {
  let least = Infinity;
  const prices = Float64Array.from(periods, ({ penalty }) => (least = Math.min(least, penalty)));
  const possible = outlooks.filter(({ probability }) => probability !== 0);
  const chances = possible.map(({ probability }) => probability ?? 1 / possible.length);

  // Hopeless items go first, so that they cannot spoil the scale of the others.
  const positions: number[] = [];
  const assured = prices.map((_, period) =>
    possible.reduce((low, { capacities }) => Math.min(low, capacities[period]), Infinity),
  );
  items.forEach(({ profit, weight, deadline }, position) => {
    let shortfall = 0;
    for (let at = 0; weight > assured[deadline - 1] && at < possible.length; at++)
      shortfall +=
        chances[at] * Math.max(0, weight * (1 - SAFETY) - possible[at].capacities[deadline - 1]);
    if (profit > shortfall * prices[deadline - 1] * (1 - SAFETY * possible.length))
      positions.push(position);
  });
  const profits = Float64Array.from(positions.map((position) => items[position].profit));
  const givenWeights = Float64Array.from(positions.map((position) => items[position].weight));
  if (Math.max(sumOf(profits), sumOf(givenWeights), prices[0]) > LARGEST_AMOUNT) {
    const reason = 'the profits, weights or penalties pass 1e100; give them in larger units';
    throw new BracketError('too-large', reason);
  }

  const { weights, capacities, places, factor } = wholeWeights(givenWeights, possible);
  const inDoubles = (): Money => {
    const roundings = profits.length + prices.length + possible.length + 8;
    const misweighed = places === Infinity ? profits.length + 1 + SAFETY * sumOf(weights) : 0;
    return {
      profits,
      prices: prices.map((price) => price / factor),
      masses: chances,
      scale: REAL_SCALE,
      doubt: roundings * Number.EPSILON * sumOf(profits) + (misweighed * prices[0]) / factor,
    };
  };
  const { masses, ...money } = wholeMoney(profits, prices, possible, places) ?? inDoubles();
  // The mass of a lone scenario goes into the prices.
  const lone = masses.length === 1 ? masses[0] : 1;
  const scaled: ScaledOrders = {
    ...money,
    positions,
    weights,
    prices: money.prices.map((price) => price * lone),
    scenarios: masses.map((mass, at) => ({ mass: mass / lone, capacities: capacities[at] })),
  };
  return modelOf(items, scaled, () => true);
}

interface Money extends Pick<ScaledOrders, 'profits' | 'prices' | 'scale' | 'doubt'> {
  masses: number[];
}

/** With `places` at `Infinity`, each weight and capacity is within one unit of the user's. */
function wholeWeights(given: Float64Array, outlooks: Outlook[]) {
  const total = sumOf(given);
  let places = outlooks.reduce(
    (most, { capacities }) =>
      Math.max(most, mostPlacesOf(capacities.filter((one) => one < 2 * total))),
    mostPlacesOf(given),
  );
  if (places > MOST_PLACES || total * powerOfTen(places) > LARGEST_WHOLE) places = Infinity;
  const factor =
    places === Infinity
      ? 2 ** Math.min(300, Math.floor(Math.log2(LARGEST_WHOLE / total)))
      : powerOfTen(places);
  const weights = given.map((weight) => weight && Math.max(1, Math.round(weight * factor)));
  const ample = sumOf(weights);
  const capacities = outlooks.map((outlook) =>
    Float64Array.from(outlook.capacities, (one) => Math.min(ample, Math.round(one * factor))),
  );
  return { weights, capacities, places, factor };
}

function wholeMoney(
  profits: Float64Array,
  prices: Float64Array,
  outlooks: Outlook[],
  weightPlaces: number,
): Money | undefined {
  const shares = outlooks.map(({ probability }) => probability ?? 1);
  const divisor = outlooks[0].probability === undefined ? outlooks.length : 1;
  const sharePlaces = mostPlacesOf(shares);
  if (weightPlaces === Infinity) return undefined;
  const shifted = (value: number, by: number) => Decimal.of(value).times(powerOfTen(by)).toNumber();
  // A round price for a fine unit of weight needs fewer places than the two have apart.
  const unitPlaces = mostPlacesOf(prices.map((price) => shifted(price, -weightPlaces)));
  const places = Math.max(mostPlacesOf(profits), sharePlaces + unitPlaces);
  if (places > MOST_PLACES) return undefined;
  const factor = powerOfTen(places) * divisor;
  if (sumOf(profits) * factor > LARGEST_WHOLE) return undefined;
  return {
    profits: profits.map((profit) => Math.round(profit * factor)),
    prices: prices.map((price) => shifted(price, places - weightPlaces - sharePlaces)),
    masses: shares.map((share) => shifted(share, sharePlaces)),
    // Dividing by the number of scenarios rounds the verifier's value a second time.
    scale: { factor, precision: divisor === 1 ? 'exact' : 'rounded' },
  };
}

function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}
