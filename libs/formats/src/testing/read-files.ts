import { readInstancesFromFiles } from '../read.ts';
import type { ReadOptions } from '../read-options.ts';
import type { Reading } from '../reading.ts';

type Files = Record<string, string | Uint8Array>;

export async function readingsOf(files: Files, options: ReadOptions): Promise<Reading[]> {
  const opened = Object.entries(files).map(([label, content]) => ({
    label,
    bytes: Buffer.from(content),
  }));
  const readings: Reading[] = [];
  for await (const reading of readInstancesFromFiles(opened, options)) readings.push(reading);
  return readings;
}

/** The one instance in the files, or the message of their fault. */
export async function outcomeOf(files: Files, options: ReadOptions): Promise<unknown> {
  const [reading, ...others] = await readingsOf(files, options);
  if (others.length > 0) throw new Error(`the files hold ${others.length + 1} instances`);
  return 'error' in reading ? reading.error.message : reading.instance;
}
