import { judge, Limits, Random, Search } from '@bracket/core';
import { generateFrom, solveHere } from '@bracket/harness';
import { branchAndCut, loadHighs, type Row } from '@bracket/mip';
import { expect, test } from 'vitest';
import { ArcModel } from './cuts/arc-model.ts';
import { SetCuts } from './cuts/set-cuts.ts';
import { anneal } from './exact/annealing.ts';
import { tunePrices } from './exact/lagrangian.ts';
import { solveByLayeredCuts } from './exact/layered-cuts.ts';
import { LiveDesign } from './exact/live-design.ts';
import { Layout } from './layout.ts';
import { robustModel } from './model.ts';
import type { Design } from './outlook.ts';
import { robustTwoLevelNetwork } from './problem.ts';
import { overRoots } from './roots.ts';
import { instance } from './schema.ts';

const problem = 'robust-two-level-network';
const limits = new Limits();
const solveWith = (algorithm: string, fields: object, parameters = {}) =>
  solveHere(robustTwoLevelNetwork, { problem, ...fields }, { algorithm, parameters });
const outlookOf = (fields: object) => robustModel(instance.parse({ problem, ...fields })).data;
const sample = (parameters: Record<string, unknown>, seed = 1) =>
  generateFrom(robustTwoLevelNetwork, { family: 'geometric', parameters, seed });
const newSearch = () =>
  new Search<Design>({ sense: 'min', isWhole: true, objective: ({ cost }) => cost });
const edge = (
  from: string,
  to: string,
  cost: number,
  upgradeCost: number,
  recoveryCost: number | number[],
) => ({
  from,
  to,
  cost,
  upgradeCost,
  recoveryCost,
});

const fork = {
  root: 'r',
  scenarios: [{ terminals: ['b'] }, { terminals: ['c'] }],
  edges: [
    edge('r', 'a', 2, 2, 3),
    edge('a', 'b', 1, 1, 1.5),
    edge('a', 'c', 1, 1, [2, 1.5]),
    edge('r', 'c', 4, 1, 2),
  ],
};

test('reports each scenario and the gain of recovery', async () => {
  const { objective, solution, stats } = await solveWith('auto', fork, { gainOfRecovery: true });
  expect(objective).toBe(7.5);
  expect(solution?.recovery).toEqual([
    { scenario: 1, edges: [2], cost: 1.5 },
    { scenario: 2, edges: [3], cost: 1.5 },
  ]);
  const proved = (cost: number) => {
    const gain = expect.closeTo((cost - 7.5) / cost, 12) as number;
    return { objective: cost, bound: cost, gain, leastGain: gain, mostGain: gain };
  };
  expect(stats.gainOfRecovery).toEqual({ absolute: proved(8), waitAndSee: proved(8.5) });
  const strict = await solveWith(
    'exact',
    { ...fork, policy: 'absolute' },
    { gainOfRecovery: true },
  );
  expect([strict.objective, strict.stats.gainOfRecovery]).toEqual([8, stats.gainOfRecovery]);
});

test('without the linking rows a late upgrade needs no built edge', async () => {
  const triangle = {
    root: 'r',
    scenarios: [{ terminals: ['b'] }],
    edges: [edge('r', 'a', 1, 5, 10), edge('a', 'b', 1, 5, 10), edge('r', 'b', 11, 1, 2)],
  };
  await loadHighs();
  const arcs = new ArcModel(outlookOf(triangle), limits, { isLateWhole: true });
  const cuts = new SetCuts(arcs, limits, false);
  const lazy = [cuts.separateTree, cuts.separatePrimary, cuts.separateScenarios];
  const { rootBound } = branchAndCut(arcs.model, newSearch(), {
    decode: () => undefined,
    lazy,
    rootOnly: true,
  });
  expect(rootBound).toBeCloseTo(4);
  for (const algorithm of ['branch-and-cut', 'compact-flow'])
    expect((await solveWith(algorithm, triangle)).bound).toBe(12);
});

test('an edge that all scenarios need is upgraded late if that is cheaper', async () => {
  const { objective } = await solveWith('tree-mip', {
    root: 'r',
    scenarios: [{ terminals: ['a'] }, { terminals: ['a'] }],
    edges: [edge('r', 'a', 1, 5, [2, 3])],
  });
  expect(objective).toBe(4);
});

test("a subtree's cut gathers the scenarios of all its children", () => {
  const outlook = outlookOf(fork);
  const arcs = new ArcModel(outlook, limits, { isLateWhole: true });
  const rows: number[][] = [];
  new SetCuts(arcs, limits, true).combinatorial(
    new Layout(outlook, [0, 1, 2]),
    undefined,
    ({ columns }) => rows.push(Array.from(columns).sort()),
  );
  const fromRoot = Array.from(arcs.edgeOf.keys()).filter(
    (arc) => arcs.graph.from[arc] === outlook.root,
  );
  expect(rows).toHaveLength(4);
  for (const scenario of [0, 1])
    expect(rows).toContainEqual(fromRoot.flatMap((arc) => arcs.served(scenario, arc)).sort());
});

test('no arc enters the root, and no row asks for one', () => {
  const outlook = outlookOf(fork);
  const arcs = new ArcModel(outlook, limits, { isLateWhole: true });
  expect(arcs.into(outlook.root)).toHaveLength(0);
  expect(arcs.model.rowLowers.filter((lower) => lower === 1)).toHaveLength(3);
});

test.each([
  [false, 1],
  [true, 3],
])('any round finds the one customer that is cut off; mixed: %s', (isMixed, rowCount) => {
  const outlook = outlookOf(fork);
  const arcs = new ArcModel(outlook, limits, { isLateWhole: true });
  const values = new Float64Array(arcs.model.columnCount);
  arcs.edgeOf.forEach((link, arc) => (values[arcs.secondary(arc)] = Number(link !== 1)));
  const cuts = new SetCuts(arcs, limits, isMixed);
  for (let round = 0; round < 3; round++) {
    const rows: Row[] = [];
    cuts.separateTree({ values, addCut: (row) => rows.push(row) });
    expect(rows).toHaveLength(rowCount);
    expect(rows[0]).toEqual({ columns: arcs.built(arcs.edgeOf.indexOf(1)), lower: 1 });
  }
});

test('annealing finds the optimum from the spanning tree', async () => {
  const fields = sample({ size: 13, scenarios: 4, primaryShare: 0.3, upgrade: 2 }, 2);
  const outlook = outlookOf(fields);
  const start = Layout.cheapest(outlook, outlook.costs, limits).design(() => true);
  const search = newSearch();
  anneal(outlook, start, search, { moves: 20_000, heat: 0.12 });
  expect(search.objective).toBeLessThan(start.cost);
  expect(search.objective).toBe((await solveWith('exact', fields)).objective);
});

test('a free root may be a node that is no customer', async () => {
  const { objective, solution } = await solveWith('exact', {
    terminals: [],
    scenarios: ['a', 'b', 'c'].map((leaf) => ({ terminals: [leaf] })),
    edges: ['a', 'b', 'c'].map((leaf) => edge(leaf, 'hub', 1, 9, 2)),
  });
  expect([objective, solution?.root]).toEqual([5, 'hub']);
});

test.each([true, false])('a live design keeps its true cost; spanning: %s', (spanning) => {
  const outlook = outlookOf(sample({ size: 25, scenarios: 4, primaryShare: 0.2, spanning }));
  const { from, to, linkCount } = outlook.graph;
  const live = new LiveDesign(
    outlook,
    Layout.cheapest(outlook, outlook.costs, limits).weightedDesign(),
  );
  const random = new Random(1);
  const costs = new Set<number>();
  for (let move = 0; move < 300; move++) {
    const link = random.integer(0, linkCount - 1);
    const meeting = live.meet(from[link], to[link]);
    const inner = meeting === from[link] ? to[link] : from[link];
    const top = live.parent[inner] === meeting ? inner : live.parent[inner];
    if (live.via[inner] !== link) live.exchange(link, inner, top, meeting);
    const pinned = random.pick(outlook.customers.filter((node) => node !== outlook.root));
    if (live.isPinned[pinned] || random.chance(0.1)) live.togglePin(pinned);
    expect(live.cost).toBe(live.toDesign().cost);
    costs.add(live.cost);
  }
  expect(costs.size).toBeGreaterThan(100);
});

test.each([true, false])(
  'prices and layered cuts find the optimum unaided; spanning: %s',
  async (spanning) => {
    const fields = sample({ size: 13, scenarios: 4, primaryShare: 0.3, upgrade: 2, spanning }, 2);
    const optimum = Number((await solveWith('branch-and-cut', fields)).objective);
    const search = newSearch();
    await overRoots(outlookOf(fields), search, [
      async (outlook, part) => {
        const pricing = tunePrices(outlook, newSearch(), 100);
        expect(pricing.bound).toBeLessThanOrEqual(optimum);
        expect(pricing.bound).toBeGreaterThan(0.9 * optimum);
        part.offer(Layout.cheapest(outlook, outlook.costs, limits).design(() => true));
        await solveByLayeredCuts(outlook, part, { ...pricing, weights: new Float64Array(4) });
      },
    ]);
    expect([search.objective, search.bound]).toEqual([optimum, optimum]);
  },
);

test('class G has about the published number of edges', () => {
  const { linkCount } = outlookOf(sample({ size: 250 })).graph;
  expect(linkCount).toBeGreaterThan(850);
  expect(linkCount).toBeLessThan(1400);
});

test.each([
  [
    { edges: [edge('r', 'b', 1, 1, [1]), edge('r', 'c', 1, 1, 1)] },
    'edges[0].recoveryCost: has 1 entry for 2 scenarios',
  ],
  [
    { scenarios: [{ terminals: ['b'] }, { terminals: ['z'] }] },
    'scenarios[1].terminals[0]: "z" is',
  ],
  [{ scenarios: [] }, 'scenarios'],
  [{ root: undefined, scenarios: [{ terminals: [] }], edges: [] }, 'edges: is empty'],
])('names the fault in %j', async (change, message) => {
  await expect(solveWith('auto', { ...fork, ...change })).rejects.toThrow(message);
});

test.each([
  [{}, { primaryEdges: [2] }, 'must be connected to the root'],
  [{}, { primaryEdges: [4] }, '4 is not among edges'],
  [{}, { root: 'a' }, `is "a", but the instance's is "r"`],
  [{ root: undefined }, {}, 'root: is missing'],
  [{ policy: 'absolute' }, {}, 'scenario 1 needs a late upgrade'],
  [{ policy: 'waitAndSee' }, {}, 'must be empty'],
])('the verifier rejects %j with %j', (change, fault, message) => {
  const checked = instance.parse({ problem, ...fork, ...change });
  const verdict = judge(robustTwoLevelNetwork, checked, {
    edges: [1, 2, 3],
    primaryEdges: [1],
    ...fault,
  });
  expect(verdict).toMatchObject({
    valid: false,
    reason: expect.stringContaining(message) as string,
  });
});
