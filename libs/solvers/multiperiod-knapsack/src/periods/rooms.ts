import { firstAtLeast } from '@bracket/core';

/** Rooms are cumulative capacities by period, less what has been put in. */

/** The first period with room for `weight`, or the number of periods. `rooms` never falls. */
export function earliest(rooms: Float64Array, weight: number): number {
  return firstAtLeast(rooms, weight);
}

/** Lowers each room to the least of the later ones, in place. */
export function neverFalling(rooms: Float64Array): Float64Array {
  for (let period = rooms.length - 2; period >= 0; period--)
    rooms[period] = Math.min(rooms[period], rooms[period + 1]);
  return rooms;
}

/** Makes `rooms` those of the residual instance: an earlier period may not use what a later one needs. */
export function occupy(rooms: Float64Array, period: number, weight: number): Float64Array {
  if (period === rooms.length) return rooms;
  for (let later = period; later < rooms.length; later++) rooms[later] -= weight;
  for (let before = period - 1; before >= 0 && rooms[before] > rooms[period]; before--)
    rooms[before] = rooms[period];
  return rooms;
}
