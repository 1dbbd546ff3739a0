import type { Limits } from '@bracket/core';
import { Graph } from '@bracket/graph';
import { addFlow, MipModel, type Separator } from '@bracket/mip';
import { directedCutSeparator } from '@bracket/steiner/kernel';
import type { TieredTree, Tiers } from '../tiers.ts';

/** What a variable takes in our model, the LP's copy and HiGHS, with its rows. */
const BYTES_PER_COLUMN = 800;

/**
 * What the formulations on the plain graph share: a binary for each link and used level that says
 * "this level or better". They are nested, and priced by the increments. All flow starts at the root.
 */
export class GradeModel {
  readonly model = new MipModel('min');
  readonly lazy: Separator[] = [];
  readonly #tiers: Tiers;
  readonly #limits: Limits;
  readonly #arcs: Graph;
  /** `arc >> shift` is the link that has the arc's binaries: the arc itself, or its edge. */
  readonly #shift: number;
  readonly #linkCount: number;

  constructor(tiers: Tiers, limits: Limits, links: 'arcs' | 'edges') {
    const { model } = this;
    this.#tiers = tiers;
    this.#limits = limits;
    const arcs = (this.#arcs = Graph.bidirected(tiers.graph));
    const shift = (this.#shift = links === 'arcs' ? 0 : 1);
    this.#linkCount = arcs.linkCount >> shift;
    limits.reserve(BYTES_PER_COLUMN * this.#linkCount * tiers.usedLevels.length);
    tiers.usedLevels.forEach((_, layer) => {
      const increments = tiers.increments(layer);
      for (let arc = 0; arc < arcs.linkCount; arc += 1 << shift) {
        const isUseless =
          arcs.from[arc] === arcs.to[arc] || (!shift && arcs.to[arc] === tiers.root);
        const column = model.addInteger(increments[arc >> 1], 0, isUseless ? 0 : 1);
        if (layer > 0) model.terms([column, column - this.#linkCount], [1, -1]).atLeast(0);
        limits.spend(50);
      }
    });
  }

  /** A unit of flow to each terminal, at its level. */
  withCommodities(): this {
    const { terminals, usedLevels, levelOf } = this.#tiers;
    this.#limits.reserve(BYTES_PER_COLUMN * this.#arcs.linkCount * terminals.length);
    for (const node of terminals.subarray(1))
      this.#addFlow(usedLevels.indexOf(levelOf[node]), [node]);
    return this;
  }

  /** One flow for each level, with a unit for each terminal that is at least that good. */
  withSingleFlows(): this {
    const tiers = this.#tiers;
    this.#limits.reserve(BYTES_PER_COLUMN * this.model.columnCount);
    tiers.usedLevels.forEach((level, layer) => {
      this.#addFlow(layer, tiers.terminalsUpTo(level).subarray(1));
    });
    return this;
  }

  /** For each terminal, the cuts between it and the root at its level, found by max-flow. */
  withCuts(): this {
    const tiers = this.#tiers;
    const { root } = tiers;
    const separators = tiers.usedLevels.map((level, layer) => {
      const terminals = tiers.terminalsAt(level).filter((node) => node !== root);
      const columnsOf = (arc: number) => [this.#column(layer, arc)];
      const settings = { graph: this.#arcs, root, terminals, columnsOf, nested: 2 };
      this.#limits.reserve(100 * this.#arcs.linkCount);
      this.#limits.spend(10 * this.#arcs.linkCount);
      return directedCutSeparator({ ...settings, limits: this.#limits });
    });
    this.lazy.push((node) => separators.forEach((separate) => separate(node)));
    return this;
  }

  /** The binaries come layer by layer, so the edges are met best grade first. */
  readonly decode = (values: Float64Array): TieredTree | undefined => {
    const built: number[] = [];
    for (let column = 0; column < this.#linkCount * this.#tiers.usedLevels.length; column++) {
      if (values[column] > 0.5) built.push((column % this.#linkCount) >> (1 - this.#shift));
    }
    return this.#tiers.cleanUp(built);
  };

  #column(layer: number, arc: number): number {
    return layer * this.#linkCount + (arc >> this.#shift);
  }

  #addFlow(layer: number, sinks: ArrayLike<number>): void {
    addFlow(this.model, this.#arcs, this.#limits, {
      root: this.#tiers.root,
      sinks,
      columnsOf: (arc) => [this.#column(layer, arc)],
    });
  }
}
