import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { inRoot } from '../workspace.mjs';
import type { Consumer } from './consumer.ts';

/** Finding nothing to run on one of these means that this check has gone blind. */
const WITH_EXAMPLES = /^(README|docs\/(batches|cli|client|files|library|tables))\.md/;

/** `result.status; // 'optimal'` */
const STATED_VALUE = /^(\w.*); \/\/ ([[{'\d].*)$/gm;

/**
 * Runs the manual's examples against a running service: each `sh` block that starts with the command,
 * and a page's `ts` blocks as one program if they start by importing. A block that needs a file
 * which we do not ship is marked `sh not-run`.
 */
export function checkManual(consumer: Consumer): void {
  consumer.run('ln', '-s', 'node_modules/bracket-solver/examples', 'examples');
  const docs = readdirSync(inRoot('docs'), { recursive: true, encoding: 'utf8' });
  // In this order, each finds what an earlier one has saved.
  const pages = docs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`);
  for (const page of ['README.md', ...pages.sort()]) {
    const text = readFileSync(inRoot(page), 'utf8');
    const scripts = blocksOf(text, 'sh').filter((code) => code.startsWith('bracket '));
    const program = blocksOf(text, 'ts').join('\n');
    const isWhole = program.startsWith('import ');
    assert.ok(scripts.length > 0 || isWhole || !WITH_EXAMPLES.test(page), `${page} has no example`);
    for (const script of scripts)
      consumer.run('bash', '-euo', 'pipefail', '-c', script.replace(/^bracket serve.*/m, ''));
    if (isWhole) consumer.run('node', '--input-type=module', '--eval', asTest(program));
  }
}

function blocksOf(text: string, language: string): string[] {
  const fenced = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm');
  return Array.from(text.matchAll(fenced), ([, code]) => code);
}

function asTest(program: string): string {
  return [
    "import assert from 'node:assert/strict';",
    'const key = process.env.BRACKET_KEY;',
    program
      .replace("'http://127.0.0.1:4700'", 'process.env.BRACKET_URL')
      .replace(STATED_VALUE, 'assert.deepEqual($1, $2);'),
  ].join('\n');
}
