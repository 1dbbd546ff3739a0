import { checkByteCount } from '@bracket/core';

/** Bytes as they arrive. Ending it early releases whatever it reads from. */
export type Chunks = AsyncGenerator<Buffer, void, undefined>;

export interface Peek {
  head: Buffer;
  /** Whether `head` is all there is. */
  isWhole: boolean;
  /** Everything, from the first byte again. */
  chunks: Chunks;
}

/** Looks ahead until `isEnough`, which sees each new chunk and the count of bytes so far. */
export async function peek(
  source: Chunks,
  isEnough: (chunk: Buffer, size: number) => boolean,
): Promise<Peek> {
  const seen: Buffer[] = [];
  let size = 0;
  let isWhole = false;
  try {
    for (;;) {
      const next = await source.next();
      if (next.done) {
        isWhole = true;
        break;
      }
      seen.push(next.value);
      if (isEnough(next.value, (size += next.value.length))) break;
    }
  } catch (error) {
    await source.return();
    throw error;
  }
  const head = join(seen);
  return { head, isWhole, chunks: replay(head, source) };
}

async function* replay(head: Buffer, rest: Chunks): Chunks {
  try {
    yield head;
    yield* rest;
  } finally {
    await rest.return();
  }
}

/** All of them, unless they are too many for an instance. */
export async function gathered(source: Chunks): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    checkByteCount((size += chunk.length));
    chunks.push(chunk);
  }
  return join(chunks);
}

export function join(chunks: Buffer[]): Buffer {
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}
