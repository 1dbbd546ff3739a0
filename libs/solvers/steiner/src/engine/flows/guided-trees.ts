import { descend } from '../heuristics/local-search.ts';
import { bestAmong } from '../heuristics/restriction.ts';
import { shortestPathTree } from '../heuristics/shortest-path.ts';
import type { Stage } from '../stage.ts';
import type { Tree } from '../task.ts';

/** A guided tree pays at least this share of a link's cost, however much the flows use it. */
const LEAST_PRICE = 0.01;

/** The links that are used this much form the subgraph in which a tree is sought. */
const LEAST_USAGE = 0.05;

/** So many guided trees are crossed with the best at once. */
const PARENTS = 3;

/** A good tree among the links that the flows use. `usage` is by link, from 0 to about 1. */
export function treeAmongUsed(stage: Stage, usage: Float64Array): Tree | undefined {
  const { task, meter } = stage;
  const lengths = task.costs.map((cost, link) => cost * Math.max(LEAST_PRICE, 1 - usage[link]));
  const links = new Set(shortestPathTree(task, meter, task.root, lengths));
  for (let link = 0; link < usage.length; link++) if (usage[link] > LEAST_USAGE) links.add(link);
  return bestAmong(stage, Int32Array.from(links));
}

/**
 * A good tree in the union of the best so far and a few that follow the flows, each to a random
 * degree. These are dearer on the whole, but each is cheaper in some places.
 */
export function crossWithGuided(stage: Stage, usage: Float64Array): Tree | undefined {
  const { task, meter, random, search } = stage;
  const links = new Set(search.best && stage.carry(search.best));
  for (let parent = 0; parent < PARENTS; parent++) {
    const floor = random.between(LEAST_PRICE, 0.3);
    const lengths = task.costs.map((cost, link) => cost / (usage[link] + floor));
    meter.spend(4 * lengths.length);
    const tree = shortestPathTree(task, meter, task.root, lengths);
    for (const link of tree ? descend(task, tree, stage, 1) : []) links.add(link);
  }
  return bestAmong(stage, Int32Array.from(links));
}
