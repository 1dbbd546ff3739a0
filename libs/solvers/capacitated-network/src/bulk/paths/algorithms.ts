import type { Search } from '@bracket/core';
import { BranchAndCut, loadHighs, solveMip, type Lp, type Plugins } from '@bracket/mip';
import type { Design, Routes } from '../design.ts';
import { greedyRoutes, open } from '../greedy.ts';
import { branchOnPaths, stepsOf, type Ban } from './branching.ts';
import { coverInequalities, cutInequalities } from './cuts.ts';
import { Master } from './master.ts';
import { PathPricer } from './pricer.ts';

const SEED_RUNS = 5;
/** In the tree, the restricted MIP runs at the root and whenever the node count has grown fourfold. */
const SECOND_MIP_AT = 100;
const NODES_OF_MIP_IN_TREE = 50;

interface Session {
  master: Master;
  solver: BranchAndCut;
  plugins: Plugins<Routes, Ban>;
}

function withMaster(
  design: Design,
  search: Search<Routes>,
  seeds: Routes[],
  work: (session: Session) => void,
): void {
  const { limits } = search;
  const master = new Master(design, limits, search.objective);
  const solver = new BranchAndCut(master.model, limits);
  try {
    for (const customer of design.customers.keys()) {
      const distinct = new Map(
        seeds.map((routes) => [stepsOf(routes[customer]).join(), routes[customer]]),
      );
      for (const route of distinct.values())
        master.addPath(customer, route, (column) => solver.lp.addColumn(column));
    }
    const covers = coverInequalities(master, limits);
    const plugins: Plugins<Routes, Ban> = {
      decode: (values) => master.decode(values),
      pricer: new PathPricer(master, limits),
      lazy: [
        (node) => master.addViolatedSiteRows(node),
        // Beside large demands the LP's tolerance hides an overload, which no branching would mend.
        (node) => {
          if (node.isIntegral && !branchOnPaths(master, node)) covers(node);
        },
      ],
      strengthening: [cutInequalities(master, limits), covers].map((separate) => (node) => {
        if (node.depth === 0) separate(node);
      }),
    };
    work({ master, solver, plugins });
  } finally {
    solver.dispose();
  }
}

/** Section 4.5.2. It lacks most paths, so its bound says nothing of the instance. */
function solveRestricted(master: Master, lp: Lp, search: Search<Routes>, maxNodes: number): void {
  const model = lp.toModel({ integerColumns: true });
  for (const { row } of master.missingSiteRows()) model.addRow(row);
  solveMip(model, search, {
    decode: (values) => master.decode(values),
    isRestricted: true,
    maxNodes,
  });
}

/** The whole method of section 4. HiGHS must be loaded. */
export function searchPaths(design: Design, search: Search<Routes>, seeds: Routes[]): void {
  withMaster(design, search, seeds, ({ master, solver, plugins }) => {
    let [nodes, nextMip] = [0, 1];
    solver.solve(search, {
      ...plugins,
      branch: (node) => (node.isIntegral ? branchOnPaths(master, node) : undefined),
      heuristic({ values }) {
        search.offer(greedyRoutes(design, search, master.bought(values)));
        if (++nodes === nextMip) {
          nextMip = Math.max(SECOND_MIP_AT, 4 * nodes);
          solveRestricted(master, solver.lp, search, NODES_OF_MIP_IN_TREE);
        }
        return master.decode(values);
      },
    });
  });
}

export async function branchPriceCut(design: Design, search: Search<Routes>): Promise<void> {
  const seeds = open(design, search, SEED_RUNS);
  if (seeds.length === 0) return;
  await loadHighs();
  searchPaths(design, search, search.best ? [...seeds, search.best] : seeds);
}

async function afterRoot(
  design: Design,
  search: Search<Routes>,
  finish: (session: Session, values: Float64Array) => void,
) {
  const seeds = open(design, search, SEED_RUNS);
  if (seeds.length === 0) return;
  await loadHighs();
  withMaster(design, search, seeds, (session) => {
    const { rootValues } = session.solver.solve(search, { ...session.plugins, rootOnly: true });
    if (rootValues && !search.shouldStop()) finish(session, rootValues);
  });
}

export const lpGreedy = (design: Design, search: Search<Routes>, { starts }: { starts: number }) =>
  afterRoot(design, search, ({ master }, values) => {
    const bought = master.bought(values);
    for (let run = 0; run < starts && !search.shouldStop(); run++)
      search.offer(greedyRoutes(design, search, bought));
  });

export const restrictedMip = (design: Design, search: Search<Routes>) =>
  afterRoot(design, search, ({ master, solver }) =>
    solveRestricted(master, solver.lp, search, Infinity),
  );
