import { greatestOf, sumAt, sumOf, type Search } from '@bracket/core';
import { branchAndCut, loadHighs, MipModel, solveMip } from '@bracket/mip';
import { Layout } from './layout.ts';
import type { Design, Outlook } from './outlook.ts';
import { overRoots } from './roots.ts';
import { boundByScenarios } from './two-level.ts';

/** The nodes of the search tree that a heuristic spends on one layout. */
const POLISHING_NODES = 30;

/** Álvarez-Miranda et al. 2014, section 2.2.2. The graph has no cycle, so the layout is forced. */
export function treeMip(outlook: Outlook, search: Search<Design>): Promise<void> {
  return overRoots(outlook, search, [offerCheapest, solveForest]);
}

/** Their Algorithm 3, on the costs themselves. */
export function treeHeuristic(outlook: Outlook, search: Search<Design>): Promise<void> {
  return overRoots(outlook, search, [
    (rooted, part) => solveCheapest(rooted, part, true),
    (rooted, part) => boundByScenarios(rooted, part, false),
  ]);
}

export function offerCheapest(outlook: Outlook, search: Search<Design>): void {
  search.offer(Layout.cheapest(outlook, outlook.costs, search.limits).weightedDesign());
}

export function solveForest(outlook: Outlook, search: Search<Design>): Promise<void> {
  return solveCheapest(outlook, search, false);
}

/** A short search for the best primary subtree of a layout. HiGHS must be loaded. */
export function polish(layout: Layout, search: Search<Design>): void {
  search.offer(layout.weightedDesign());
  if (layout.outlook.policy !== 'recoverable') return;
  const { model, goal } = upgradeModel(layout);
  branchAndCut(model, search, {
    ...goal,
    isRestricted: true,
    maxNodes: POLISHING_NODES,
    reliability: 0,
  });
}

async function solveCheapest(outlook: Outlook, search: Search<Design>, isRestricted: boolean) {
  const layout = Layout.cheapest(outlook, outlook.costs, search.limits);
  search.offer(layout.weightedDesign());
  if (outlook.policy !== 'recoverable') {
    if (!isRestricted) search.proveOptimal();
    return;
  }
  await loadHighs();
  search.limits.reserve(
    1000 * layout.nodes.length + 100 * layout.needs.reduce((sum, { length }) => sum + length, 0),
  );
  const { model, goal } = upgradeModel(layout);
  solveMip(model, search, { ...goal, isRestricted });
}

/** (T.1) to (T.4): a binary for each edge that some scenario needs, and the worst recovery cost. */
function upgradeModel(layout: Layout) {
  const { outlook, nodes, via, parent, needs } = layout;
  const { costs, upgradeCosts, scenarios, graph } = outlook;
  const model = new MipModel('min');
  model.offset = sumAt(
    costs,
    nodes.map((node) => via[node]),
  );
  const needCounts = new Int32Array(graph.nodeCount);
  for (const need of needs) for (const node of need) needCounts[node]++;

  // Property 1, which holds only if no common edge is cheaper to upgrade late.
  const isCommon = (node: number) => needCounts[node] === scenarios.length;
  const fixesCommon = nodes
    .filter(isCommon)
    .every((node) =>
      scenarios.every(({ recoveryCosts }) => recoveryCosts[via[node]] >= upgradeCosts[via[node]]),
    );

  const columnOf = new Int32Array(graph.nodeCount).fill(-1);
  for (const node of nodes.filter((node) => needCounts[node] > 0)) {
    const lower = Number(fixesCommon && isCommon(node));
    columnOf[node] = model.addInteger(upgradeCosts[via[node]], lower, 1);
    if (parent[node] !== outlook.root)
      model.terms([columnOf[parent[node]], columnOf[node]], [1, -1]).atLeast(0);
  }
  const prices = scenarios.map(({ recoveryCosts }, at) =>
    Array.from(needs[at], (node) => recoveryCosts[via[node]]),
  );
  const totals = prices.map(sumOf);
  const worst = model.addContinuous(1, 0, greatestOf(totals));
  needs.forEach((need, at) => {
    model
      .term(worst)
      .terms(
        need.map((node) => columnOf[node]),
        prices[at],
      )
      .atLeast(totals[at]);
  });
  const decode = (values: Float64Array) =>
    layout.design((node) => columnOf[node] >= 0 && values[columnOf[node]] > 0.5);
  return { model, goal: { decode, integersDecide: true } };
}
