import type { Input } from '../input/input.ts';
import type { ReadOptions } from '../read-options.ts';
import type { Sheet } from '../sheets/sheet.ts';

/**
 * An instance, its sheets, one of its tables, or the fault that spoils it alone.
 * `place` tells several in one file apart.
 */
export type Entry = { place?: string } & (
  | { instance: unknown }
  | { sheets: Sheet[] }
  | { table: Sheet; notes: string[] }
  | { error: unknown }
);

/** One file format. A reader that needs a heavy library loads it by `import()` in `read`. */
export interface Reader {
  /** What `--format` calls it. */
  name: string;
  summary: string;
  /** Judges by the head of the input, and consumes nothing. */
  recognises(input: Input): boolean;
  /** Keys of `set` that the reader uses itself, and that are not copied into the instance. */
  settings?: readonly string[];
  /** Throws a `BracketError` for a fault that spoils the rest of the file. */
  read(input: Input, options: ReadOptions): AsyncIterable<Entry>;
}
