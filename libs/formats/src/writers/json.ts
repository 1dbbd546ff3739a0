import type { Answer, Writer } from './writer.ts';

/** One value as it is, and several as a list with one on each line. */
export function formatJson(values: readonly unknown[]): string {
  const lines = values.map((value) => JSON.stringify(value));
  return lines.length === 1 ? `${lines[0]}\n` : `[\n${lines.join(',\n')}\n]\n`;
}

export function formatJsonLines(values: readonly unknown[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join('');
}

const outcomeOf = (answer: Answer) => ('error' in answer ? answer : answer.result);

export const json: Writer = {
  extension: '.json',
  needsInstances: false,
  write: (answers) => formatJson(answers.map(outcomeOf)),
};

export const jsonLines: Writer = {
  extension: '.jsonl',
  needsInstances: false,
  write: (answers) => formatJsonLines(answers.map(outcomeOf)),
};
