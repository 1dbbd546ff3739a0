import type { Limits } from '@bracket/core';
import type { Editor } from './editor.ts';

/** A node of high degree is looked at only so often, lest a hub make the tests quadratic. */
const HIGH_DEGREE = 12;
const VISITS_AT_HIGH_DEGREE = 3;

/**
 * The tests that look at one node's links, repeated wherever something changes. They leave an
 * undirected graph with no free edge.
 */
export function applyDegreeTests(editor: Editor, limits: Limits): void {
  const { degrees, costs } = editor;
  if (!editor.isDirected) {
    for (let edge = 0; edge < costs.length; edge++) if (costs[edge] === 0) editor.contract(edge);
  }
  const nodeCount = degrees.length;
  const queue: number[] = [];
  const isQueued = new Uint8Array(nodeCount);
  const visits = new Uint8Array(nodeCount);
  const halfTo = new Int32Array(2 * nodeCount).fill(-1);
  const enqueue = (editor.onTouch = (node: number) => {
    if (!isQueued[node]) queue.push(node);
    isQueued[node] = 1;
  });
  for (let node = 0; node < nodeCount; node++) if (degrees[node] > 0) enqueue(node);
  for (let at = 0; at < queue.length && editor.terminalCount > 1; at++) {
    const node = queue[at];
    const isSpent = degrees[node] > HIGH_DEGREE && visits[node] === VISITS_AT_HIGH_DEGREE;
    if (degrees[node] > HIGH_DEGREE && !isSpent) visits[node]++;
    if (!isSpent) dropParallels(editor, node, halfTo);
    isQueued[node] = 0;
    if (isSpent || degrees[node] === 0) continue;
    limits.spend(8 + 4 * degrees[node]);
    if (editor.isDirected) testDirected(editor, node);
    else testUndirected(editor, node);
  }
  editor.onTouch = undefined;
  if (editor.terminalCount > 1) return;
  for (let link = 0; link < costs.length; link++) editor.deleteLink(link);
}

/** `halfTo` may hold halves of earlier visits, which show themselves by their ends. */
function dropParallels(editor: Editor, node: number, halfTo: Int32Array): void {
  const { ends, next, costs } = editor;
  const sides = editor.isDirected ? 1 : 0;
  for (let half = editor.first[node]; half >= 0; half = next[half]) {
    const key = 2 * ends[half ^ 1] + (half & sides);
    const rival = halfTo[key];
    const isParallel =
      rival >= 0 &&
      rival !== half &&
      ends[rival] === node &&
      ends[rival ^ 1] === ends[half ^ 1] &&
      editor.has(rival >> 1);
    if (isParallel && costs[rival >> 1] <= costs[half >> 1]) editor.deleteLink(half >> 1);
    else {
      if (isParallel) editor.deleteLink(rival >> 1);
      halfTo[key] = half;
    }
  }
}

function testUndirected(editor: Editor, node: number): void {
  const { ends, next, costs, degrees, isTerminal } = editor;
  const first = editor.first[node];
  if (!isTerminal[node]) {
    if (degrees[node] === 1) editor.deleteNode(node);
    else if (degrees[node] === 2) editor.bypass(node, [first, next[first]]);
    return;
  }
  // Some optimum holds a terminal's only edge, or its cheapest if that leads to a terminal.
  let best = first;
  for (let half = next[first]; half >= 0; half = next[half]) {
    const saving = costs[best >> 1] - costs[half >> 1];
    if (saving > 0 || (saving === 0 && isTerminal[ends[half ^ 1]])) best = half;
  }
  if (degrees[node] === 1 || isTerminal[ends[best ^ 1]]) editor.fix(best >> 1);
}

function testDirected(editor: Editor, node: number): void {
  const { ends, next, costs, isTerminal } = editor;
  if (node === editor.root) {
    editor.deleteEntering(node);
    if (editor.degrees[node] === 1) editor.fix(editor.first[node] >> 1);
    return;
  }
  const entering: number[] = [];
  const leaving: number[] = [];
  let best = -1;
  for (let half = editor.first[node]; half >= 0; half = next[half]) {
    (half & 1 ? entering : leaving).push(half);
    if (!(half & 1)) continue;
    const saving = best < 0 ? 1 : costs[best >> 1] - costs[half >> 1];
    if (saving > 0 || (saving === 0 && ends[half ^ 1] === editor.root)) best = half;
  }
  if (best >= 0 && (isTerminal[node] || costs[best >> 1] === 0)) {
    const isForced = entering.length === 1 || ends[best ^ 1] === editor.root;
    if (isForced) {
      editor.contract(best >> 1);
      return;
    }
  }
  if (isTerminal[node]) return;
  if (best < 0 || leaving.length === 0) {
    editor.deleteNode(node);
    return;
  }
  if (leaving.length > 2) return;

  // No tree branches at a node that each entering arc can leave in one way at most.
  const pairs: number[] = [];
  for (const into of entering) {
    const onward = leaving.filter((out) => ends[out ^ 1] !== ends[into ^ 1]);
    if (onward.length > 1) return;
    if (onward.length === 1) pairs.push(into, onward[0]);
  }
  editor.bypass(node, pairs);
}
