import { BracketError, IdIndex, type Id, type Result, type Thing } from '@bracket/core';
import type { Answer, Writer } from './writer.ts';

interface Link extends Thing {
  from: Id;
  to: Id;
}

interface Plan {
  nodes?: Id[];
  edges?: Id[];
  arcs?: Id[];
}

interface Sites {
  edges?: Link[];
  arcs?: Link[];
  terminals?: Id[];
  root?: Id;
}

/** The problems that these formats hold, with their classes in the DIMACS Challenge. */
const CLASSES: Record<string, string> = {
  'steiner-tree': 'SPG',
  'steiner-arborescence': 'SAP',
  'prize-collecting-steiner-tree': 'PCSPG',
};

/** The solution format of PACE 2018. */
export const pace: Writer = {
  extension: '.ost',
  needsInstances: true,
  write(answers) {
    const { result, links } = treeIn(answers, '.ost');
    return toText([`VALUE ${String(result.objective)}`, ...links.map((ends) => ends.join(' '))]);
  },
};

/** The solution format of the 11th DIMACS Challenge. */
export const dimacs: Writer = {
  extension: '.sol',
  needsInstances: true,
  write(answers) {
    const { result, nodes, links, isDirected, isRooted } = treeIn(answers, '.sol');
    const { name = '', problem, objective, bound, stats } = result;
    const kind = CLASSES[problem] === 'PCSPG' && isRooted ? 'RPCST' : CLASSES[problem];
    const section = (title: string, lines: string[]) => [`SECTION ${title}`, ...lines, 'End', ''];
    return toText([
      ...section('Comment', [
        `Name "${name.replace(/["\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')}"`,
        `Problem "${kind}"`,
        'Program "Bracket"',
      ]),
      ...section('Solutions', [`Solution ${stats.seconds} ${String(objective)}`]),
      ...section('Run', [
        'Threads 1',
        `Time ${stats.seconds}`,
        `Dual ${bound ?? 0}`,
        `Primal ${String(objective)}`,
      ]),
      ...section('Finalsolution', [
        `Vertices ${nodes.length}`,
        ...nodes.map((node) => `V ${node}`),
        `${isDirected ? 'Arcs' : 'Edges'} ${links.length}`,
        ...links.map((ends) => `${isDirected ? 'A' : 'E'} ${ends.join(' ')}`),
      ]),
    ]);
  },
};

const toText = (lines: string[]) => `${lines.join('\n').trimEnd()}\n`;

function treeIn(answers: readonly Answer[], extension: string) {
  const refusal = (reason: string) =>
    new BracketError('invalid-input', `a ${extension} file ${reason}; write .json instead`);
  const answer = answers.length === 1 ? answers[0] : undefined;
  if (!answer) throw refusal(`holds one result, not ${answers.length}`);
  if ('error' in answer || !answer.result.solution)
    throw refusal('holds a tree, and none was found');
  const result = answer.result as Result<Plan>;
  if (!Object.hasOwn(CLASSES, result.problem))
    throw refusal(`holds a Steiner tree, not a plan for ${result.problem}`);

  const { edges, arcs, terminals = [], root } = answer.instance as Sites;
  const plan = result.solution ?? {};
  const all = arcs ?? edges ?? [];
  const chosen = IdIndex.of(all).select(plan.arcs ?? plan.edges ?? [], 'links');
  const links = Array.from(chosen, (at) => [all[at].from, all[at].to]);
  const named = plan.nodes ?? [
    ...(root === undefined ? [] : [root]),
    ...terminals,
    ...links.flat(),
  ];
  const nodes = [...new Set(named.map(String))];
  if (!nodes.every((node) => /^\d+$/.test(node))) throw refusal('needs whole numbers as node ids');
  return { result, nodes, links, isDirected: arcs !== undefined, isRooted: root !== undefined };
}
