import { Detours } from '../bounds/detours.ts';
import { dualAscent, type Ascent } from '../bounds/dual-ascent.ts';
import { saturatedLinks, saturatedTree } from '../bounds/saturated.ts';
import { suitsFlows } from '../flows/flow-turns.ts';
import type { Population } from '../heuristics/population.ts';
import { bestAmong } from '../heuristics/restriction.ts';
import { arcsOfTree } from '../heuristics/rooted-tree.ts';
import { reduceByBound, simplify, sizeOf } from '../reductions/simplify.ts';
import type { Stage } from '../stage.ts';

/** A round must remove this share of the graph to earn another. */
const WORTH_REPEATING = 0.03;

/** The tests that need no bound are repeated while a pass removes this share. Ascents are cheaper. */
const WORTH_SIMPLIFYING = 0.15;

/** With no more terminals the gap is small, and one ascent removes more than all other tests. */
const FEW_TERMINALS = 100;

/** Under a gap of so many of the best tree's links, the bound-based tests remove next to nothing. */
const WIDE_GAP = 100;

/** Alternates reductions, dual ascent and heuristics on a stage that stands for the whole problem. */
export class Presolve {
  stage: Stage;
  /** The root that has given the best bound on `stage`. */
  bestRoot: number;
  /** The best that an ascent has proved, in the original task's terms. */
  bound = 0;
  readonly #population: Population;

  /** The stage has been through the degree tests. */
  constructor(stage: Stage, population: Population) {
    this.stage = stage;
    this.bestRoot = stage.task.root;
    this.#population = population;
  }

  /** On a stage with few terminals, one ascent and its tests, with no others before them. */
  skim(): void {
    const { stage } = this;
    if (stage.task.terminals.length <= FEW_TERMINALS) this.#round(stage, 1);
  }

  /** Rounds of `ascentCount` ascents, until little changes. */
  run(ascentCount: number): void {
    for (let before = Infinity; sizeOf(this.stage) < (1 - WORTH_REPEATING) * before;) {
      before = sizeOf(this.stage);
      const mayGoOn = this.#round(simplify(this.stage, WORTH_SIMPLIFYING), ascentCount);
      if (!mayGoOn || this.stage.isOver()) return;
    }
  }

  /** Gives false if there is no use in another. */
  #round(stage: Stage, ascentCount: number): boolean {
    this.stage = stage;
    if (stage.settle()) {
      stage.prove(Infinity);
      return false;
    }
    const { task, meter } = stage;
    this.bestRoot = task.root;
    const population = this.#population;
    population.moveTo(stage, 3);
    const ascents: Ascent[] = [];
    for (let turn = 0; turn < ascentCount; turn++) {
      const ascent = this.#ascend(turn);
      if (stage.isOver()) return false;
      ascents.push(ascent);
      this.bound = Math.max(this.bound, ascent.bound + stage.offset);
      if (turn === 0 && isLeftToFlows(stage)) return false;
      if (turn < 2 || turn % 4 === 0) population.add(saturatedTree(task, ascent, meter));
      if (stage.isOver()) return false;
      if (turn === 0 && ascentCount > 1)
        population.add(bestAmong(stage, Int32Array.from(new Set(saturatedLinks(task, ascent)))));
      if (stage.isOver()) return false;
    }
    population.recombine();
    if (stage.isOver()) return false;
    const detours = ascents.map((ascent) => new Detours(task, ascent, stage.upper, meter));
    const reduction = reduceByBound(task, detours, meter);
    this.stage = stage.after(reduction);
    const { root } = ascents.reduce((best, ascent) => (ascent.bound > best.bound ? ascent : best));
    const image = reduction.nodeOf[root];
    const isKept = !task.graph.isDirected && image >= 0 && reduction.task.isTerminal[image];
    this.bestRoot = isKept ? image : reduction.task.root;
    return true;
  }

  /** Every other ascent is guided by the best tree. A directed task gets its variety from that alone. */
  #ascend(turn: number): Ascent {
    const { stage } = this;
    const { task, meter, random } = stage;
    const root = task.graph.isDirected ? task.root : random.pick(task.terminals);
    const tree = turn % 2 === 1 ? this.#population.best : undefined;
    return dualAscent(task, {
      limits: meter,
      root,
      guide: tree && arcsOfTree(task, tree, root),
      enough: stage.upper,
      onBound: (bound) => stage.prove(bound),
    });
  }
}

/** Ascents on directed graphs can fall short by a tenth, and trees that follow them are poor too. */
function isLeftToFlows({ task, search }: Stage): boolean {
  const linkCost = search.objective / (search.best?.length ?? 0);
  const isWide = search.objective - search.bound > WIDE_GAP * linkCost;
  return isWide && task.graph.isDirected && suitsFlows(task);
}
