import { positionOfGreatest, Search, Stopped } from '@bracket/core';
import { branchAndCut, loadHighs, type MipModel, type Row, type Separator } from '@bracket/mip';
import { Grower } from '../../trees/grower.ts';
import { loneNode } from '../../trees/plain-trees.ts';
import type { Weights } from '../../trees/trade-off.ts';
import { addToObjective } from '../../trees/tree-program.ts';
import { Chart } from '../chart.ts';
import { FrontProgram } from '../front-program.ts';
import { pointOf, type Front, type FrontNetwork, type Point } from '../front.ts';
import { pathRows, squareRows } from './extra-rows.ts';
import { knapsackSeparators } from './knapsack-cuts.ts';
import type { Accelerations } from './options.ts';

export const COST: Weights = { cost: 1, prize: 0 };
export const BOTH: Weights = { cost: 1, prize: 1 };

/** One MIP. All limits are inclusive. */
export interface Question {
  /** Of the cost z1 and the lost prize z2 in the objective. */
  weights: Weights;
  mostCost?: number;
  leastPrize?: number;
  /** These two only tighten the model: every tree within the other limits must keep them. */
  leastCost?: number;
  mostPrize?: number;
  /** For the visit cuts. */
  visited?: Point[];
  /** Adds the method's own variables and rows. */
  extend?: (model: MipModel) => void;
  /** What those add to a point's objective; `Infinity` if they exclude it. */
  surcharge?: (point: Point) => number;
}

/** The branch-and-cut that all five methods call (section 4.2), with what one call leaves the next. */
export class MipSeries {
  readonly chart: Chart;
  readonly program: FrontProgram;
  readonly #options: Accelerations;
  readonly #grower: Grower;
  #pool: Row[] = [];

  /** An algorithm that runs `method`, which has found the whole front when it returns. */
  static algorithm(method: (series: MipSeries) => void) {
    return (network: FrontNetwork, search: Search<Front>, options: Accelerations) =>
      Chart.draw(network, search, async (chart) => {
        await loadHighs();
        method(new MipSeries(chart, options));
        chart.close();
      });
  }

  private constructor(chart: Chart, options: Accelerations) {
    this.chart = chart;
    this.program = new FrontProgram(chart);
    this.#options = options;
    this.#grower = new Grower(chart.network, chart.search.limits);
    for (const row of squareRows(this.program)) this.program.model.addRow(row);
  }

  lostBy({ prize }: Point): number {
    return this.chart.network.totalPrize - prize;
  }

  sumOf(weights: Weights, point: Point): number {
    return weights.cost * point.cost + weights.prize * this.lostBy(point);
  }

  /** The two ends of the front, each optimal in one objective and then in the other. */
  ends(): [cheapest: Point, richest: Point] {
    const { floor, network } = this.chart;
    const { cost } = this.solveFeasible({ weights: COST });
    floor.addStep(0, cost);
    return [
      this.solveFeasible({ weights: { cost: 0, prize: 1 }, mostCost: cost }),
      this.solveFeasible({ weights: COST, leastPrize: network.mostPrize }),
    ];
  }

  solveFeasible(question: Question): Point {
    const point = this.solve(question);
    if (!point) throw new Error('a MIP that has a solution gave none');
    return point;
  }

  /** An optimal point, or nothing if there is none. Throws `Stopped` at a limit. */
  solve(question: Question): Point | undefined {
    const { chart, program } = this;
    const { search, network } = chart;
    const { limits } = search;
    const {
      weights,
      mostCost = Infinity,
      leastPrize = 0,
      mostPrize = Infinity,
      visited = [],
    } = question;
    limits.throwIfStopped();
    const objective = (point: Point) =>
      point.cost <= mostCost && point.prize >= leastPrize
        ? this.sumOf(weights, point) + (question.surcharge?.(point) ?? 0)
        : Infinity;
    const step = new Search({ sense: 'min', isWhole: true, objective, limits });
    // The one tree that the model may lack.
    if (network.required.length === 0)
      step.offer(
        pointOf(network, loneNode(positionOfGreatest(network.nodeCosts.map((cost) => -cost)))),
      );
    if (this.#options.startingSolutions) for (const point of chart.points) step.offer(point);

    const { isComplete } = branchAndCut(this.#modelFor(question), step, {
      decode(values) {
        const point = program.pointAt(values);
        return point && objective(point) < Infinity ? point : undefined;
      },
      // The method's own variables follow from the tree.
      integersDecide: true,
      lazy: this.#connectivity(),
      strengthening: this.#options.knapsackCuts
        ? knapsackSeparators(program, { leastPrize, mostPrize, visited }, limits)
        : [],
      dives: false,
    });
    search.figures.mips = Number(search.figures.mips ?? 0) + 1;
    if (!isComplete) throw new Stopped();
    if (step.best) this.#learnFrom(step.best);
    chart.publish();
    return step.best;
  }

  #modelFor({
    weights,
    mostCost = Infinity,
    leastCost = 0,
    leastPrize = 0,
    mostPrize = Infinity,
    extend,
  }: Question): MipModel {
    const { program, chart } = this;
    const model = program.model.clone();
    addToObjective(model, program.cost, weights.cost);
    addToObjective(model, program.prize, -weights.prize);
    model.offset = weights.prize * chart.network.totalPrize;
    model.addRow({ ...program.cost, lower: leastCost, upper: mostCost });
    model.addRow({ ...program.prize, lower: leastPrize, upper: mostPrize });
    if (this.#options.pathCuts)
      for (const row of pathRows(program, leastPrize, chart.search.limits)) model.addRow(row);
    extend?.(model);
    return model;
  }

  /** The last MIP's cuts, and then maximum flows. What either adds is the next MIP's pool. */
  #connectivity(): Separator[] {
    let waiting = this.#options.cutPool ? this.#pool : [];
    const pool: Row[] = (this.#pool = []);
    const recorded = (node: Parameters<Separator>[0]) => (cut: Row) => {
      const row = node.addCut(cut);
      if (row >= 0) pool.push(cut);
      return row;
    };
    return [
      (node) => {
        const addCut = recorded(node);
        waiting = waiting.filter((cut) => addCut(cut) < 0);
      },
      (node) => this.program.separateLikely({ values: node.values, addCut: recorded(node) }),
    ];
  }

  /** Sections 3.6 and 3.7. */
  #learnFrom({ tree }: Point): void {
    const { model, trees, reduced } = this.program;
    this.chart.add(tree);
    if (this.#options.startingSolutions)
      this.chart.add(this.#grower.extend(tree, { customers: 1 }));
    if (!this.#options.guidedBranching) return;
    const members = new Set(tree.nodes);
    reduced.origins.forEach(
      (origin, node) => (model.priorities[trees.nodes[node]] += Number(members.has(origin))),
    );
  }
}
