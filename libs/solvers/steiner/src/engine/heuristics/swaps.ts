import { tolerableRise } from '@bracket/core';
import type { Stage } from '../stage.ts';
import type { Tree } from '../task.ts';
import { respanned } from '../trees.ts';
import { LiveTree, OUTSIDE } from './live-tree.ts';
import { NodeMoves } from './node-moves.ts';

/** The first and last temperatures, as shares of the mean cost of the tree's edges. */
const HOT = 0.11;
const COLD = 0.015;

/** The tree gets a new root, and the temperature falls, after this many moves for each of its edges. */
const MOVES_PER_EDGE = 2;

/** How often a node that closes a cycle by itself brings a neighbour along. */
const PAIR_CHANCE = 0.2;

/** Above this degree a node closes so many cycles that only some of its moves look along them. */
const THOROUGH_DEGREE = 6;

/**
 * Anneals an undirected tree for about so many steps. A move puts in one node or two, and takes out
 * those that this makes needless. It suits graphs with short paths and nearly even costs, where
 * there are wide plateaus and dual ascent guides badly.
 */
export function swapNodes(stage: Stage, start: Tree, steps: number): Tree {
  const { task, meter, random } = stage;
  const startedAt = meter.work;
  let best = start;
  let current = start;
  const unit = task.costOf(start) / start.length;
  while (meter.work < startedAt + steps && !stage.isOver()) {
    const temperature = unit * HOT * (COLD / HOT) ** ((meter.work - startedAt) / steps);
    const tree = new LiveTree(task, current, random.pick(task.terminals));
    const moves = new NodeMoves(task, tree, random);
    let least = task.costOf(best);
    for (let left = MOVES_PER_EDGE * start.length; left > 0; left--) {
      const before = tree.cost;
      swap(stage, tree, moves);
      if (tree.cost > before + tolerableRise(temperature, random)) tree.undo(0);
      tree.commit();
      if (tree.cost < least) [best, least] = [tree.links(), tree.cost];
      meter.spend(20 + moves.steps);
      moves.steps = 0;
    }
    current = respanned(task, tree.links());
    meter.spend(task.graph.linkCount + 40 * current.length);
    stage.offer(best);
  }
  return best;
}

function swap({ task, random }: Stage, tree: LiveTree, moves: NodeMoves): void {
  const { first, neighbour } = task.graph.outgoing;
  const node = random.integer(0, task.graph.nodeCount - 1);
  if (tree.parent[node] !== OUTSIDE) return;
  moves.begin(random.chance(THOROUGH_DEGREE / (first[node + 1] - first[node])));
  const contacts = moves.insert(node);
  if (contacts === 0) return;
  if (contacts === 1 || random.chance(PAIR_CHANCE)) {
    const partner = neighbour[random.integer(first[node], first[node + 1] - 1)];
    if (tree.parent[partner] === OUTSIDE) moves.insert(partner);
  }
  for (const other of moves.loosened) {
    if (other !== node && tree.parent[other] !== OUTSIDE) moves.tryRemoving(other);
  }
  tree.pruneSince(0);
}
