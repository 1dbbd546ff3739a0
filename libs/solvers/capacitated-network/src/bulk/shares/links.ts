import { sumOf } from '@bracket/core';
import type { Graph } from '@bracket/graph';
import type { Module } from '../../cables/tariff.ts';
import { graphWithSink } from '../bound.ts';
import type { Design, Route } from '../design.ts';

/** What a link can be built to, by rising level. Level 0 is nothing, and the last carries all demand. */
export interface Ladder {
  capacities: Float64Array;
  /** For each unit of length. */
  prices: Float64Array;
}

/**
 * Edges and sites as one kind of thing: a site is a link to the sink, as long as its cost, with one
 * module. A pair of a customer and a link has the number `customer * count + link`.
 */
export interface Links {
  count: number;
  graph: Graph;
  sink: number;
  lengths: Float64Array;
  ladders: Ladder[];
  /** By customer. */
  origins: Int32Array;
  demands: Float64Array;
}

export function linksOf(design: Design, modules: Module[]): Links {
  const { customers, sites } = design;
  const graph = graphWithSink(design);
  const demands = Float64Array.from(customers, ({ demand }) => demand);
  const ofEdges = ladderOf(modules);
  const ofSites = ladderOf([{ capacity: sumOf(demands), cost: 1 }]);
  return {
    count: graph.linkCount,
    graph,
    sink: graph.nodeCount - 1,
    lengths: Float64Array.from([...design.lengths, ...sites.map(({ cost }) => cost)]),
    ladders: [...Array.from(design.lengths, () => ofEdges), ...sites.map(() => ofSites)],
    origins: Int32Array.from(customers, ({ node }) => node),
    demands,
  };
}

export function ladderOf(modules: Module[]): Ladder {
  return {
    capacities: Float64Array.from([0, ...modules.map(({ capacity }) => capacity)]),
    prices: Float64Array.from([0, ...modules.map(({ cost }) => cost)]),
  };
}

/** `path` runs from the customer's node to the sink. */
export function routeAlong(
  { arcs, customers, lengths }: Design,
  customer: number,
  path: number[],
): Route {
  let { node } = customers[customer];
  const directed = path.slice(0, -1).map((edge) => {
    const arc = 2 * edge + Number(arcs.from[2 * edge] !== node);
    node = arcs.to[arc];
    return arc;
  });
  return { arcs: directed, site: path[path.length - 1] - lengths.length };
}
