import { BracketError } from '@bracket/core';
import { minimize, type Curve } from '../approximation/minimize.ts';
import { ANYTHING, hull, shiftRange } from './program.ts';
import type { Limit, Mix, Period, Range, Stage } from './program.ts';

/** Sums of a few such numbers are still exact in doubles. */
const LARGEST_QUANTITY = 1e15;

/** The allowed actions lie on or above every floor, and on or below every ceiling. */
interface Region {
  states: Range;
  floors: Line[];
  ceilings: Line[];
}

interface Line {
  slope: number;
  intercept: number;
}

/**
 * Finds backward the states from which the limits can be kept, then forward those of them that can
 * be reached. Gives nothing if the initial state is not among them.
 */
export function layOut(initialState: number, periods: Period[]): Stage[] | undefined {
  const regions: Region[] = [];
  let viable = ANYTHING;
  for (let at = periods.length - 1; at >= 0; at--) {
    const { limits, moves, nextState } = periods[at];
    const [min, max] = intersection(viable, nextState);
    const landings = moves.map((move): Limit => {
      const [least, most] = shiftRange(move);
      return { ...move, range: [min - least, max - most] };
    });
    regions[at] = regionOf([...limits, ...landings]);
    viable = regions[at].states;
    if (viable[0] > viable[1]) return undefined;
  }
  if (initialState < viable[0] || initialState > viable[1]) return undefined;

  let states: Range = [initialState, initialState];
  return periods.map((period, at) => {
    const stage = stageOf(period, regions[at], states, at);
    states = stage.nextStates;
    return stage;
  });
}

/** Eliminates the action. Every line is whole at a whole state, so no fraction is lost. */
function regionOf(limits: Limit[]): Region {
  const floors: Line[] = [];
  const ceilings: Line[] = [];
  let states = ANYTHING;
  const demand = (factor: number, most: number) => {
    if (factor > 0) states = intersection(states, [-Infinity, Math.floor(most / factor)]);
    else if (factor < 0) states = intersection(states, [Math.ceil(most / factor), Infinity]);
    else if (most < 0) states = [Infinity, -Infinity];
  };
  for (const { stateFactor, actionFactor, range } of limits) {
    const [min, max] = range;
    if (actionFactor === 0) {
      demand(stateFactor, max);
      demand(-stateFactor, -min);
      continue;
    }
    const slope = -stateFactor * actionFactor;
    const [floor, ceiling] = actionFactor > 0 ? [min, max] : [-max, -min];
    if (floor > -Infinity) floors.push({ slope, intercept: floor });
    if (ceiling < Infinity) ceilings.push({ slope, intercept: ceiling });
  }
  for (const floor of floors) {
    for (const ceiling of ceilings)
      demand(floor.slope - ceiling.slope, ceiling.intercept - floor.intercept);
  }
  return { states, floors, ceilings };
}

function stageOf(period: Period, region: Region, states: Range, at: number): Stage {
  const leastAction = envelope(region.floors, 1);
  const mostAction = envelope(region.ceilings, -1);
  const lowest = (curve: Curve) => curve(minimize(curve, states[0], states[1]));
  const rangeOf = ({ stateFactor, actionFactor }: Mix): Range => {
    countable([stateFactor * states[0], stateFactor * states[1]], at);
    const [low, high] = actionFactor > 0 ? [leastAction, mostAction] : [mostAction, leastAction];
    const min = lowest((state) => stateFactor * state + actionFactor * low(state));
    const max = -lowest((state) => -stateFactor * state - actionFactor * high(state));
    return countable([min + 0, max + 0], at);
  };
  const positions = period.moves.map(rangeOf);
  const landings = period.moves.map((move, index): Range => {
    const [least, most] = shiftRange(move);
    return [positions[index][0] + least, positions[index][1] + most];
  });
  const nextStates = countable(hull(landings), at);
  const actions = rangeOf({ stateFactor: 0, actionFactor: 1 });
  return { ...period, states, actions, positions, nextStates, leastAction, mostAction };
}

/** The highest of the lines for a `side` of 1, and the lowest for -1. */
function envelope(lines: Line[], side: 1 | -1): Curve {
  const slopes = Float64Array.from(lines, ({ slope }) => side * slope);
  const intercepts = Float64Array.from(lines, ({ intercept }) => side * intercept);
  return (state) => {
    let extreme = -Infinity;
    for (let at = 0; at < slopes.length; at++)
      extreme = Math.max(extreme, slopes[at] * state + intercepts[at]);
    return side * extreme + 0;
  };
}

function intersection(one: Range, other: Range): Range {
  return [Math.max(one[0], other[0]), Math.min(one[1], other[1])];
}

function countable(range: Range, period: number): Range {
  if (range.every((end) => Math.abs(end) <= LARGEST_QUANTITY)) return range;
  const reason =
    'the quantities can pass 1e15 here; give them in larger units, or tighten the limits';
  throw new BracketError('too-large', reason, { path: ['periods', period] });
}
