import { judge, Limits, parse, Search } from '@bracket/core';
import { generateFrom, solveHere } from '@bracket/harness';
import { loadHighs } from '@bracket/mip';
import { expect, test } from 'vitest';
import { BuildUp } from './build-up.ts';
import { solveCompact } from './compact.ts';
import { greedyRoutes } from './greedy.ts';
import { model } from './model.ts';
import { modulesOf } from './modules.ts';
import { searchPaths } from './paths/algorithms.ts';
import { branchOnPaths } from './paths/branching.ts';
import { coverInequalities, cutInequalities } from './paths/cuts.ts';
import { Master } from './paths/master.ts';
import { PathPricer } from './paths/pricer.ts';
import { ShareTree } from './shares/tree.ts';
import { buyAtBulk as problem } from './problem.ts';

const design = (edges, customers, cables, facilities = [['s', 0]]) => ({
  problem: problem.id,
  edges: edges.map(([from, to, length]) => ({ from, to, length })),
  customers: customers.map(([node, demand]) => ({ node, demand })),
  cables: cables.map(([capacity, cost]) => ({ capacity, cost })),
  facilities: facilities.map(([id, cost]) => ({ id, cost })),
});
const dataOf = (instance) => model(parse(problem.instance, instance)).data;
const exactOnes = ['exact', 'cable-mip', 'module-mip', 'branch-price-cut'];

const diamond = design(
  [
    ['a', 's', 10],
    ['b', 's', 10],
    ['v', 'a', 1],
    ['v', 'b', 1],
  ],
  [
    ['a', 2],
    ['b', 2],
    ['v', 1],
    ['v', 1],
  ],
  [[3, 1]],
);

test.each([
  [
    'lets no loop serve a customer',
    design(
      [
        ['j', 'v', 1],
        ['v', 's', 100],
        ['j', 's', 500],
      ],
      [['j', 1]],
      [[2, 1]],
      [['s', 50]],
    ),
    151,
  ],
  [
    'keeps a customer on its own site',
    design(
      [['s', 't', 1]],
      [['s', 1]],
      [[1, 1]],
      [
        ['s', 5],
        ['t', 5],
      ],
    ),
    5,
  ],
  ['sends the customers of one node different ways', diamond, 22],
  [
    'gives simple paths over free edges',
    design(
      [
        ['a', 'b', 0],
        ['b', 'c', 0],
        ['c', 'a', 0],
        ['c', 's', 4],
        ['b', 's', 4],
      ],
      [
        ['a', 2],
        ['c', 2],
        ['b', 1],
      ],
      [[3, 1]],
    ),
    8,
  ],
  [
    'fits decimals exactly',
    design(
      [
        ['a', 's', 1],
        ['a', 's', 2],
      ],
      [
        ['a', 0.1],
        ['a', 0.2],
        ['a', 2.7],
      ],
      [[3, 1]],
    ),
    1,
  ],
  [
    'counts one unit over at a billion',
    design(
      [
        ['a', 's', 1],
        ['a', 's', 2],
      ],
      [
        ['a', 5e8],
        ['a', 5e8 + 1],
      ],
      [[1e9, 1]],
    ),
    2,
  ],
  [
    'fits three thirds into a capacity of 1 beside a billion',
    design(
      [
        ['a', 's', 10],
        ['a', 's', 20],
        ['b', 's', 1],
      ],
      [
        ['a', 1 / 3],
        ['a', 1 / 3],
        ['a', 1 / 3],
        ['b', 1e9],
      ],
      [
        [1, 1],
        [1e9, 50],
      ],
    ),
    60,
  ],
  [
    'sees a demand of 2 beside a full cable of a billion',
    design(
      [
        ['a', 's', 3],
        ['a', 'b', 1],
        ['b', 's', 4],
      ],
      [
        ['a', 5e8],
        ['a', 5e8],
        ['b', 2],
        ['a', 1],
      ],
      [
        [5e8, 2],
        [1e9, 3],
      ],
    ),
    17,
  ],
  [
    'tells small costs apart beside a forbidden edge',
    design(
      [
        ['a', 's', 2e-6],
        ['b', 'a', 1e9],
        ['b', 's', 1e9],
        ['a', 's', 3e-6],
      ],
      [
        ['a', 3],
        ['a', 1],
      ],
      [
        [1, 1],
        [3, 2],
      ],
    ),
    6e-6,
  ],
])('every exact algorithm %s', async (_, instance, objective) => {
  for (const algorithm of exactOnes)
    expect(await solveHere(problem, instance, { algorithm }), algorithm).toMatchObject({
      status: 'optimal',
      objective,
    });

  // On so small an instance the first plan and bound may meet, so each model is also run alone.
  await loadHighs();
  const { data, scale, objective: costOf } = model(parse(problem.instance, instance));
  for (const run of [
    (search) => solveCompact(data, search, 'cables'),
    (search) => solveCompact(data, search, 'modules'),
    (search) => searchPaths(data, search, [greedyRoutes(data, search)]),
    (search) => {
      search.offer(greedyRoutes(data, search));
      new ShareTree(data, modulesOf(data), search).run();
    },
  ]) {
    const isWhole = scale.precision === 'exact';
    const search = new Search({ sense: 'min', isWhole, objective: costOf });
    run(search);
    expect(search.objective / scale.factor / objective).toBeCloseTo(1, 9);
    expect(search.bound).toBeLessThanOrEqual(search.objective);
    if (isWhole) expect(search.isClosed).toBe(true);
  }
});

test('a demand of a billion needs no table of that length', async () => {
  const instance = design(
    [
      ['a', 's', 1],
      ['a', 's', 2],
    ],
    [
      ['a', 1e9],
      ['a', 1],
    ],
    [
      [30, 1],
      [480, 6],
    ],
  );
  expect(await solveHere(problem, instance)).toMatchObject({
    status: 'optimal',
    objective: 12_500_004,
  });
});

test('what lies behind a bridge is priced apart, with its own demand as the cap', () => {
  const instance = design(
    [
      ['s', 'a', 10],
      ['a', 'b', 1],
      ['b', 'c', 1],
      ['c', 'a', 1],
      ['c', 'leaf', 7],
      ['s', 'idle', 1],
      ['x', 'y', 1],
    ],
    [
      ['leaf', 4],
      ['s', 9],
    ],
    [[3, 1]],
  );
  expect(dataOf(instance)).toMatchObject({ fixedCost: 34, mostLoads: Float64Array.of(4, 4, 4) });
});

test('both directions of an edge share its cables', () => {
  const network = new BuildUp(dataOf(diamond), new Limits());
  network.add({ arcs: [4, 0], site: 0 }, 1);
  expect([network.cheapest(0, 2).arcs, network.ofArc(5)]).toEqual([[0], 0]);
});

/** The master of `diamond`, with these paths by customer, at these values. */
function masterAt(paths, instance = diamond) {
  const master = new Master(dataOf(instance), new Limits());
  const values = Array(master.model.columnCount).fill(0);
  for (const [customer, arcs, value] of paths)
    master.addPath(customer, { arcs, site: 0 }, () => values.push(value) - 1);
  const cuts = [];
  return {
    master,
    cuts,
    node: { values, depth: 0, decisions: [], addCut: (cut) => cuts.push(cut) },
  };
}

test('pricing is for the customers with a negative screening value', () => {
  const { master } = masterAt([]);
  const duals = new Float64Array(master.model.rowCount);
  for (const row of master.loadRows) duals[row] = -1;
  master.choiceRows.forEach((row, customer) => (duals[row] = [5, 1, 1, 1][customer]));
  const gain = new PathPricer(master, new Limits()).price({
    duals,
    decisions: [],
    addColumn: () => 99,
  });
  expect([gain, master.paths.map(({ length }) => length)]).toEqual([3, [1, 0, 0, 0]]);
});

test('a cut counts only the modules that can carry the customer', () => {
  const { master, node, cuts } = masterAt(
    [],
    design(
      [
        ['a', 's', 1],
        ['a', 's', 1],
      ],
      [
        ['a', 4],
        ['s', 1],
      ],
      [[3, 1]],
    ),
  );
  for (const column of [master.opens[0], ...master.modules.map(([small]) => small.column)])
    node.values[column] = 1;
  cutInequalities(master, new Limits())(node);
  expect(cuts).toEqual([{ columns: master.modules.map(([, large]) => large.column), lower: 1 }]);
});

test('a cover asks for a module that carries all its customers', () => {
  const { master, node, cuts } = masterAt([
    [0, [0], 1],
    [1, [7, 4, 0], 1],
  ]);
  const [small, large] = master.modules[0];
  node.values[small.column] = node.values[large.column] = 0.5;
  coverInequalities(master, new Limits())(node);
  expect(cuts[0]).toMatchObject({ coefficients: [1, 1, -1], upper: 1 });
  expect(cuts[0].columns.at(-1)).toBe(large.column);
});

test('branching forbids one of two paths in each child', () => {
  const { master, node } = masterAt([
    [2, [4, 0], 0.5],
    [2, [6, 2], 0.5],
  ]);
  const pricer = new PathPricer(master, new Limits());
  const forbidden = branchOnPaths(master, node).map(({ decision }) =>
    master.paths[2].map(({ column }) => pricer.forbids(decision, column)),
  );
  expect(forbidden).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('branch-price-cut proves that demands which fit only when split do not fit', async () => {
  const instance = design(
    [
      ['a', 's', 1],
      ['a', 's', 1],
      ['a', 's', 1],
    ],
    [7, 7, 6, 6, 4].map((demand) => ['a', demand]),
    [[10, 1]],
  );
  const modules = await solveHere(problem, instance, { algorithm: 'module-mip' });
  expect(await solveHere(problem, instance, { algorithm: 'branch-price-cut' })).toMatchObject({
    status: 'optimal',
    objective: modules.objective,
  });
});

test('pricing with cuts and branching agrees with the compact model', async () => {
  let cuts = 0;
  for (let seed = 0; seed < Number(process.env.HARNESS_RUNS ?? 3); seed++) {
    const instance = generateFrom(problem, {
      family: 'barabasi-albert',
      parameters: { size: 18, facilityCost: 500 },
      seed,
    });
    const paths = await solveHere(problem, instance, {
      algorithm: 'branch-price-cut',
      timeLimit: 100,
    });
    const flows = await solveHere(problem, instance, { algorithm: 'module-mip', timeLimit: 100 });
    expect(paths).toMatchObject({ status: 'optimal', objective: flows.objective });
    cuts += paths.stats.cuts ?? 0;
  }
  expect(cuts).toBeGreaterThan(0);
});

test('preferential attachment makes hubs', () => {
  const { edges } = generateFrom(problem, {
    family: 'barabasi-albert',
    parameters: { size: 2000 },
  });
  expect(edges.filter(({ to }) => to < 5).length).toBeGreaterThan(150);
});

test('the verifier rejects a route that comes back to a node', () => {
  const routes = [[3, 3, 1], [2], [3, 1], [4, 2]].map((edges, at) => ({ customer: at + 1, edges }));
  const { reason } = judge(problem, parse(problem.instance, diamond), {
    facilities: ['s'],
    routes,
    cables: [],
  });
  expect(reason).toBe('routes[0].edges[1]: the route comes back to "a"');
});

test('the summary has a bill of materials', async () => {
  const { solution } = await solveHere(problem, diamond);
  expect(problem.view(parse(problem.instance, diamond), solution).summary).toContain(
    'Cable 1 (capacity 3): length 22, cost 22.',
  );
});
