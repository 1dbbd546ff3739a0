import { positionsUpTo, type Search } from '@bracket/core';
import { branchAndCut as solveModel, loadHighs, type NodeView } from '@bracket/mip';
import { DirectedModel } from '../directed-model.ts';
import { begin, type PhasedNetwork, type Plan } from '../network.ts';
import { componentsOf } from './components.ts';
import { roundPoint } from './rounding.ts';

/** Faria, Cordeau, Jena, Lopes and Sotelo 2020, sections 3 and 4.1. */
export function branchAndCut(network: PhasedNetwork, search: Search<Plan>): Promise<void> {
  return solve(network, search, false);
}

/** Section 4.2: the root's cuts, and then Algorithm 3. */
export function lpHeuristic(network: PhasedNetwork, search: Search<Plan>): Promise<void> {
  return solve(network, search, true);
}

async function solve(
  network: PhasedNetwork,
  search: Search<Plan>,
  rootOnly: boolean,
): Promise<void> {
  if (!begin(network, search)) return;
  await loadHighs();
  const { limits } = search;
  const { root, graph } = network;
  const everything = { root, earliest: new Int32Array(graph.nodeCount), canBuild: () => true };
  const directed = new DirectedModel(network, everything, limits);
  for (const row of directed.pairRows()) directed.model.addRow(row);
  const byFlows = directed.cutsTo(positionsUpTo(graph.nodeCount));
  solveModel(directed.model, search, {
    rootOnly,
    decode: (values) => (rootOnly ? undefined : directed.planAt(values)),
    lazy: [(node) => (node.isIntegral ? cutComponents(directed, node) : byFlows(node))],
    heuristic: ({ depth, values }) =>
      depth === 0 ? roundPoint(network, directed, values, limits) : undefined,
  });
}

/** Algorithm 1, with the arcs that enter the whole component. */
function cutComponents(
  { digraph, arcs, nodes, root, periods }: DirectedModel,
  view: NodeView,
): void {
  for (const period of periods) {
    for (const part of componentsOf(
      digraph,
      (arc) => arcs.valueAt(view.values, arc, period) > 0.5,
    )) {
      if (part.has(root)) continue;
      const entering = Array.from(digraph.to.keys())
        .filter((arc) => part.has(digraph.to[arc]) && !part.has(digraph.from[arc]))
        .flatMap((arc) => arcs.at(arc, period));
      for (const node of part) {
        const columns = [...entering, ...nodes.at(node, period)];
        view.addCut({
          columns,
          coefficients: columns.map((_, at) => (at < entering.length ? 1 : -1)),
          lower: 0,
        });
      }
    }
  }
}
