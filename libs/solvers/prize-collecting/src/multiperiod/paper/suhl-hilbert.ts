import { positionsUpTo, type Search } from '@bracket/core';
import { branchAndCut, loadHighs, MipModel, type NodeView } from '@bracket/mip';
import { addAccounts, Layers } from '../layers.ts';
import { begin, planFrom, type PhasedNetwork, type Plan } from '../network.ts';
import { componentsOf } from './components.ts';

const BYTES_PER_VARIABLE = 2500;

/** Suhl and Hilbert 1998, as Faria et al. 2020 sketch it: undirected, with cuts at whole points only. */
export async function suhlHilbert(network: PhasedNetwork, search: Search<Plan>): Promise<void> {
  if (!begin(network, search)) return;
  await loadHighs();
  const { graph, root, costs } = network;
  const { from, to, nodeCount, linkCount } = graph;
  const { limits } = search;
  limits.reserve(BYTES_PER_VARIABLE * costs.length * (nodeCount + linkCount));
  const model = new MipModel('min');
  const shape = { periods: costs.length, limits };
  const nodes = new Layers(
    model,
    { ...shape, things: nodeCount },
    () => true,
    () => 1,
  );
  const edges = new Layers(
    model,
    { ...shape, things: linkCount },
    (edge) => from[edge] !== to[edge],
  );
  const open = positionsUpTo(linkCount).filter((edge) => from[edge] !== to[edge]);
  if (root >= 0) model.lowers[nodes.columns[0][root]] = 1;
  edges.columns.forEach((built, period) => {
    const joined = nodes.columns[period];
    model
      .terms(joined)
      .terms(
        open.map((edge) => built[edge]),
        -1,
      )
      .equals(1);
    for (const edge of open) {
      limits.spend(50);
      for (const end of [from[edge], to[edge]])
        model.term(built[edge]).term(joined[end], -1).atMost(0);
    }
  });
  addAccounts(model, network, { nodes, links: edges, edgeOf: (edge) => edge, limits });

  function cutSubtours(view: NodeView): void {
    if (!view.isIntegral) return;
    edges.columns.forEach((built, period) => {
      for (const part of componentsOf(
        graph,
        (edge) => edges.valueAt(view.values, edge, period) > 0.5,
      )) {
        const inner = open
          .filter((edge) => part.has(from[edge]) && part.has(to[edge]))
          .map((edge) => built[edge]);
        const members = Array.from(part, (node) => nodes.columns[period][node]);
        for (const spared of members) {
          limits.spend(10 * inner.length);
          const columns = [...inner, ...members.filter((member) => member !== spared)];
          view.addCut({
            columns,
            coefficients: columns.map((_, at) => (at < inner.length ? 1 : -1)),
            upper: 0,
          });
        }
      }
    });
  }

  branchAndCut(model, search, {
    lazy: [cutSubtours],
    dives: false,
    decode(values) {
      const start = root >= 0 ? root : nodes.columns[0].findIndex((column) => values[column] === 1);
      const builds = from.map((_, edge) => edges.periodOf(values, edge));
      return start < 0 ? undefined : planFrom(network, start, builds);
    },
  });
}
