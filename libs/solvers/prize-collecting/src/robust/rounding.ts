import { positionOfGreatest, type Search } from '@bracket/core';
import type { NodeView } from '@bracket/mip';
import type { PrizeTree } from '@bracket/steiner/kernel';
import { Grower } from '../trees/grower.ts';
import { loneNode } from '../trees/plain-trees.ts';
import type { TreeProgram } from '../trees/tree-program.ts';
import { ordinaryAt, type RobustNetwork } from './network.ts';
import { offerBestSubtree } from './trim.ts';

/** A rounding costs about as much as several nodes of the search. */
const NODES_PER_ROUNDING = 25;

/** A heuristic that grows a tree along the LP's edges, and offers its best subtree. */
export function rounding(network: RobustNetwork, search: Search<PrizeTree>, program: TreeProgram) {
  const grower = new Grower(ordinaryAt(network), search.limits);
  let visits = 0;

  return ({ values }: NodeView): undefined => {
    if (visits++ % NODES_PER_ROUNDING > 0) return;
    const shares = Float64Array.from(program.trees.nodes, (column) => values[column]);
    const outline = grower.extend(loneNode(positionOfGreatest(shares)), {
      bias: (edge) =>
        Math.max(
          0.01,
          program.columnsOf(edge).reduce((rest, column) => rest - values[column], 1),
        ),
    });
    const members = new Set(outline.nodes);
    if (network.required.every((node) => members.has(node)))
      offerBestSubtree(network, search, outline, search.best ?? outline);
  };
}
