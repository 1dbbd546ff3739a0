import { FlowTurns, suitsFlows } from '../flows/flow-turns.ts';
import { distanceNetworkTree } from '../heuristics/distance-network.ts';
import { Population } from '../heuristics/population.ts';
import { shortestPathTree } from '../heuristics/shortest-path.ts';
import { reduce, sizeOf } from '../reductions/simplify.ts';
import type { Stage } from '../stage.ts';
import { DijkstraSteiner } from '../subsets/dijkstra-steiner.ts';
import { MOST_TERMINALS } from '../subsets/terminal-sets.ts';
import { BranchAndBound } from './branch-and-bound.ts';
import { Improver } from './improver.ts';
import { Presolve } from './presolve.ts';
import { meritOf, searchShare } from './shares.ts';

/** Offers a first tree, and settles what is easy or infeasible. Gives true if work is left. */
export function open(stage: Stage): boolean {
  const { task, meter } = stage;
  const tree = task.graph.isDirected
    ? shortestPathTree(task, meter)
    : distanceNetworkTree(task, meter);
  stage.offer(tree);
  if (!tree || stage.settle()) stage.prove(Infinity);
  return !stage.isOver();
}

/** The steps of the first turn, for each node and link. Each later turn is longer by `GROWTH`. */
const FIRST_TURN = 500;
const GROWTH = 1.4;

/** A search starts afresh once the graph has shrunk to this share of what it began with. */
const RESTART_SHARE = 0.8;

/** The flows start afresh, and lose their prices, once the graph has shrunk to this share. */
const FLOW_RESTART_SHARE = 0.5;

/** The prices of the flows restart the reductions if they leave less than this share of the graph. */
const WORTHWHILE = 0.97;

/**
 * For so many steps after presolving, the searches go first: most of those that will end at all
 * end that soon. Branching has this share meanwhile, and the flows and the longer heuristics wait.
 */
const SPRINT_STEPS = 1.5e7;
const SPRINT_SHARE = 8;

/** How often a search that is let run to its end must show that this is still near. */
const FINISHING_PARTS = 8;

/** The subset search gives way to the others when its labels take this much. */
const MOST_LABEL_BYTES = 2e8;

/** Gives the heuristics, the reductions and the exact searches turns of growing length. */
export class Solver {
  readonly population: Population;
  readonly presolve: Presolve;
  /** The length of the current turn, in steps. */
  steps = 0;
  readonly #improver: Improver;
  /** The bound when the searches began. */
  #baseline = 0;
  #subsets: DijkstraSteiner | undefined;
  #branching: BranchAndBound | undefined;
  #flows: FlowTurns | undefined;
  #searched: Stage | undefined;
  #areSubsetsSpent = false;
  #presolvedUpper = Infinity;
  #presolvedAt = 0;
  #presolveWork = 0;
  #sprintEnd = 0;
  readonly #startedAt: number;

  constructor(first: Stage) {
    const stage = first.after(reduce(first.task, first.meter));
    this.#startedAt = first.meter.work;
    this.population = new Population(stage);
    this.#improver = new Improver(this.population);
    this.presolve = new Presolve(stage, this.population);
  }

  get stage(): Stage {
    return this.presolve.stage;
  }

  /** How near the better search is to its end, from 0 to 1. */
  get hope(): number {
    const isUntried = !this.#branching && !this.areFlowsAhead;
    if (this.#isSprinting || isUntried) return 1;
    return Math.max(this.#meritOf(this.#subsets), this.#branchingMerit);
  }

  /** While this holds, the slower ways to a bound wait. */
  get areFlowsAhead(): boolean {
    return suitsFlows(this.stage.task) && (this.#flows?.isGaining ?? true);
  }

  /** Reduces as far as is cheap. This alone closes most practical instances. */
  start(): void {
    this.presolve.skim();
    if (!this.stage.isOver()) this.#reduce(2);
    this.#sprintEnd = this.stage.meter.work + SPRINT_STEPS;
    this.steps = FIRST_TURN * sizeOf(this.stage);
  }

  turn(): void {
    const improve = (share: number) => () =>
      this.#improver.turn(this.stage, share * this.steps, this.hope);
    const searchSubsets = () => this.#searchSubsets();
    // On a large directed graph, trees that follow the flows come ten times faster than others.
    const doFlowsBreed = this.areFlowsAhead && this.stage.task.graph.isDirected;
    const relax = () => this.#relax(doFlowsBreed);
    const phases = this.areFlowsAhead
      ? [searchSubsets, relax, ...(doFlowsBreed ? [] : [improve(0.5)])]
      : [searchSubsets, improve(1), () => this.#reduceAgain(), relax, () => this.#branch()];
    for (const phase of phases) {
      if (this.stage.isOver()) return;
      phase();
    }
    this.steps *= GROWTH;
  }

  /** Takes a stage that others have reduced further. */
  goOnFrom(stage: Stage): void {
    this.presolve.stage = stage;
    this.#reduce(2);
  }

  get #isSprinting(): boolean {
    return this.stage.meter.work < this.#sprintEnd;
  }

  get #branchingMerit(): number {
    return Math.max(this.#meritOf(this.#branching), this.#branching?.progress ?? 0);
  }

  #reduce(ascentCount: number): void {
    const startedAt = this.stage.meter.work;
    this.presolve.run(ascentCount);
    this.#presolveWork = this.stage.meter.work - startedAt;
    if (this.stage.isOver()) return;
    if (this.stage.settle()) {
      this.stage.prove(Infinity);
      return;
    }
    this.#presolvedUpper = this.stage.search.objective;
    this.#presolvedAt = this.stage.meter.work;
    if (this.#searched && sizeOf(this.stage) > RESTART_SHARE * sizeOf(this.#searched)) return;
    this.#searched = this.stage;
    this.#baseline = this.presolve.bound;
    this.#subsets = this.#branching = undefined;
    this.#areSubsetsSpent = false;
  }

  #reduceAgain(): void {
    const { search, meter } = this.stage;
    const hasImproved = search.objective < this.#presolvedUpper;
    const isDue = meter.work - this.#presolvedAt > (hasImproved ? 5 : 20) * this.#presolveWork;
    if (isDue) this.#reduce(this.stage.task.graph.isDirected ? 2 : 6);
  }

  #searchSubsets(): void {
    const stage = this.#searched ?? this.stage;
    if (this.#areSubsetsSpent || stage.task.terminals.length > MOST_TERMINALS) return;
    const root = stage === this.stage ? this.presolve.bestRoot : stage.task.root;
    const subsets = (this.#subsets ??= new DijkstraSteiner(stage, root));
    const share = Math.max(1, searchShare(this.#meritOf(subsets)));
    stage.prove(subsets.advance(share * this.steps) ? Infinity : subsets.bound);
    if (subsets.bytes < MOST_LABEL_BYTES && stage.meter.hasRoomFor(4 * subsets.bytes)) return;
    this.#subsets = undefined;
    this.#areSubsetsSpent = true;
  }

  #branch(): void {
    const stage = this.#searched ?? this.stage;
    const branching = (this.#branching ??= new BranchAndBound(
      stage,
      this.#baseline - stage.offset,
    ));
    const sprint = Math.min(SPRINT_SHARE * this.steps, this.#sprintEnd - stage.meter.work);
    branching.advance(Math.max(sprint, searchShare(this.#branchingMerit) * this.steps));
    stage.prove(branching.bound);
    this.#finishIfNear(stage, branching);
  }

  /** Lets a search whose end seems near go on, for at most as long as all has taken so far. */
  #finishIfNear(stage: Stage, branching: BranchAndBound): void {
    const patience = stage.meter.work - this.#startedAt;
    if (branching.stepsLeft > patience / 2) return;
    for (let part = 0; part < FINISHING_PARTS; part++) {
      if (stage.isOver() || branching.stepsLeft > patience) return;
      branching.advance(patience / FINISHING_PARTS);
      stage.prove(branching.bound);
    }
  }

  #relax(breeds: boolean): void {
    if (this.#isSprinting && !this.areFlowsAhead) return;
    if (!this.#flows || sizeOf(this.stage) < FLOW_RESTART_SHARE * sizeOf(this.#flows.stage)) {
      this.#flows = new FlowTurns(this.stage, this.presolve.bestRoot, this.population);
    }
    const reduced = this.#flows.turn(this.steps, breeds);
    if (reduced && sizeOf(reduced) < WORTHWHILE * sizeOf(this.stage)) this.goOnFrom(reduced);
  }

  #meritOf(method: { bound: number } | undefined): number {
    const { offset, upper } = this.#searched ?? this.stage;
    return method ? meritOf(method.bound, this.#baseline - offset, upper) : 0;
  }
}
