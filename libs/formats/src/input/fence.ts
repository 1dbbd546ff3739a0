import { BracketError } from '@bracket/core';
import { lineFault } from '../faults.ts';
import { gathered, peek, type Chunks } from './chunks.ts';

const OPENING = /^\s*(`{3,}|~{3,})[\w .+-]*(?=[\r\n])/;

/** Enough to tell a fence from the shortest line that someone may await an answer to. */
const SHORTEST = 3;

/**
 * What stands inside a Markdown code fence, as a file that is copied from a chat or a wiki has it.
 * Its lines keep their numbers. Other bytes pass as they are.
 */
export async function* withoutFence(source: Chunks): Chunks {
  const { head, chunks } = await peek(source, (_, size) => size >= SHORTEST);
  if (!/^\s*(```|~~~)/.test(head.toString('latin1', 0, 1000))) {
    yield* chunks;
    return;
  }
  const bytes = await gathered(chunks);
  const text = bytes.toString('latin1');
  const opening = OPENING.exec(text);
  if (!opening) {
    yield bytes;
    return;
  }
  const [{ length: start }, fence] = opening;
  const closing = new RegExp(`^ {0,3}${fence}+[ \\t]*$`, 'gm');
  closing.lastIndex = start;
  const end = closing.exec(text)?.index;
  if (end === undefined) {
    const reason = `its code fence is not closed, so it may be cut short; end it with a line ${fence}`;
    throw new BracketError('invalid-input', reason);
  }
  if (/\S/.test(text.slice(closing.lastIndex))) {
    const line = text.slice(0, end).split('\n').length;
    throw lineFault(line, 'text follows the code fence; keep only what is inside it');
  }
  yield Buffer.from(opening[0].replace(/[^\r\n]/g, '') + text.slice(start, end), 'latin1');
}
