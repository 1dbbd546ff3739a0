/** Fills the manual's tables from the problems' definitions. With `--check` it only compares. */
import { toErrorBody } from '@bracket/core';
import { describeProblem, problems, type ProblemDescription } from '@bracket/engine';
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { fill } from './markdown.ts';
import { algorithms, example, families, fields, problemList, questionList } from './sections.ts';

const inProject = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const isCheck = process.argv.includes('--check');

async function update(
  page: string,
  sections: () => Promise<Record<string, string>>,
): Promise<void> {
  const filepath = inProject(page);
  try {
    const before = await readFile(filepath, 'utf8');
    let after = before;
    for (const [name, content] of Object.entries(await sections()))
      after = fill(after, name, content);
    after = await format(after, { ...(await resolveConfig(filepath)), filepath });
    if (after === before) return;
    if (isCheck) throw new Error('out of date; run `npm run docs`');
    await writeFile(filepath, after);
  } catch (error) {
    console.error(`${page}: ${toErrorBody(error).message}`);
    process.exitCode = 1;
  }
}

async function sectionsOf(problem: ProblemDescription): Promise<Record<string, string>> {
  const json = await readFile(inProject(`examples/${problem.id}.json`), 'utf8');
  return {
    fields: fields(problem),
    example: example(problem, json),
    algorithms: algorithms(problem),
    families: families(problem),
  };
}

const described = problems.map(describeProblem);
await update('README.md', () => Promise.resolve({ problems: questionList(described) }));
await update('docs/problems/README.md', () =>
  Promise.resolve({ problems: problemList(described) }),
);
for (const problem of described)
  await update(`docs/problems/${problem.id}.md`, () => sectionsOf(problem));
