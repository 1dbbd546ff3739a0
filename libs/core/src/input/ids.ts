import * as z from 'zod';
import { BracketError, quote, type Path } from '../errors.ts';
import { flagsAt, positionsUpTo } from '../numbers/positions.ts';

/** `7` and `"7"` are the same id. */
export type Id = string | number;

export interface Thing {
  readonly id?: Id | undefined;
}

export const id = z.union([z.int(), z.string()], {
  error: ({ input }) =>
    input === undefined
      ? 'is missing; give an id (text or a whole number)'
      : `an id is text or a whole number, not ${quote(input)}`,
});

/** A thing's id as the user spelled it, or else its position counted from 1. */
export function idAt(things: readonly Thing[], position: number): Id {
  return things[position].id ?? position + 1;
}

/** The ids of the things at `positions`. */
export function idsAt(things: readonly Thing[], positions: ArrayLike<number>): Id[] {
  const ids = new Array<Id>(positions.length);
  for (let at = 0; at < ids.length; at++) ids[at] = idAt(things, positions[at]);
  return ids;
}

/** One spelling for each id, fit to be the key of a map. */
export function idKey(spelling: Id): Id {
  if (typeof spelling === 'number') return spelling;
  const number = Number(spelling);
  return Number.isSafeInteger(number) && String(number) === spelling ? number : spelling;
}

const indexes = new WeakMap<readonly Thing[], IdIndex>();

/** Finds things by id. */
export class IdIndex {
  /** The positions of the first two things that share an id. */
  readonly duplicate: [first: number, second: number] | undefined;
  readonly #count: number;
  /** Absent when every id is its position, the usual case in large instances. */
  readonly #positions: Map<Id, number> | undefined;

  /** Builds the index of a list once, however many parts ask for it. */
  static of(things: readonly Thing[]): IdIndex {
    let index = indexes.get(things);
    if (!index) indexes.set(things, (index = new IdIndex(things)));
    return index;
  }

  private constructor(things: readonly Thing[]) {
    this.#count = things.length;
    if (things.every((thing, at) => thing.id === undefined || thing.id === at + 1)) return;
    this.#positions = new Map();
    for (let position = 0; position < things.length; position++) {
      const key = idKey(idAt(things, position));
      const earlier = this.#positions.get(key);
      if (earlier === undefined) this.#positions.set(key, position);
      else this.duplicate ??= [earlier, position];
    }
  }

  /** The position of the thing with this id, or -1. */
  find(spelling: Id): number {
    const key = idKey(spelling);
    if (this.#positions) return this.#positions.get(key) ?? -1;
    return typeof key === 'number' && key >= 1 && key <= this.#count ? key - 1 : -1;
  }

  /**
   * The positions of the things that a solution lists in `field`: all known, none twice.
   * `path` leads to the part of the solution that has the field.
   */
  select(ids: readonly Id[], field: string, path: Path = []): Int32Array {
    const positions = new Int32Array(ids.length);
    const isTaken = new Uint8Array(this.#count);
    for (let at = 0; at < ids.length; at++) {
      const position = this.find(ids[at]);
      if (position < 0 || isTaken[position]) {
        const fault = position < 0 ? 'is not in the instance' : 'is listed twice';
        throw new BracketError('invalid-input', `${quote(ids[at])} ${fault}`, {
          path: [...path, field, at],
        });
      }
      isTaken[position] = 1;
      positions[at] = position;
    }
    return positions;
  }

  /** For a model that kept only the things at `positions`: its own numbers for those listed, rising. */
  selectAmong(positions: Int32Array, ids: readonly Id[], field: string): Int32Array {
    const isListed = flagsAt(this.select(ids, field), this.#count);
    return positionsUpTo(positions.length).filter((at) => isListed[positions[at]] === 1);
  }
}
