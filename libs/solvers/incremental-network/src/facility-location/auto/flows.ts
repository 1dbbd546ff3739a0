import type { Limits } from '@bracket/core';
import { addFlow, type MipModel, type MipSettings } from '@bracket/mip';
import { Formulation } from '../cuts/formulation.ts';
import { networksOf, PeriodSeparator } from '../cuts/separator.ts';
import type { Plan, Task } from '../task.ts';

export function flowCount({ graph, linksOfSite, needs }: Task): number {
  return needs.length * linksOfSite.length * graph.linkCount;
}

/** In place of the cuts (10), a flow to each site in each period. HiGHS must be loaded. */
export function flowModel(
  task: Task,
  limits: Limits,
): { model: MipModel; settings: MipSettings<Plan> } {
  const { graph, root, sites, needs } = task;
  const formulation = new Formulation(task, limits);
  const { model, periods } = formulation;
  for (const columns of periods) {
    sites.node.forEach((target, site) => {
      if (target === root || task.linksOfSite[site].length === 0) return;
      addFlow(model, graph, limits, {
        root,
        sinks: [target],
        columnsOf: (arc) => [columns.arcs + arc],
        demand: [columns.sites + site],
      });
    });
  }
  const networks = networksOf(task, limits);
  const separators = periods.map(
    (columns, at) =>
      new PeriodSeparator(task, needs[at], columns, { covers: true }, networks, limits),
  );
  for (const separator of separators)
    for (const row of separator.cardinalities()) model.addRow(row);
  const settings: MipSettings<Plan> = {
    decode: (values) => formulation.decode(values),
    integersDecide: true,
    lazy: [
      (node) => {
        if (node.isIntegral) for (const separator of separators) separator.enforceCoverage(node);
      },
    ],
  };
  return { model, settings };
}
