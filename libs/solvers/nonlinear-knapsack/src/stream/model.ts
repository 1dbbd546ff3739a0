import { REAL_SCALE, type Model } from '@bracket/core';
import { isCountable } from '../symmetric/places.ts';
import { itemwiseBound, staysInWindows, valueOf, type Choices, type Stream } from './stream.ts';

interface Translation<Solution> {
  toSolution: (taken: number[]) => Solution;
  takenIn: (solution: Solution) => Iterable<number>;
  mayOvershoot: boolean;
  /** Added to every plan's value. */
  constant?: number;
}

/** The model of a problem that is a stream, given the way between solutions and taken items. */
export function streamModel<Data extends Stream, Solution>(
  stream: Data,
  { toSolution, takenIn, mayOvershoot, constant = 0 }: Translation<Solution>,
): Model<Data, Choices, Solution> {
  return {
    data: stream,
    scale: isWhole(stream, constant) ? { factor: 1, precision: 'exact' } : REAL_SCALE,
    offset: constant,
    bound: itemwiseBound(stream),
    mayOvershoot,
    objective: (choices) => valueOf(stream, choices),
    toSolution: (choices) => toSolution([...choices.keys()].filter((item) => choices[item])),
    toPlan(solution) {
      const choices = new Uint8Array(stream.weights.length);
      for (const item of takenIn(solution)) choices[item] = 1;
      return staysInWindows(stream, choices) ? choices : undefined;
    },
  };
}

/** Whether every plan's value is a whole number that doubles count exactly. */
function isWhole({ loads, take, leave }: Stream, constant: number): boolean {
  let [total, magnitude] = [0, constant];
  for (let item = 0; item < loads.length; item++) {
    if (!take[item].isWhole || !leave[item].isWhole) return false;
    total += loads[item];
    const ends = [take[item].at(0), take[item].at(total), leave[item].at(0), leave[item].at(total)];
    magnitude += Math.max(...ends.map(Math.abs));
  }
  return Number.isInteger(constant) && isCountable(magnitude, 0);
}
