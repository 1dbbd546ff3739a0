import { Decimal, quote, reject } from '@bracket/core';
import { checkTree, Network } from '@bracket/graph';
import { amountIn, type Instance, type Solution } from './schema.ts';

/** What all nodes could earn at best, less the plan's net worth. */
export function verify(instance: Instance, solution: Solution): number {
  const accounts = accountsOf(instance, solution);
  instance.periods.forEach(({ lengthLimit, budget }, at) => {
    const { length, cost } = accounts[at];
    if (lengthLimit !== undefined && !length.fits(lengthLimit))
      reject(
        `period ${at + 1} builds a length of ${length.toString()}, more than its limit of ${lengthLimit}`,
      );
    if (budget !== undefined && !cost.fits(budget))
      reject(`period ${at + 1} spends ${cost.toString()}, more than its budget of ${budget}`);
  });
  for (const { periods, budget } of instance.budgets ?? []) {
    const cost = periods.reduce(
      (sum, period) => sum.plus(accounts[period - 1].cost),
      Decimal.of(0),
    );
    if (!cost.fits(budget))
      reject(
        `the periods ${periods.join(', ')} spend ${cost.toString()}, more than their budget of ${budget}`,
      );
  }
  const ideal = instance.nodes
    .filter(({ prize, income }) => prize !== 0 || income !== 0)
    .map((node) =>
      earningsOf(instance, node).reduce((most, own) => (own.compare(most) > 0 ? own : most)),
    )
    .reduce((sum, most) => sum.plus(most), Decimal.of(0));
  return accounts
    .reduce((sum, { cost, earnings }) => sum.plus(cost).minus(earnings), ideal)
    .toNumber();
}

/** By period: what is built in it, and all that the nodes which join in it will earn. */
export function accountsOf(instance: Instance, solution: Solution) {
  const tree = checkGrowth(instance, solution);
  const zero = Decimal.of(0);
  const accounts = instance.periods.map(() => ({ length: zero, cost: zero, earnings: zero }));
  solution.edges.forEach(({ period }, at) => {
    const [account, { cost, length }] = [accounts[period - 1], instance.edges[tree.edges[at]]];
    account.length = account.length.plus(length);
    account.cost = account.cost.plus(amountIn(cost, period - 1));
  });
  solution.nodes.forEach(({ period }, at) => {
    const account = accounts[period - 1];
    account.earnings = account.earnings.plus(
      earningsOf(instance, instance.nodes[tree.nodes[at]])[period - 1],
    );
  });
  return accounts;
}

/** r(v, t): what a node earns if it joins in each period. */
function earningsOf(
  { periods }: Instance,
  { prize, income }: Instance['nodes'][number],
): Decimal[] {
  const earnings: Decimal[] = [];
  let ahead = Decimal.of(0);
  for (let period = periods.length - 1; period >= 0; period--) {
    ahead = ahead.plus(amountIn(income, period));
    earnings.push(ahead.plus(amountIn(prize, period)));
  }
  return earnings.reverse();
}

/** Part of a tree is a tree if it has the ends of its edges, and one node more than edges. */
function checkGrowth(instance: Instance, solution: Solution) {
  const idsOf = (things: Solution['nodes']) => things.map(({ id }) => id);
  const tree = checkTree(instance, { nodes: idsOf(solution.nodes), edges: idsOf(solution.edges) });
  const network = Network.of(instance);
  const surplus = instance.periods.map(() => 0);
  for (const field of ['nodes', 'edges'] as const) {
    solution[field].forEach(({ period }, at) => {
      if (period > surplus.length)
        reject(`is ${period}, but the last period is ${surplus.length}`, [field, at, 'period']);
      surplus[period - 1] += field === 'nodes' ? 1 : -1;
    });
  }
  const joins = new Map(solution.nodes.map(({ period }, at) => [tree.nodes[at], period]));
  if (instance.root !== undefined && joins.get(network.find(instance.root)) !== 1)
    reject(`the root ${quote(instance.root)} must be there from period 1`, ['nodes']);
  solution.edges.forEach(({ period }, at) => {
    for (const end of [network.from[tree.edges[at]], network.to[tree.edges[at]]]) {
      if (Number(joins.get(end)) > period)
        reject(`it is built before its end ${quote(network.idOf(end))} joins`, ['edges', at]);
    }
  });
  const broken = surplus.findIndex((count, at) => count !== Number(at === 0));
  if (broken >= 0)
    reject(
      `what stands by period ${broken + 1} is not one tree; a node joins when its edge is built`,
    );
  return tree;
}
