import { sumOf, type Limits } from '@bracket/core';
import { minimize } from '../approximation/minimize.ts';
import { sizeOf, type Move, type Stage } from '../program/program.ts';
import type { Decide } from './recursion.ts';
import { addCurve, allocate, Scratch, type Decisions } from './tables.ts';

/** Beyond this many steps from its guess, a walk is slower than a golden-section search. */
const LONGEST_WALK = 6;

/**
 * A walk misses a slope that rounding hides, and may so lose a rounding more with each state. A
 * search sees it, so one checks the walk at every so many states.
 */
const STATES_PER_CHECK = 512;

/** Positions are summed in blocks that stay in the processor's cache. */
const BLOCK = 2048;

/**
 * Takes each expectation once, and lets each state walk downhill from its neighbour's action, which
 * merges two sorted lists of slopes.
 */
export function merging(): Decide {
  const scratch = new Scratch();
  return (stage, arrivals, limits) => {
    const costs = new Costs(stage, arrivals, scratch, limits);
    const size = sizeOf(stage.states);
    const values = size <= arrivals.length ? arrivals.subarray(0, size) : allocate(size, limits);
    return merge(stage, costs, values, limits);
  };
}

function merge(stage: Stage, costs: Costs, values: Float64Array, limits: Limits): Decisions {
  const { leastAction, mostAction, stateCost } = stage;
  const [[firstState], [firstAction]] = [stage.states, stage.actions];
  const actions = allocate(values.length, limits);
  const steps = 15 * stage.moves.length;
  for (let row = 0, last = 0, change = 0; row < actions.length; row++) {
    limits.spend(steps);
    const state = firstState + row;
    const least = (leastAction(state) - firstAction) | 0;
    const most = (mostAction(state) - firstAction) | 0;
    // Keeping up the last change, where that is as good as any, keeps the policy's table short.
    let column =
      row < 2 ? costs.search(row, least, most) : costs.walk(row, least, most, last + change);
    change = column - last;
    if (row % STATES_PER_CHECK === 0) column = costs.checked(row, least, most, column);
    last = column;
    actions[row] = firstAction + column;
    values[row] = stateCost(state) + costs.at(row, column);
  }
  return { actions, values };
}

/** What an action costs in a state, both counted from the stage's first: a row and a column. */
class Costs {
  readonly #ofAction: Float64Array;
  /** The expectations by position, move after move. */
  readonly #ahead: Float64Array;
  /** Three for each move: its place in `#ahead` at row 0 and column 0, and the step for each. */
  readonly #strides: Int32Array;

  constructor(stage: Stage, arrivals: Float64Array, scratch: Scratch, limits: Limits) {
    const { states, actions, moves, positions, nextStates } = stage;
    const cells = scratch.zeros(sizeOf(actions) + sumOf(positions.map(sizeOf)), limits);
    this.#ofAction = cells.subarray(0, sizeOf(actions));
    this.#ahead = cells.subarray(sizeOf(actions));
    addCurve(this.#ofAction, stage.actionCost, actions[0], limits);
    this.#strides = new Int32Array(3 * moves.length);
    let start = 0;
    moves.forEach((move, at) => {
      const { stateFactor, actionFactor } = move;
      const [first] = positions[at];
      const corner = stateFactor * states[0] + actionFactor * actions[0] - first;
      this.#strides.set([start + corner, stateFactor, actionFactor], 3 * at);
      const sums = this.#ahead.subarray(start, (start += sizeOf(positions[at])));
      addExpectations(sums, move, arrivals, first - nextStates[0], limits);
    });
  }

  at(row: number, column: number): number {
    const strides = this.#strides;
    let cost = this.#ofAction[column];
    for (let at = 0; at < strides.length; at += 3)
      cost += this.#ahead[strides[at] + strides[at + 1] * row + strides[at + 2] * column];
    return cost;
  }

  search(row: number, least: number, most: number): number {
    return minimize((column) => this.at(row, column), least, most) | 0;
  }

  checked(row: number, least: number, most: number, column: number): number {
    const found = this.search(row, least, most);
    return this.at(row, found) < this.at(row, column) ? found : column;
  }

  walk(row: number, least: number, most: number, guess: number): number {
    const start = Math.max(least, Math.min(most, guess));
    let column = start;
    let cost = this.at(row, column);
    for (let step = -1; step <= 1 && column === start; step += 2) {
      while (least <= column + step && column + step <= most) {
        const next = this.at(row, column + step);
        if (next >= cost) break;
        column += step;
        cost = next;
        if (Math.abs(column - start) > LONGEST_WALK) return this.search(row, least, most);
      }
    }
    return column;
  }
}

/** Before its shift, the first of `sums` stands at `origin` in `arrivals`. */
function addExpectations(
  sums: Float64Array,
  { shifts, probabilities }: Move,
  arrivals: Float64Array,
  origin: number,
  limits: Limits,
): void {
  for (let start = 0; start < sums.length; start += BLOCK) {
    const end = Math.min(sums.length, start + BLOCK);
    for (let outcome = 0; outcome < shifts.length; outcome++) {
      limits.spend(end - start);
      const offset = (origin + shifts[outcome]) | 0;
      const probability = probabilities[outcome];
      for (let at = start; at < end; at++) sums[at] += probability * arrivals[at + offset];
    }
  }
}
