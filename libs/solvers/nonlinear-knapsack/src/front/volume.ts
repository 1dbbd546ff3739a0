import { greatestOf, Limits, sumOf } from '@bracket/core';
import { exactProductOf, type Totals } from '../scores/scores.ts';
import type { Front } from './front.ts';

/** Keeps every digit of coordinates that lie within a factor of 1e60 of their axis's greatest. */
const AXIS_BITS = 256;

const known = new WeakMap<Front, number>();

/** A front's volume, worked out only once. */
export function volumeOfFront(front: Front, limits = new Limits()): number {
  const volume =
    known.get(front) ??
    Number(
      volumeOf(
        front.map(({ totals }) => totals),
        limits,
      ),
    );
  known.set(front, volume);
  return volume;
}

/** With many scores a volume takes long, so it is worked out under the limits before an offer. */
export function measured(front: Front, limits: Limits): Front {
  volumeOfFront(front, limits);
  return front;
}

/**
 * The volume of the union of the boxes from the origin to each point. By falling first coordinate,
 * each point adds that coordinate times what it alone covers in the others (While, Bradstreet and
 * Barone 2012).
 */
export function volumeOf(points: readonly Totals[], limits = new Limits()): bigint {
  if (points.length <= 1) return points.length === 0 ? 0n : exactProductOf(points[0]);
  let volume = 0n;
  const seen: Totals[] = [];
  for (const point of points.toSorted((one, other) => other[0] - one[0])) {
    limits.spend(100 + 20 * seen.length);
    const rest = point.slice(1);
    if (isCovered(rest, seen)) continue;
    volume += BigInt(point[0]) * (exactProductOf(rest) - volumeOf(overlapsOf(rest, seen), limits));
    admit(rest, seen);
  }
  return volume;
}

/** The same for points that need not be whole. It is right to a few roundings. */
export function realVolumeOf(points: readonly (readonly number[])[]): number {
  const shifts = (points.at(0) ?? []).map((_, axis) => {
    const widest = greatestOf(points.map((point) => point[axis]));
    return widest > 0 ? Math.min(1000, AXIS_BITS - Math.ceil(Math.log2(widest))) : 0;
  });
  const volume = volumeOf(
    points.map((point) => point.map((value, axis) => Math.round(value * 2 ** shifts[axis]))),
  );
  const dropped = Math.max(0, volume.toString(2).length - 64);
  return Number(volume >> BigInt(dropped)) * 2 ** (dropped - sumOf(shifts));
}

/** Where the boxes of `others` meet that of `point`. Few of these are not inside another. */
function overlapsOf(point: Totals, others: readonly Totals[]): Totals[] {
  const overlaps: Totals[] = [];
  const overlap = point.slice();
  for (let at = others.length - 1; at >= 0; at--) {
    for (let axis = 0; axis < point.length; axis++)
      overlap[axis] = Math.min(point[axis], others[at][axis]);
    if (!isCovered(overlap, overlaps)) admit(overlap.slice(), overlaps);
  }
  return overlaps;
}

/** Adds a point in place of those that it covers. */
function admit(point: Totals, points: Totals[]): void {
  let end = 0;
  for (const other of points) if (!covers(point, other)) points[end++] = other;
  points[end] = point;
  points.length = end + 1;
}

function isCovered(point: Totals, others: readonly Totals[]): boolean {
  for (const other of others) if (covers(other, point)) return true;
  return false;
}

function covers(one: Totals, other: Totals): boolean {
  for (let axis = 0; axis < one.length; axis++) if (one[axis] < other[axis]) return false;
  return true;
}
