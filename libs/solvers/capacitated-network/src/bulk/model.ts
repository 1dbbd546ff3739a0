import { idAt, IdIndex, idsAt, positionsUpTo, type Model } from '@bracket/core';
import { Graph } from '@bracket/graph';
import { Tariff } from '../cables/tariff.ts';
import { mostCables, scaleCosts, scaleLoads } from '../cables/units.ts';
import { costOf, priceOf, type Design, type Routes } from './design.ts';
import { MAIN, splitAtBridges, UNREACHED } from './preprocess.ts';
import { networkOf, type Instance, type Solution } from './schema.ts';

/** A step of a customer's way: a bridge, or a leg, which is a customer of the design. */
type Stage = { bridge: number } | { leg: number };

export function model(instance: Instance): Model<Design, Routes, Solution> {
  const { edges, facilities, customers, cables } = instance;
  const network = networkOf(instance);
  const graph = Graph.undirected(network);
  const loads = scaleLoads(
    customers.map(({ demand }) => demand),
    cables,
  );
  const { lengths, rates, sums, scale } = scaleCosts({
    lengths: Float64Array.from(edges, ({ length }) => length),
    rates: Float64Array.from(cables, ({ cost }) => cost),
    sums: Float64Array.from(facilities, ({ cost }) => cost),
    mostItems: facilities.length + edges.length * mostCables(loads),
  });
  const sites = facilities.map((site, at) => ({ node: network.find(site.id), cost: sums[at] }));
  const { exitOf, bridgeAt } = splitAtBridges(graph, new Set(sites.map(({ node }) => node)));

  // Customers of one node stay apart: the optimum may send them different ways.
  const legs: Design['customers'] = [];
  const partLoads = new Map<number, number>();
  const bridgeLoads = new Float64Array(edges.length);
  const ways = customers.map((customer, at) => {
    const demand = loads.demands[at];
    const stages: Stage[] = [];
    for (let node = network.find(customer.node); demand > 0;) {
      const exit = exitOf[node];
      if (exit !== node) {
        stages.push({ leg: legs.push({ node, demand }) - 1 });
        partLoads.set(exit, (partLoads.get(exit) ?? 0) + demand);
      }
      if (exit < 0) break;
      stages.push({ bridge: bridgeAt[exit] });
      bridgeLoads[bridgeAt[exit]] += demand;
      node = graph.otherEnd(bridgeAt[exit], exit);
    }
    return stages;
  });
  for (const exit of partLoads.keys()) if (exit >= 0) sites.push({ node: exit, cost: 0 });
  const { from, to } = network;
  const kept = positionsUpTo(edges.length).filter(
    (edge) =>
      from[edge] !== to[edge] &&
      exitOf[from[edge]] === exitOf[to[edge]] &&
      partLoads.has(exitOf[from[edge]]),
  );
  const siteAt = new Int32Array(network.nodeCount).fill(-1);
  sites.forEach(({ node }, site) => (siteAt[node] = site));
  const design: Design = {
    isFeasible: !partLoads.has(UNREACHED),
    arcs: Graph.bidirected({
      nodeCount: network.nodeCount,
      from: kept.map((edge) => from[edge]),
      to: kept.map((edge) => to[edge]),
    }),
    lengths: Float64Array.from(kept, (edge) => lengths[edge]),
    mostLoads: Float64Array.from(kept, (edge) => partLoads.get(exitOf[from[edge]]) ?? 0),
    customers: legs,
    sites,
    siteAt,
    tariff: new Tariff(loads, rates, true),
    cables: loads.capacities.map((capacity, at) => ({ capacity, cost: rates[at] })),
    unit: loads.unit,
    slack: loads.slack,
    fixedCost: 0,
  };
  design.fixedCost = bridgeLoads.reduce(
    (sum, load, edge) => sum + lengths[edge] * priceOf(design, load),
    0,
  );

  function toSolution(routes: Routes): Solution {
    const carried = new Float64Array(edges.length);
    const listed = ways.flatMap((stages, at) => {
      const path = stages.flatMap((stage) =>
        'leg' in stage ? routes[stage.leg].arcs.map((arc) => kept[arc >> 1]) : [stage.bridge],
      );
      for (const edge of path) carried[edge] += loads.demands[at];
      return stages.length > 0
        ? [{ customer: idAt(customers, at), edges: idsAt(edges, path) }]
        : [];
    });
    const opened = [...new Set(routes.map(({ site }) => site))].filter(
      (site) => exitOf[sites[site].node] === MAIN,
    );
    const laid = [...carried.keys()]
      .filter((edge) => carried[edge] > 0)
      .flatMap((edge) =>
        design.tariff
          .countsOf(carried[edge])
          .map((count, cable) => ({ edge: idAt(edges, edge), cable: idAt(cables, cable), count })),
      );
    return {
      facilities: idsAt(
        facilities,
        opened.sort((a, b) => a - b),
      ),
      routes: listed,
      cables: laid.filter(({ count }) => count > 0),
    };
  }

  function toPlan(solution: Solution): Routes {
    const places = new Map(Array.from(kept, (edge, place) => [edge, place]));
    const routes = legs.map(() => ({ arcs: [] as number[], site: -1 }));
    for (const route of solution.routes) {
      const path = route.edges.map((name) => IdIndex.of(edges).find(name));
      for (const stage of ways[IdIndex.of(customers).find(route.customer)]) {
        if (!('leg' in stage)) continue;
        let { node } = legs[stage.leg];
        for (const edge of path) {
          const place = places.get(edge);
          if (place === undefined || exitOf[from[edge]] !== exitOf[node]) continue;
          routes[stage.leg].arcs.push(2 * place + Number(from[edge] !== node));
          node = graph.otherEnd(edge, node);
        }
        routes[stage.leg].site = siteAt[node];
      }
    }
    return routes;
  }

  const objective = (routes: Routes) => costOf(design, routes);
  const mayOvershoot = loads.slack > 0;
  return { data: design, scale, bound: 0, mayOvershoot, objective, toSolution, toPlan };
}
