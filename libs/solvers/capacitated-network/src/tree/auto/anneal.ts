import { sumOf, tolerableRise, type Search } from '@bracket/core';
import { groupsOf, type Group } from '../groups.ts';
import type { Layout, Tree } from '../layout.ts';
import { LiveTree } from './live-tree.ts';
import type { Moves } from './moves.ts';

/** Temperatures are shares of a typical link's price. `bent` is the links that may be bent at first, for each subtree. */
const FLAT = { hot: 0.3, cold: 0.06, bent: 0.25, leastFine: 0.01 };
const STEPPED = { hot: 0.35, cold: 0.05, bent: 0.4, leastFine: 0.3 };
/** The moves for each node between two looks at the whole tree. */
const SWEEP = 20;
/** After each sweep the fine moves by this step, so that from here on few links are bent. */
const FINE_STEP = 1.05;
const FEASIBLE_FROM = 0.8;
const HARVEST_FROM = 0.3;

export interface Annealing {
  start: Tree;
  sweeps: number;
  /** Multiplies the first temperature. */
  heat: number;
  moves: Moves;
  /** Is shown the sound subtrees now and then. */
  harvest: (groups: Group[]) => void;
}

/** Simulated annealing at soft prices. Gives the last tree, which may be overloaded. */
export function anneal(layout: Layout, search: Search<Tree>, settings: Annealing): Tree {
  const { start, sweeps, heat, moves, harvest } = settings;
  const { random, limits } = search;
  const typical = typicalPrice(layout, start);
  const usualFine = (typical * layout.terminals.length) / (sumOf(layout.demands) || 1);
  const { hot, cold, bent, leastFine } = layout.isFlat ? FLAT : STEPPED;
  let fine = usualFine;
  const tree = new LiveTree(layout, start, fine);
  let [best, least]: [Tree | undefined, number] = [undefined, search.objective];
  for (let sweep = 0; sweep < sweeps && !search.shouldStop(); sweep++) {
    const progress = sweep / sweeps;
    const temperature = typical * heat * hot * (cold / (heat * hot)) ** progress;
    for (let step = SWEEP * layout.nodeCount; step > 0; step--) {
      moves.propose(tree);
      const isKept = tree.settle(tolerableRise(temperature, random));
      // Copying a large tree at each gain would cost more than finding the gains.
      if (
        isKept &&
        tree.bentCount === 0 &&
        tree.cost < least - 1e-9 * typical &&
        (step < 100 || layout.nodeCount < 1000)
      )
        [best, least] = [tree.edges.slice(), tree.cost];
      if (step % 256 === 0 && limits.shouldStop()) break;
    }
    if (best) search.offer(best);
    best = undefined;
    const groups = groupsOf(layout, tree.edges);
    const sound = groups.filter(({ cost }) => cost < Infinity);
    if (sound.length === groups.length) search.offer(tree.edges.slice());
    least = search.objective;
    if (progress >= HARVEST_FROM) harvest(sound);
    const allowed = bent * groups.length * Math.max(0, 1 - progress / FEASIBLE_FROM);
    fine *= tree.bentCount > allowed ? FINE_STEP : 1 / FINE_STEP;
    fine = Math.min(Math.max(fine, leastFine * usualFine), layout.penalty);
    tree.setFine(fine);
  }
  return tree.edges;
}

/** Links to the root are left out if there are others, as a distant root says little of the moves. */
function typicalPrice(layout: Layout, tree: Tree): number {
  const inner = layout.terminals.filter((node) => layout.parent(tree, node) !== layout.root);
  const mean = (nodes: number[]) =>
    sumOf(nodes.map((node) => layout.price(tree[node], layout.demands[node]))) / nodes.length;
  return mean(inner) || mean(layout.terminals) || layout.penalty / layout.nodeCount;
}
