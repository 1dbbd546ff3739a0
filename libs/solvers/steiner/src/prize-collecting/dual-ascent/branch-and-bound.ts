import type { Goal } from '../goal.ts';
import { LocalSearch } from '../heuristics/local-search.ts';
import type { PrizeTree } from '../network.ts';
import type { Stage } from '../stage.ts';
import { ascend, type Dual } from './ascent.ts';
import { compacted, rootedAt, type Directed } from './directed.ts';
import { eliminate } from './elimination.ts';
import { guideOf, supportNodes } from './support-tree.ts';

/** A subproblem is bounded again while elimination leaves less than this share of its arcs. */
const WORTHWHILE = 0.9;

/** Local search costs several ascents, so it runs on every so many trees, and on those that tie. */
const POLISH_INTERVAL = 16;

interface Subproblem {
  problem: Directed;
  bound: number;
}

/** Depth-first branching on nodes, for a stage with a required node. It can be run in portions. */
export class BranchAndBound {
  readonly #stage: Stage;
  readonly #goal: Goal;
  readonly #local: LocalSearch;
  readonly #open: Subproblem[] = [];
  #treeCount = 0;
  #work = 0;

  constructor(stage: Stage, root: number, goal: Goal) {
    this.#stage = stage;
    this.#goal = goal;
    this.#local = new LocalSearch(stage, goal);
    this.#push(rootedAt(stage, root), goal.bound);
  }

  /** Goes on until the goal is met, or ascents have been run on about `work` arcs in all. */
  run(work = Infinity): void {
    const goal = this.#goal;
    const { figures } = goal.search;
    for (this.#work = 0; this.#work < work && !goal.isMet;) {
      const next = this.#open.pop();
      if (next && next.bound < goal.cutoff) this.#explore(next);
      goal.prove(this.#open.at(0)?.bound ?? Infinity);
      figures.nodes = Number(figures.nodes ?? 0) + 1;
    }
  }

  #explore(subproblem: Subproblem): void {
    const goal = this.#goal;
    const { limits, random } = goal;
    let { problem, bound } = subproblem;
    let tree: PrizeTree | undefined;
    for (let round = 0; ; round++) {
      this.#work += problem.costs.length + 100;
      const guide = tree && guideOf(this.#stage, tree, problem);
      const dual = ascend(problem, { limits, random, guide, cutoff: goal.cutoff });
      bound = Math.max(bound, dual.bound);
      if (bound >= goal.cutoff) return;
      tree = this.#findTree(problem, dual);
      if (bound >= goal.cutoff) return;
      const rest = compacted(eliminate(problem, dual, goal.cutoff, limits));
      if (!rest) return;
      const hasShrunk = rest.costs.length < WORTHWHILE * problem.costs.length;
      problem = rest;
      if (!hasShrunk && round > 0) {
        this.#branch(problem, bound, tree);
        return;
      }
    }
  }

  #findTree(problem: Directed, dual: Dual): PrizeTree {
    const goal = this.#goal;
    const tree = this.#local.pruner.span(supportNodes(problem, dual, problem.root, goal.limits));
    goal.offer(this.#stage, tree);
    const isDue = this.#treeCount++ % POLISH_INTERVAL === 0;
    if (isDue) this.#local.improve(tree);
    return tree;
  }

  /** On the open node with the most edges in `tree`, and of those the one with the most arcs. */
  #branch(problem: Directed, bound: number, tree: PrizeTree): void {
    const { graph, prizes, origins } = problem;
    const degrees = new Int32Array(this.#stage.graph.nodeCount);
    for (const edge of tree.edges) {
      degrees[this.#stage.graph.from[edge]]++;
      degrees[this.#stage.graph.to[edge]]++;
    }
    const { first } = graph.outgoing;
    let chosen = -1;
    let best = -1;
    for (let node = 0; node < graph.nodeCount; node++) {
      const score = degrees[origins[node]] * graph.linkCount + first[node + 1] - first[node];
      if (prizes[node] < Infinity && score > best) [chosen, best] = [node, score];
    }
    if (chosen < 0) {
      this.#goal.offer(this.#stage, this.#local.pruner.span(origins));
      return;
    }
    const { incoming } = graph;
    const costs = problem.costs.slice();
    for (let slot = incoming.first[chosen]; slot < incoming.first[chosen + 1]; slot++)
      costs[incoming.link[slot]] = Infinity;
    this.#push({ ...problem, costs }, bound);
    this.#open.push({ problem: { ...problem, prizes: prizes.with(chosen, Infinity) }, bound });
  }

  #push(loose: Directed, bound: number): void {
    const problem = compacted(loose);
    if (problem) this.#open.push({ problem, bound });
  }
}
