import { Search } from '@bracket/core';
import { BranchAndCut, loadHighs, type NodeView } from '@bracket/mip';
import { treeFrom } from '../../trees/plain-trees.ts';
import { addToObjective } from '../../trees/tree-program.ts';
import type { Chart } from '../chart.ts';
import { FrontProgram } from '../front-program.ts';
import type { Point } from '../front.ts';
import { lift } from '../reduce.ts';
import type { Explorer } from './explorer.ts';

/** A box that takes more nodes than this waits for the next pass, which allows it more. */
const FIRST_NODES = 400;
const GROWTH = 10;

/** A box's bound has only a step or two to rise, which cheap nodes achieve sooner than strong ones. */
const LIGHT_NODES = { reliability: 0, nodeRounds: 2, cutAge: 4 };

/** Boxes whose areas are within this factor go by rising prize, so that each LP is near the last. */
const AREA_BAND = 16;

/** The least prize of each box between two points that the floor leaves room in, the largest first. */
function openBoxes({ points, floor }: Chart): number[] {
  return points
    .map((point, at) => {
      const prize = at === 0 ? 0 : points[at - 1].prize + 1;
      const area = (point.cost - floor.leastCost(prize)) * (point.prize - prize + 1);
      return { prize, band: area > 0 ? Math.floor(Math.log(area) / Math.log(AREA_BAND)) : -1 };
    })
    .filter(({ band }) => band >= 0)
    .sort((one, other) => other.band - one.band)
    .map(({ prize }) => prize);
}

/** Asks of each open box for the least cost of its least prize, on one LP that stays alive. */
export async function closeBoxes(chart: Chart, explorer: Explorer): Promise<void> {
  const { search, floor } = chart;
  const { limits } = search;
  if (openBoxes(chart).length === 0) {
    chart.close();
    return;
  }
  await loadHighs();
  const program = new FrontProgram(chart);
  const { model, trees, reduced } = program;
  addToObjective(model, program.cost, 1);
  const prizeRow = model.addRow({ ...program.prize, lower: 0 });
  const solver = new BranchAndCut(model, limits);

  /** The nodes that are more than half chosen, spanned anew: with free edges the arcs seldom settle. */
  function rounded({ values }: NodeView): Point | undefined {
    const { graph, required } = reduced;
    const isChosen = (node: number) => values[trees.nodes[node]] > 0.5;
    const start = required.at(0) ?? program.customers.find(isChosen);
    if (start === undefined) return undefined;
    const tree = treeFrom(
      graph,
      start,
      (edge) => isChosen(graph.from[edge]) && isChosen(graph.to[edge]),
    );
    if (required.some((node) => !tree.nodes.includes(node))) return undefined;
    return chart.add(explorer.grower.span(lift(chart.network.graph, reduced, tree).nodes));
  }

  function settle(prize: number, maxNodes: number): void {
    const known = chart.points[chart.placeFor(prize)];
    if (floor.leastCost(prize) >= known.cost) return;
    const step = new Search<Point>({
      sense: 'min',
      isWhole: true,
      objective: ({ cost }) => cost,
      limits,
    });
    const ifEnough = (point: Point | undefined) =>
      point && point.prize >= prize ? point : undefined;
    step.offer(known);
    step.proveBound(floor.leastCost(prize));
    solver.lp.setSides(prizeRow, prize, Infinity);
    const { nodes } = solver.solve(step, {
      maxNodes,
      decode: (values) => ifEnough(program.pointAt(values)),
      ...LIGHT_NODES,
      lazy: [(node) => program.separateLikely(node)],
      heuristic: (node) => ifEnough(rounded(node)),
    });
    search.figures.boxes = Number(search.figures.boxes ?? 0) + 1;
    search.figures.nodes = Number(search.figures.nodes ?? 0) + nodes;
    floor.addStep(prize, step.bound);
    if (step.best && step.best !== known) explorer.around(step.best);
    chart.publish();
  }

  try {
    for (let maxNodes = FIRST_NODES; ; maxNodes *= GROWTH) {
      const open = openBoxes(chart);
      if (open.length === 0) break;
      for (const prize of open) {
        if (search.shouldStop()) return;
        // New points may have moved the box's lower edge since the list was made.
        const place = chart.placeFor(prize);
        settle(place === 0 ? 0 : chart.points[place - 1].prize + 1, maxNodes);
      }
    }
    chart.close();
  } finally {
    solver.dispose();
  }
}
