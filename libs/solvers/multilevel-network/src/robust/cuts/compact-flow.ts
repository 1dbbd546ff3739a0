import type { Search } from '@bracket/core';
import { addFlow, loadHighs, solveMip, type Flow } from '@bracket/mip';
import type { Design, Outlook } from '../outlook.ts';
import { overRoots } from '../roots.ts';
import { offerCheapest } from '../tree-mip.ts';
import { ArcModel, BYTES_PER_COLUMN } from './arc-model.ts';

/** The three cut families of Álvarez-Miranda et al. 2014 as flows, which section 3.1 mentions. */
export function compactFlow(outlook: Outlook, search: Search<Design>): Promise<void> {
  return overRoots(outlook, search, [offerCheapest, solveRooted]);
}

async function solveRooted(outlook: Outlook, search: Search<Design>): Promise<void> {
  const { root, customers, scenarios } = outlook;
  const { limits } = search;
  await loadHighs();
  const arcs = new ArcModel(outlook, limits, { isLateWhole: false });
  const { model, graph } = arcs;
  const flowCount = scenarios.reduce(
    (sum, { terminals }) => sum + terminals.length,
    2 * graph.nodeCount,
  );
  limits.reserve(BYTES_PER_COLUMN * flowCount * graph.linkCount);
  const send = (sink: number, flow: Omit<Flow, 'root' | 'sinks'>) =>
    addFlow(model, graph, limits, { root, sinks: [sink], ...flow });

  for (const node of customers.subarray(1)) send(node, { columnsOf: (arc) => arcs.built(arc) });
  for (let node = 0; node < graph.nodeCount; node++) {
    const demand = Array.from(arcs.into(node), (arc) => arcs.primary(arc));
    if (demand.length > 0) send(node, { columnsOf: (arc) => [arcs.primary(arc)], demand });
  }
  scenarios.forEach(({ terminals }, scenario) => {
    for (let arc = 0; arc < graph.linkCount; arc++) model.addRow(arcs.linkingRow(scenario, arc));
    for (const node of terminals) send(node, { columnsOf: (arc) => arcs.served(scenario, arc) });
  });
  solveMip(model, search, { decode: arcs.decode, integersDecide: true });
}
