import {
  BracketError,
  idAt,
  IdIndex,
  idsAt,
  positionsUpTo,
  rowsOf,
  type Model,
} from '@bracket/core';
import { Graph, Network } from '@bracket/graph';
import { wholeTable } from '../cost-table.ts';
import { costOfDraft } from './draft.ts';
import { Layout } from './layout.ts';
import type { Design, Outlook } from './outlook.ts';
import { recoveryCostIn, type Instance, type Solution } from './schema.ts';
import { audit, verify } from './verify.ts';

/** A scenario's layered graph holds a cost up to four times, and the Steiner engine adds up paths. */
const HEADROOM = 32;
const MOST_COSTS = 40_000_000;

/** How far above a known plan costs are capped. No algorithm here promises a ratio. */
const MARGIN = 4;

export function robustModel(instance: Instance): Model<Outlook, Design, Solution> {
  const { edges, scenarios, terminals, policy } = instance;
  const network = Network.of(instance);
  const named = instance.root === undefined ? [] : [instance.root];
  const withoutRecovery = (design: Design) => ({
    root: network.idOf(design.root),
    edges: idsAt(edges, design.edges.slice().sort()),
    primaryEdges: idsAt(edges, design.primaryEdges.slice().sort()),
  });
  const shape = {
    graph: Graph.undirected(network),
    arcs: Graph.bidirected(network),
    customers: terminals
      ? network.findAll([...named, ...terminals, ...scenarios.flatMap((own) => own.terminals)])
      : positionsUpTo(network.nodeCount),
    policy,
    root: instance.root === undefined ? -1 : network.find(instance.root),
    trueCostOf: (design: Design) =>
      verify({ ...instance, policy: 'recoverable' }, withoutRecovery(design)),
  };

  const { table, rowCount } = costTable(instance);
  function outlookAt(values: Float64Array, unit: number): Outlook {
    const [costs, upgradeCosts, ...recoveryCosts] = rowsOf(values, rowCount);
    const priced = scenarios.map((scenario, at) => ({
      terminals: network.findAll(scenario.terminals),
      recoveryCosts: recoveryCosts.at(at) ?? recoveryCosts[0],
    }));
    return { ...shape, costs, upgradeCosts, scenarios: priced, unit };
  }
  const { values, scale } = wholeTable(table, {
    label: "the edges' costs",
    headroom: HEADROOM,
    farAbovePlan: () => MARGIN * costOfDraft(outlookAt(table, 1)),
    cap: (ceiling) => table.forEach((cost, at) => (table[at] = Math.min(cost, ceiling))),
  });
  const outlook = outlookAt(values, scale.factor);

  return {
    data: outlook,
    scale,
    bound: 0,
    objective: ({ cost }) => cost,
    toSolution(design) {
      const solution = withoutRecovery(design);
      const recovery = audit(instance, solution).recovery.map((late, at) => ({
        scenario: idAt(scenarios, at),
        edges: idsAt(edges, late.edges),
        cost: late.cost.toNumber(),
      }));
      return { ...solution, recovery };
    },
    toPlan(solution) {
      const root = solution.root === undefined ? outlook.root : network.find(solution.root);
      const index = IdIndex.of(edges);
      const primary = new Set(index.select(solution.primaryEdges, 'primaryEdges'));
      const layout = new Layout({ ...outlook, root }, index.select(solution.edges, 'edges'));
      return layout.design((node) => primary.has(layout.via[node]));
    },
  };
}

/** Rows by edge: costs, upgrade costs, and recovery costs for all scenarios at once or for each. */
function costTable({ edges, scenarios }: Instance) {
  const isAlike = edges.every(({ recoveryCost }) => typeof recoveryCost === 'number');
  const rowCount = 2 + (isAlike ? 1 : scenarios.length);
  if (rowCount * edges.length > MOST_COSTS) {
    const reason = `${edges.length} edges in ${scenarios.length} scenarios make over ${MOST_COSTS} costs`;
    throw new BracketError('too-large', `${reason}; leave out some scenarios or edges`);
  }
  const table = new Float64Array(rowCount * edges.length);
  edges.forEach((edge, at) => {
    table[at] = edge.cost;
    table[edges.length + at] = edge.upgradeCost;
    for (let row = 2; row < rowCount; row++)
      table[row * edges.length + at] = recoveryCostIn(row - 2, edge);
  });
  return { table, rowCount };
}
