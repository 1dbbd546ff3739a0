import { checkByteCount } from '@bracket/core';
import { gathered, join, peek, type Chunks, type Peek } from './chunks.ts';
import { decode, NEWLINE, withoutMarks } from './encoding.ts';
import { withoutFence } from './fence.ts';
import { inflated } from './gzip.ts';
import type { Origin } from './open.ts';

/** How much of a file its format is recognised by. */
const HEAD_BYTES = 2 ** 16;

/** A file, inflated and without a byte-order mark or a code fence. Its content can be read once. */
export class Input {
  readonly label: string;
  /** The first 64 KB as text, which may stop in the middle of a line. */
  readonly head: string;
  /** Everything that was read ahead: past the end of the first line, however long that is. */
  readonly headBytes: Buffer;
  /** Whether `headBytes` is the whole file. */
  readonly isWhole: boolean;
  readonly #chunks: Chunks;
  readonly #source: Chunks;

  static async open({ label, chunks, isLive }: Origin): Promise<Input> {
    const source = withoutFence(withoutMarks(inflated(chunks)));
    return new Input(label, source, await peek(source, headGauge(isLive)));
  }

  private constructor(label: string, source: Chunks, { head, isWhole, chunks }: Peek) {
    this.label = label;
    this.head = head.toString('utf8', 0, HEAD_BYTES);
    this.headBytes = head;
    this.isWhole = isWhole;
    this.#chunks = chunks;
    this.#source = source;
  }

  bytes(): Promise<Buffer> {
    return gathered(this.#chunks);
  }

  async text(): Promise<string> {
    return decode(await this.bytes());
  }

  /** The lines that are not blank, as they arrive. The size limit holds for each, not for all. */
  async *lines(): AsyncGenerator<{ number: number; bytes: Buffer }> {
    let parts: Buffer[] = [];
    let number = 1;
    let sinceLastLine = 0;
    for await (const chunk of this.#chunks) {
      let start = 0;
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        checkByteCount((sinceLastLine += end + 1 - start));
        if (end > start) parts.push(chunk.subarray(start, end));
        if (parts.some(hasText)) {
          yield { number, bytes: join(parts) };
          sinceLastLine = 0;
        }
        [parts, start, number] = [[], end + 1, number + 1];
      }
      checkByteCount((sinceLastLine += chunk.length - start));
      parts.push(chunk.subarray(start));
    }
    if (parts.some(hasText)) yield { number, bytes: join(parts) };
  }

  async close(): Promise<void> {
    await this.#source.return();
  }
}

const SPACE = 0x20;

function hasText(bytes: Buffer): boolean {
  return bytes.some((byte) => byte > SPACE);
}

/** Says when enough has been read ahead. On a pipe, one line that holds an object is enough. */
function headGauge(isLive: boolean): (chunk: Buffer, size: number) => boolean {
  let firstLineEnd = Infinity;
  return (chunk, size) => {
    checkByteCount(size);
    if (firstLineEnd === Infinity && chunk.includes(NEWLINE)) {
      firstLineEnd = size;
      const line = isLive ? chunk.toString('latin1', 0, chunk.indexOf(NEWLINE)) : '';
      if (line.trimEnd().endsWith('}')) return true;
    }
    return size >= firstLineEnd + HEAD_BYTES;
  };
}
