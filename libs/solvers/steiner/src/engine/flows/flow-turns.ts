import type { Population } from '../heuristics/population.ts';
import { reduceByBound } from '../reductions/simplify.ts';
import type { Stage } from '../stage.ts';
import type { Task } from '../task.ts';
import { crossWithGuided, treeAmongUsed } from './guided-trees.ts';
import { FlowRelaxation } from './relaxation.ts';

/** The share of a turn is so many times the part of its own gap that the last one closed, within limits. */
const REWARD = 30;
const LEAST_SHARE = 0.25;
const GREATEST_SHARE = 8;

/** The first rounds only find the flows' regions, and are not judged. */
const ROUNDS_OF_GRACE = 4;

/** A crossing takes about as long as a round, and gains little from flows that have hardly moved. */
const ROUNDS_PER_CROSSING = 2;

/** From so many links on, the flows raise the bound far sooner than any tree search or simplex method. */
const LARGE_LINK_COUNT = 20_000;

export function suitsFlows({ graph }: Task): boolean {
  return graph.linkCount > LARGE_LINK_COUNT;
}

/** The flow relaxation's part in a solver: its bound, the trees that it suggests, and reductions. */
export class FlowTurns {
  readonly stage: Stage;
  readonly #relaxation: FlowRelaxation;
  readonly #population: Population;
  /** Steps granted and not yet spent. A round can be longer than a turn, so this may be a debt. */
  #credit = 0;
  #share = 2;
  #roundCount = 0;

  /** The stage has been through the degree tests. */
  constructor(stage: Stage, root: number, population: Population) {
    this.stage = stage;
    this.#relaxation = new FlowRelaxation(stage, root);
    this.#population = population;
  }

  /** Whether it is yet to be judged, or its last turn earned more than an even share. */
  get isGaining(): boolean {
    return this.#share > 1 && !this.#relaxation.isDone;
  }

  /**
   * Gives the stage that its prices reduce to, if it has worked at all. If it `breeds`, it tries to
   * improve the best tree after some of the rounds that are judged.
   */
  turn(steps: number, breeds: boolean): Stage | undefined {
    const { stage } = this;
    const { task, meter } = stage;
    const relaxation = this.#relaxation;
    const [startedAt, before] = [meter.work, relaxation.bound];
    this.#credit += this.#share * steps;
    const mayGoOn = () =>
      meter.work < startedAt + this.#credit && !stage.isOver() && !relaxation.isDone;
    if (!mayGoOn()) return undefined;
    do {
      relaxation.round();
      stage.prove(Math.ceil(relaxation.bound));
      this.#roundCount++;
      const isDue =
        this.#roundCount > ROUNDS_OF_GRACE && this.#roundCount % ROUNDS_PER_CROSSING === 0;
      if (breeds && isDue && !stage.isOver())
        this.#population.adopt(crossWithGuided(stage, relaxation.usage), stage);
    } while (mayGoOn());
    if (!stage.isOver()) this.#population.adopt(treeAmongUsed(stage, relaxation.usage), stage);
    if (stage.isOver()) return undefined;

    this.#credit -= meter.work - startedAt;
    if (this.#roundCount > ROUNDS_OF_GRACE) {
      const closed = (relaxation.bound - before) / (stage.upper - before);
      this.#share = Math.min(GREATEST_SHARE, Math.max(LEAST_SHARE, REWARD * closed));
    }
    return stage.after(reduceByBound(task, [relaxation.detours()], meter));
  }
}
