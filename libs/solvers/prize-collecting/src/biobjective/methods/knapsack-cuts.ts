import { positionsUpTo, sumAt, sumOf, type Limits } from '@bracket/core';
import { CutFinder, Graph } from '@bracket/graph';
import type { NodeView, Row, Separator } from '@bracket/mip';
import type { FrontProgram } from '../front-program.ts';
import type { Point } from '../front.ts';

export interface PrizeRange {
  leastPrize: number;
  mostPrize: number;
  /** Trees that lie outside the range. */
  visited: readonly Point[];
}

/**
 * The coefficients of a cover's row, whose side is |cover| - 1. An item outside it counts for as
 * many of the heaviest members as it outweighs (Balas and Zemel 1978), which includes (5) and (8).
 */
export function liftedCover(weights: Float64Array, cover: Int32Array): number[] {
  const members = new Set(cover);
  const heaviest = Float64Array.from(cover, (item) => weights[item])
    .sort()
    .reverse();
  return Array.from(weights, (weight, item) => {
    if (members.has(item)) return 1;
    let count = 0;
    for (let left = weight; count < heaviest.length && left >= heaviest[count];)
      left -= heaviest[count++];
    return count;
  });
}

/** Sections 3.1 to 3.3: the visit cuts, and then the cover cuts. They hold within the range only. */
export function knapsackSeparators(
  program: FrontProgram,
  range: PrizeRange,
  limits: Limits,
): Separator[] {
  const { customers, reduced, trees } = program;
  const weights = Float64Array.from(customers, (node) => reduced.prizes[node]);
  const columns = customers.map((node) => trees.nodes[node]);
  const items = positionsUpTo(customers.length);
  const cutAround = cutsetSeparator(program, limits);
  // Two knapsacks: of the prizes taken, and of those left out.
  const sides = [
    { isTaken: true, capacity: range.mostPrize },
    { isTaken: false, capacity: sumOf(weights) - range.leastPrize },
  ];

  function cut(
    node: NodeView,
    { isTaken, capacity }: (typeof sides)[number],
    cover: Int32Array,
  ): void {
    limits.spend(20 * weights.length);
    if (cover.length === 0 || sumAt(weights, cover) <= capacity) return;
    const coefficients = liftedCover(weights, cover);
    const side = isTaken
      ? { upper: cover.length - 1 }
      : { lower: sumOf(coefficients) - cover.length + 1 };
    node.addCut({ columns, coefficients, ...side });
    if (!isTaken) cutAround(node, cover);
  }

  const visit: Separator = (node) => {
    for (const { tree } of range.visited) {
      const members = new Set(tree.nodes);
      for (const side of sides)
        cut(
          node,
          side,
          items.filter((item) => members.has(reduced.origins[customers[item]]) === side.isTaken),
        );
    }
  };
  const cover: Separator = (node) => {
    for (const side of sides) {
      const slack = (item: number) =>
        Math.abs(Number(side.isTaken) - node.values[columns[item]]) / weights[item];
      const order = items.toSorted((one, other) => slack(one) - slack(other));
      cut(node, side, minimalCover(weights, order, side.capacity));
    }
  };
  return [visit, cover];
}

/** Takes items in order until they are too heavy, and then drops those that it can, last first. */
function minimalCover(weights: Float64Array, order: Int32Array, capacity: number): Int32Array {
  let [count, total] = [0, 0];
  while (count < order.length && total <= capacity) total += weights[order[count++]];
  return order
    .slice(0, count)
    .reverse()
    .filter((item) => {
      if (total - weights[item] <= capacity) return true;
      total -= weights[item];
      return false;
    });
}

/** (11): one of a cover's customers is reached, so an arc enters every set that holds them all. */
function cutsetSeparator({ trees, customers }: FrontProgram, limits: Limits) {
  const { digraph, arcs, root } = trees;
  const sink = digraph.nodeCount;
  const finder = new CutFinder(
    Graph.directed({
      nodeCount: sink + 1,
      from: Int32Array.from([...digraph.from, ...customers]),
      to: Int32Array.from([...digraph.to, ...customers.map(() => sink)]),
    }),
  );
  return (node: NodeView, cover: Int32Array): void => {
    const capacities = new Float64Array(arcs.length + customers.length);
    arcs.forEach((column, arc) => (capacities[arc] = node.values[column]));
    for (const item of cover) capacities[arcs.length + item] = 2;
    finder.load(capacities, { nested: 0, creep: 0, limits });
    for (const links of finder.violated(root, sink)) {
      const row: Row = {
        columns: links.filter((arc) => arc < arcs.length).map((arc) => arcs[arc]),
        lower: 1,
      };
      if (row.columns.length > 0) node.addCut(row);
    }
  };
}
