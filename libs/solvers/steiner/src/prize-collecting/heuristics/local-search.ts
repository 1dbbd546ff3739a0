import { flagged, positionsWhere } from '@bracket/core';
import { ShortestPaths } from '@bracket/graph';
import { distanceNetwork } from '../../engine/heuristics/distance-network.ts';
import type { Goal } from '../goal.ts';
import type { PrizeTree } from '../network.ts';
import type { Stage } from '../stage.ts';
import { eliminateNodes, MOST_NODES_TO_ELIMINATE } from './node-elimination.ts';
import { insertions } from './node-insertion.ts';
import { Pruner } from './pruner.ts';

/** Later passes seldom gain, and each costs a search of the whole graph. */
const MOST_PASSES = 8;

/** A pass that gains no more than this share is the last. */
const LEAST_GAIN = 2e-4;

/** How far a restart's lengths may stray from the costs. */
const NOISE = 0.3;

/** Improves trees of one stage, and offers what it finds. Moves that gain nothing are made too. */
export class LocalSearch {
  readonly pruner: Pruner;
  readonly #stage: Stage;
  readonly #goal: Goal;
  readonly #paths: ShortestPaths;
  /** An edge's cost and half that of each end. */
  readonly #lengths: Float64Array;

  constructor(stage: Stage, goal: Goal) {
    const { graph, costs, prizes } = stage;
    this.#stage = stage;
    this.#goal = goal;
    this.pruner = new Pruner(stage, goal.limits);
    this.#paths = new ShortestPaths(graph.outgoing);
    this.#lengths = costs.slice();
    for (let edge = 0; edge < costs.length; edge++) {
      const ends = Math.min(0, prizes[graph.from[edge]]) + Math.min(0, prizes[graph.to[edge]]);
      this.#lengths[edge] -= ends / 2;
    }
  }

  improve(start: PrizeTree): PrizeTree {
    const stage = this.#stage;
    let tree = start;
    let value = stage.value(tree);
    this.#goal.offer(stage, tree);
    const consider = (nodes: Int32Array) => {
      const next = this.pruner.span(nodes);
      const nextValue = stage.value(next);
      if (nextValue > value) return false;
      [tree, value] = [next, nextValue];
      this.#goal.offer(stage, tree);
      return true;
    };
    for (let pass = 0; pass < MOST_PASSES && value < Infinity && !this.#goal.isMet; pass++) {
      const before = value;
      const wanted = this.#goal.random.shuffle(insertions(stage, tree, this.#goal.limits));
      const added = wanted.sort((one, other) => other.saving - one.saving).map(({ node }) => node);
      for (let count = added.length; count > 0; count >>= 2) {
        const nodes = new Int32Array(tree.nodes.length + count);
        nodes.set(tree.nodes);
        nodes.set(added.slice(0, count), tree.nodes.length);
        if (consider(nodes) || consider(this.#eliminate(nodes))) break;
      }
      consider(this.#eliminate(tree.nodes));
      consider(this.#join(this.#keyNodes(tree), this.#lengths));
      if (before - value <= LEAST_GAIN * value) break;
    }
    return tree;
  }

  /** A tree some way from `tree`: it loses junctions, gains customers, and is joined anew. */
  shake(tree: PrizeTree): PrizeTree {
    const { random } = this.#goal;
    const { prizes } = this.#stage;
    const strength = random.between(0.05, 0.6);
    const isKey = new Uint8Array(prizes.length);
    for (const node of this.#keyNodes(tree)) isKey[node] = 1;
    const anchors = positionsWhere(prizes.length, (node) => {
      if (prizes[node] > 0) return isKey[node] === 1 || random.chance(strength);
      return isKey[node] === 1 && (node === tree.nodes[0] || !random.chance(strength));
    });
    const lengths = this.#lengths.map((length) => length * (1 + NOISE * random.next()));
    return this.improve(this.pruner.span(this.#join(anchors, lengths)));
  }

  /** A tree between `anchors`, by paths on which each edge is cheaper by its share in an LP. */
  connect(anchors: Int32Array, shares: Float64Array): PrizeTree {
    const { random } = this.#goal;
    const lengths = this.#lengths.map(
      (length, edge) =>
        length * (Math.max(0, 1 - shares[edge]) + (NOISE * (0.1 + random.next())) / 3),
    );
    return this.pruner.span(this.#join(anchors, lengths));
  }

  #eliminate(nodes: Int32Array): Int32Array {
    if (nodes.length > MOST_NODES_TO_ELIMINATE) return nodes;
    return eliminateNodes(this.#stage, nodes, this.pruner.edgesAmong(nodes), this.#goal);
  }

  #keyNodes({ nodes, edges }: PrizeTree): Int32Array {
    const { graph, prizes } = this.#stage;
    const degrees = new Int32Array(graph.nodeCount);
    for (const edge of edges) {
      degrees[graph.from[edge]]++;
      degrees[graph.to[edge]]++;
    }
    return nodes.filter((node) => prizes[node] > 0 || degrees[node] !== 2);
  }

  /** Exchanges all key paths at once, for those of the anchors' distance network (Mehlhorn 1988). */
  #join(anchors: Int32Array, lengths: Float64Array): Int32Array {
    const { graph } = this.#stage;
    const { nodeCount, linkCount, from, to } = graph;
    const cells = this.#paths.run(anchors, lengths, this.#goal.limits);
    const { previous } = cells;
    const { bridges } = distanceNetwork({ graph, costs: lengths, terminals: anchors }, cells);
    this.#goal.limits.spend(20 * linkCount);
    const isIn = new Uint8Array(nodeCount);
    for (const node of anchors) isIn[node] = 1;
    for (const edge of bridges) {
      for (let node = from[edge]; !isIn[node]; node = previous[node]) isIn[node] = 1;
      for (let node = to[edge]; !isIn[node]; node = previous[node]) isIn[node] = 1;
    }
    return flagged(isIn);
  }
}
