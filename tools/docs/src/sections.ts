import type { AlgorithmDescription, ProblemDescription } from '@bracket/engine';
import { fieldsOf, type Schema } from './fields.ts';
import { code, table } from './markdown.ts';

/** From what a planner has to decide, to the problem. */
export function questionList(problems: ProblemDescription[]): string {
  const rows = problems.map(({ id, question }) => [
    question,
    `[${code(id)}](docs/problems/${id}.md)`,
  ]);
  return table(['I need to decide', 'problem'], rows);
}

export function problemList(problems: ProblemDescription[]): string {
  const rows = problems.map(({ id, question, algorithms }) => [
    `[${code(id)}](${id}.md)`,
    question,
    algorithms.map(({ name }) => code(name)).join(', '),
  ]);
  return table(['problem', 'what it answers', 'algorithms'], rows);
}

export function fields({ instanceSchema, solutionSchema }: ProblemDescription): string {
  return `${fieldTable('instance field', instanceSchema)}\n\n${fieldTable('solution field', solutionSchema)}`;
}

export function example({ id }: ProblemDescription, json: string): string {
  return `${code(`bracket solve examples/${id}.json`)} solves this:\n\n\`\`\`json\n${json.trim()}\n\`\`\``;
}

export function algorithms(problem: ProblemDescription): string {
  const rows = problem.algorithms.map((algorithm) => [
    code(algorithm.name),
    [algorithm.summary, ...algorithm.preconditions.map((needs) => `Needs ${needs}.`)].join(' '),
    [guaranteeOf(algorithm, problem), algorithm.conditionalGuarantee].filter(Boolean).join('; ') ||
      'none',
    algorithm.complexity,
    algorithm.practicalSize,
    algorithm.citation ?? '',
  ]);
  const columns = ['algorithm', 'method', 'guarantee', 'time', 'practical size', 'source'];
  return table(columns, rows) + parameterTable('--option', problem.algorithms);
}

export function families({ id, families: all }: ProblemDescription): string {
  const rows = all.map(({ name, summary }) => [code(name), summary]);
  const usage = `${code(`bracket generate ${id} --family NAME`)} writes one of these.`;
  return `${usage}\n\n${table(['family', 'instances'], rows)}${parameterTable('parameter', all)}`;
}

function fieldTable(title: string, schema: Schema): string {
  const rows = fieldsOf(schema).map(({ path, type, meaning }) => [code(path), type, meaning]);
  return table([title, 'type', 'meaning'], rows);
}

/** A parameter that several owners share is listed once. */
function parameterTable(title: string, owners: { name: string; parameters: Schema }[]): string {
  const shared = new Map<string, { cells: string[]; names: string[] }>();
  for (const { name, parameters } of owners) {
    for (const { path, type, meaning } of fieldsOf(parameters)) {
      const cells = [code(path), type, meaning];
      const entry = shared.get(cells.join()) ?? { cells, names: [] };
      entry.names.push(code(name));
      shared.set(cells.join(), entry);
    }
  }
  if (shared.size === 0) return '';
  const rows = [...shared.values()].map(({ cells, names }) => [
    ...cells,
    names.length === owners.length ? 'all' : names.join(', '),
  ]);
  return `\n\n${table([title, 'type', 'meaning', 'for'], rows)}`;
}

function guaranteeOf(
  { guarantee }: AlgorithmDescription,
  { sense }: ProblemDescription,
): string | null {
  if (guarantee === 'epsilon') return sense === 'max' ? '1 − ε' : '1 + ε';
  if (guarantee === 'gap') return 'gap ≤ ε';
  return typeof guarantee === 'number' ? `ratio ${Number(guarantee.toFixed(4))}` : guarantee;
}
