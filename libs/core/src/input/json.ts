import { BracketError, quote } from '../errors.ts';
import { checkByteCount, checkThingCount, MAX_JSON_DEPTH } from './size-limits.ts';

const [QUOTE, BACKSLASH, OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = Array.from(
  '"\\{}[]',
  (character) => character.charCodeAt(0),
);

/** `JSON.parse`, but text that is too long, too deep or too full is refused before it is built. */
export function parseJson(text: string): unknown {
  checkByteCount(text.length);
  checkStructure(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new BracketError('invalid-input', `not valid JSON${explain(cause as Error, text)}`, {
      cause,
    });
  }
}

/** The parser gives a position for most faults, but none where it looks for a value. */
function explain(error: Error, text: string): string {
  const message = error.message.replace(/\p{Cc}+/gu, ' ');
  const given = / in JSON at position (\d+).*$/.exec(message);
  if (given) return ` at ${locate(text, Number(given[1]))}: ${message.slice(0, given.index)}`;
  const at = message.startsWith('Unexpected token') ? firstNonValue(text) : undefined;
  if (at === undefined) return `: ${message}`;
  const [word] = text.slice(at, at + 40).split(/(?<=^.+)[\s,\]}]/s, 1);
  return ` at ${locate(text, at)}: a value is needed here, not ${quote(word)}`;
}

/** Where a word such as NaN stands, or a mark that leaves out a value, as in `[1,]`. */
function firstNonValue(text: string): number | undefined {
  const token = /\s+|["{}[\],:]|-?\d[\d.eE+-]*|true|false|null/y;
  let previous = '';
  for (let at = 0; at < text.length; at = token.lastIndex) {
    const found = token.exec(text)?.[0].trim();
    if (found === undefined || /^([,:][,:\]}]|\[[,:}])$/.test(previous + found)) return at;
    if (found === '"') token.lastIndex = endOfString(text, at) + 1;
    previous = found || previous;
  }
  return undefined;
}

/** A value as someone typed it after `NAME=`: JSON, or else text. `.5` is a number. */
export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(/^\.\d/.test(text) ? `0${text}` : text);
  } catch {
    return text;
  }
}

function checkStructure(text: string): void {
  let depth = 0;
  let objects = -1; // The instance itself is not one of its things.
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = endOfString(text, at);
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      depth--;
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      if (code === OPEN_OBJECT) checkThingCount(++objects);
      if (++depth <= MAX_JSON_DEPTH) continue;
      const reason = `the JSON is nested deeper than ${MAX_JSON_DEPTH} levels at ${locate(text, at)}`;
      throw new BracketError('too-large', reason);
    }
  }
}

function endOfString(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) {
    at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  }
  return at;
}

function locate(text: string, position: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return `line ${line}, column ${position - lineStart + 1}`;
}
