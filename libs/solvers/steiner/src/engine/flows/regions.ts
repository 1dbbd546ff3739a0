import type { Limits } from '@bracket/core';
import { Marks, type Adjacency } from '@bracket/graph';
import { dualAscent, type Ascent } from '../bounds/dual-ascent.ts';
import type { Task } from '../task.ts';
import { Commodity } from './commodity.ts';

/** A region keeps the ends of arcs with this much of its flow. */
const LEAST_FLOW = 0.03;

/** It also reaches upstream, along the arcs that are used this much. */
const LEAST_USAGE = 0.5;

/** Of the unused arcs into a node, flows may take so many: those with the least reduced costs. */
const SPARE_ARCS = 5;

/** And only those with a reduced cost up to this share of the typical cost. Others seldom bind within a round. */
const SPARE_SLACK = 1 / 3;

/**
 * Where each terminal's flow is followed. It may come from any terminal of higher rank as well as
 * from the root, which loses nothing: each cut is then guarded by the highest terminal inside it.
 */
export class Regions {
  /** By node, from the order in which a dual ascent finished with the terminals. */
  readonly rank: Int32Array;
  /** That ascent. Its cuts are the first regions and potentials. */
  readonly ascent: Ascent;
  /** The lowest rank first. */
  commodities: Commodity[];
  /** The arcs that flows may take, by their heads. */
  open: Adjacency;
  /** The median cost of the arcs that the ascent has saturated. */
  readonly typicalCost: number;
  readonly #task: Task;
  readonly #labelOf: Int32Array;

  /** The task is directed. */
  constructor(task: Task, limits: Limits) {
    const { graph, terminals } = task;
    const rank = (this.rank = new Int32Array(graph.nodeCount));
    const radius = new Float64Array(terminals.length);
    const absorbedAt = Array.from(terminals, () => new Map<number, number>());
    let turn = 0;
    this.#task = task;
    this.#labelOf = new Int32Array(graph.nodeCount);
    this.ascent = dualAscent(task, {
      limits,
      onRaise: (at, amount) => void (radius[at] += amount),
      onAbsorb(at, node) {
        if (node === terminals[at]) rank[node] = ++turn;
        if (!absorbedAt[at].has(node)) absorbedAt[at].set(node, radius[at]);
        limits.spend(6);
      },
    });
    rank[task.root] = ++turn;
    const { reduced } = this.ascent;
    const saturated = task.costs.filter((cost, arc) => cost > 0 && reduced[arc] === 0).sort();
    this.typicalCost = saturated.at(saturated.length >> 1) ?? 1;
    this.open = this.#openArcs(reduced, new Float64Array(graph.linkCount));
    this.commodities = [...terminals.keys()]
      .filter((at) => absorbedAt[at].size > 0)
      .sort((one, other) => rank[terminals[one]] - rank[terminals[other]])
      .map((at) => {
        const nodes = inMemoryOrder([...absorbedAt[at].keys()]);
        const commodity = new Commodity(nodes, this.open, this.#labelOf);
        commodity.potentials.set(
          Array.from(nodes, (node) => radius[at] - (absorbedAt[at].get(node) ?? 0)),
          1,
        );
        return commodity;
      });
  }

  get entryCount(): number {
    return this.commodities.reduce((count, { arcs }) => count + arcs.length, 0);
  }

  /** Moves each region to where its flow is, and drops idle nodes with a potential under `least`. */
  follow(usage: Float64Array, reduced: Float64Array, least: number, limits: Limits): void {
    const { graph } = this.#task;
    const flowOn = new Float64Array(graph.linkCount);
    const potentialAt = new Float64Array(graph.nodeCount);
    const isInside = new Marks(graph.nodeCount);
    this.open = this.#openArcs(reduced, usage);
    limits.spend(10 * graph.linkCount);
    this.commodities = this.commodities.map((old) => {
      const { nodes, arcs, flows, potentials } = old;
      const region = this.#regionAfter(old, usage, least, isInside);
      const next = new Commodity(region, this.open, this.#labelOf);
      for (let entry = 0; entry < arcs.length; entry++) flowOn[arcs[entry]] = flows[entry];
      for (let at = 0; at < nodes.length; at++) potentialAt[nodes[at]] = potentials[at + 1];
      for (let entry = 0; entry < next.arcs.length; entry++)
        next.flows[entry] = flowOn[next.arcs[entry]];
      for (let at = 0; at < region.length; at++) next.potentials[at + 1] = potentialAt[region[at]];
      for (let entry = 0; entry < arcs.length; entry++) flowOn[arcs[entry]] = 0;
      for (let at = 0; at < nodes.length; at++) potentialAt[nodes[at]] = 0;
      limits.spend(500 + 5 * next.arcs.length);
      return next;
    });
  }

  #regionAfter(old: Commodity, usage: Float64Array, least: number, isInside: Marks): Int32Array {
    const { nodes, arcs, flows, potentials } = old;
    const { from, to } = this.#task.graph;
    const { first, neighbour, link } = this.open;
    const { rank } = this;
    const ownRank = rank[nodes[0]];
    const region: number[] = [];
    function add(node: number): void {
      if (isInside.has(node) || rank[node] > ownRank) return;
      isInside.add(node);
      region.push(node);
    }

    isInside.clear();
    add(nodes[0]);
    for (let entry = 0; entry < arcs.length; entry++) {
      if (flows[entry] < LEAST_FLOW) continue;
      add(to[arcs[entry]]);
      add(from[arcs[entry]]);
    }
    for (const node of region) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (usage[link[slot]] > LEAST_USAGE) add(neighbour[slot]);
      }
    }
    for (let at = 0, end = region.length; at < end; at++) {
      for (let slot = first[region[at]]; slot < first[region[at] + 1]; slot++) add(neighbour[slot]);
    }
    for (let at = 0; at < nodes.length; at++) if (potentials[at + 1] > least) add(nodes[at]);
    return inMemoryOrder(region);
  }

  /** The arcs that are used or saturated, and a few spare ones. */
  #openArcs(reduced: Float64Array, usage: Float64Array): Adjacency {
    const all = this.#task.graph.incoming;
    const first = new Int32Array(all.first.length);
    const neighbour = new Int32Array(all.link.length);
    const link = new Int32Array(all.link.length);
    const mostSlack = SPARE_SLACK * this.typicalCost;
    const isBusy = (arc: number) => usage[arc] > 0 || reduced[arc] === 0;
    const slacks: number[] = [];
    let count = 0;
    for (let node = 0; node + 1 < first.length; node++) {
      const start = all.first[node];
      const end = all.first[node + 1];
      slacks.length = 0;
      for (let slot = start; slot < end; slot++) {
        const arc = all.link[slot];
        if (!isBusy(arc) && reduced[arc] <= mostSlack) slacks.push(reduced[arc]);
      }
      const dearest =
        slacks.length > SPARE_ARCS ? new Float64Array(slacks).sort()[SPARE_ARCS] : mostSlack;
      for (let slot = start; slot < end; slot++) {
        const arc = all.link[slot];
        if (!isBusy(arc) && reduced[arc] > dearest) continue;
        neighbour[count] = all.neighbour[slot];
        link[count++] = arc;
      }
      first[node + 1] = count;
    }
    return { first, neighbour, link: link.subarray(0, count) };
  }
}

/** The terminal stays first. */
function inMemoryOrder(region: number[]): Int32Array {
  const nodes = Int32Array.from(region);
  nodes.subarray(1).sort();
  return nodes;
}
