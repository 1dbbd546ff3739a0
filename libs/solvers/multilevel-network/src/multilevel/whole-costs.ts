import {
  BracketError,
  decimalPlaces,
  powerOfTenFrom,
  POWERS_OF_TEN,
  rowsOf,
  type Scale,
} from '@bracket/core';
import { wholeTable } from '../cost-table.ts';
import { factorAt, type Instance } from './schema.ts';

/** The layered graph has each cost twice, and the Steiner engine adds up a few paths of it. */
const HEADROOM = 16;

/** The table of costs is held three times over while the model is built. */
const MOST_COSTS = 40_000_000;

/** Up to here a double keeps every digit of a decimal. */
const LARGEST_EXACT_DIGITS = 1e15;

/** Above every promised ratio that does not grow with the levels; the largest is 2 (ln k + 1). */
const LARGEST_FIXED_RATIO = 40;

/** Factors further apart than this would leave capped costs too large, if kept in proportion. */
const WIDEST_FACTORS = 1000;

export interface WholeCosts {
  /** As the user wrote them, by level and edge, but for those that were capped. */
  written: Float64Array[];
  scale: Scale;
  /** Whether each edge's costs are still its `cost` times the factors. */
  isProportional: boolean;
}

/** `costOfSomeTree` is asked, in the user's units, only if some costs dwarf the others. */
export function wholeCosts(
  instance: Instance,
  costOfSomeTree: (written: Float64Array[]) => number,
): WholeCosts {
  const { edges, levels } = instance;
  if (edges.length * levels.length > MOST_COSTS) {
    const reason = `${edges.length} edges on ${levels.length} levels make over ${MOST_COSTS} costs`;
    throw new BracketError('too-large', `${reason}; merge some levels or leave out some edges`);
  }
  const table = new Float64Array(edges.length * levels.length);
  let isExact = fillTable(table, instance);
  let isProportional = edges.every(({ cost }) => cost !== undefined);

  const margin = Math.max(LARGEST_FIXED_RATIO, 4 * levels.length);
  const { values, scale } = wholeTable(table, {
    label: "the edges' costs at all levels",
    headroom: HEADROOM,
    farAbovePlan: () => margin * costOfSomeTree(rowsOf(table, levels.length)),
    cap(ceiling) {
      const factors = levels.map((_, at) => factorAt(instance, at)).filter((factor) => factor > 0);
      const least = Math.min(...factors);
      isProportional &&= Math.max(...factors) <= WIDEST_FACTORS * least;
      isExact = isProportional
        ? fillTable(table, instance, { mostBeforeFactor: powerOfTenFrom(ceiling / least) })
        : fillTable(table, instance, { most: ceiling });
    },
  });
  return {
    written: rowsOf(values, levels.length),
    scale: isExact ? scale : { ...scale, precision: 'rounded' },
    isProportional,
  };
}

/** Gives whether every product of a cost and a factor kept all its digits. */
function fillTable(
  table: Float64Array,
  instance: Instance,
  { most = Infinity, mostBeforeFactor = Infinity } = {},
): boolean {
  const { edges, levels } = instance;
  const bases = edges.map(({ cost = 0 }) => Math.min(cost, mostBeforeFactor));
  const places = bases.map((cost) => decimalPlaces(cost));
  let isExact = true;
  for (let level = 0; level < levels.length; level++) {
    const factor = factorAt(instance, level);
    for (let edge = 0; edge < edges.length; edge++) {
      const exact = edges[edge].costs?.[level] ?? exactProduct(bases[edge], places[edge], factor);
      const cost = exact ?? bases[edge] * factor;
      isExact &&= exact !== undefined || cost > most;
      table[level * edges.length + edge] = Math.min(cost, most);
    }
  }
  return isExact;
}

/** The double that spells the product of two decimals, if there is one: 0.1 times 3 is 0.3. */
function exactProduct(cost: number, places: number, factor: number): number | undefined {
  const more = decimalPlaces(factor);
  if (places < 0 || more < 0 || places + more >= POWERS_OF_TEN.length) return undefined;
  const digits =
    Math.round(cost * POWERS_OF_TEN[places]) * Math.round(factor * POWERS_OF_TEN[more]);
  return digits <= LARGEST_EXACT_DIGITS ? digits / POWERS_OF_TEN[places + more] : undefined;
}
