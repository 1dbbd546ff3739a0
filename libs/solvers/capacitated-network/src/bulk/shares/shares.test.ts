import { Limits, parse, Random, Search, sumAt } from '@bracket/core';
import { generateFrom, solveHere, subsetsOf } from '@bracket/harness';
import { expect, test } from 'vitest';
import { greedyRoutes } from '../greedy.ts';
import { model } from '../model.ts';
import { modulesOf } from '../modules.ts';
import { buyAtBulk } from '../problem.ts';
import { Ascent } from './ascent.ts';
import { Auction } from './auction.ts';
import { splitLevels, splitOverload } from './branching.ts';
import { fixWithin } from './fixing.ts';
import { ladderOf, linksOf } from './links.ts';
import { wholeRegion } from './region.ts';
import { Relaxation } from './relaxation.ts';
import { ShareTree } from './tree.ts';

const limits = new Limits();
const RUNS = Number(process.env.HARNESS_RUNS ?? 25);

test('an auction finds the least loss over all levels and sets of bids', () => {
  const modules = [10, 20, 45].map((capacity, at) => ({ capacity, cost: 2 + at }));
  const random = new Random(1);
  const auction = new Auction(7);
  for (let run = 0; run < 100; run++) {
    const demands = Array.from({ length: 7 }, () => random.integer(1, 15));
    const amounts = demands.map(() => random.integer(1, 20));
    const low = random.integer(0, 3);
    const [high, reserved] = [random.integer(low, 3), low > 0 ? random.integer(0, 10) : 0];
    const ladder = ladderOf(modules);
    let least = Infinity;
    for (const bids of subsetsOf([...demands.keys()])) {
      for (let level = low; level <= high; level++) {
        if (reserved + sumAt(demands, bids) <= ladder.capacities[level])
          least = Math.min(least, 9 * ladder.prices[level] - sumAt(amounts, bids));
      }
    }
    auction.clear();
    demands.forEach((demand, bidder) => auction.bid(bidder, amounts[bidder], demand));
    expect(auction.settle(ladder, 9, low, high, reserved)).toBe(least);
  }
});

test.each([26, 40])('an auction of %i like bids falls back on a true bound', (count) => {
  const auction = new Auction(count);
  for (let bidder = 0; bidder < count; bidder++) auction.bid(bidder, 2, 2);
  expect(auction.settle(ladderOf([{ capacity: 25, cost: 1 }]), 1, 0, 1, 0)).toBe(1 - 25);
});

/** A ring with a chord and two sites. Cables are small, so that routes must share and split. */
function smallDesign(random) {
  const ends = [0, 1, 2, 3].map((from) => [from, (from + 1) % 4]).concat([[0, 2]]);
  const instance = {
    problem: 'buy-at-bulk',
    edges: ends.map(([from, to]) => ({ from, to, length: random.integer(0, 9) })),
    facilities: [0, 1].map((id) => ({ id, cost: random.integer(0, 30) })),
    customers: [2, 2, 3, 3].map((node) => ({ node, demand: random.integer(2, 9) })),
    cables: [
      { capacity: 10, cost: 2 },
      { capacity: 24, cost: 4 },
    ],
  };
  return model(parse(buyAtBulk.instance, instance)).data;
}

function plansOf({ graph, sink, origins }) {
  const { first, neighbour, link } = graph.outgoing;
  const routesFrom = (node, seen) =>
    node === sink
      ? [[]]
      : [...neighbour.subarray(first[node], first[node + 1])].flatMap((next, at) =>
          seen.includes(next)
            ? []
            : routesFrom(next, [...seen, next]).map((rest) => [link[first[node] + at], ...rest]),
        );
  return [...origins].reduce(
    (plans, origin) =>
      routesFrom(origin, [origin]).flatMap((route) => plans.map((plan) => [...plan, route])),
    [[]],
  );
}

/** By the definition of a region; `Infinity` for a plan outside it. */
function costIn({ low, high, reserved, barred }, { count, demands, ladders, lengths }, plan) {
  const pairs = plan.flatMap((route, customer) => route.map((link) => customer * count + link));
  if (pairs.some((pair) => barred[pair] && !reserved.includes(pair))) return Infinity;
  const loads = new Array(count).fill(0);
  for (const pair of new Set([...pairs, ...reserved]))
    loads[pair % count] += demands[Math.floor(pair / count)];
  return loads.reduce((sum, load, link) => {
    const { capacities, prices } = ladders[link];
    const level = capacities.findIndex((room, at) => at >= low[link] && room >= load);
    return level < 0 || level > high[link] ? Infinity : sum + lengths[link] * prices[level];
  }, 0);
}

test('down a branch, bounds hold, and fixing and splitting lose no plan under the ceiling', () => {
  const seen = { barred: 0, reserved: 0, levels: 0 };
  for (let seed = 0; seed < RUNS; seed++) {
    const random = new Random(seed);
    const design = smallDesign(random);
    const links = linksOf(design, modulesOf(design));
    const relaxation = new Relaxation(links, limits);
    const ascent = new Ascent(relaxation, limits);
    let region = wholeRegion(links, design.tariff.unitPrice, 1000, limits);
    const priced = plansOf(links).map((plan) => ({ plan, cost: costIn(region, links, plan) }));
    const ceiling =
      Math.min(...priced.map(({ cost }) => cost)) + (seed % 4 ? random.integer(0, 12) : 100);
    let wanted = priced.filter(({ cost }) => cost <= ceiling);
    if (seed % 4 === 0) {
      // With all levels decided, only the customers' room is left to split on.
      const sample = random.pick(wanted).plan;
      const levels = links.ladders.map(({ capacities }, link) => {
        const users = [...links.origins.keys()].filter((at) => sample[at].includes(link));
        return capacities.findIndex((room) => room >= sumAt(links.demands, users));
      });
      region = { ...region, low: Int32Array.from(levels), high: Int32Array.from(levels) };
      wanted = wanted.filter(({ plan, cost }) => costIn(region, links, plan) === cost);
    }

    while (wanted.length > 0) {
      expect(relaxation.load(region)).toBe(true);
      const steps = seed % 4 === 0 ? 1 : random.pick([1, 5, 60]);
      ascent.run({ steps, pace: 1, patience: 5, blend: 0.2, reach: Infinity }, () => ceiling);
      const bound = relaxation.evaluate();
      const least = Math.min(...wanted.map(({ cost }) => cost));
      expect(bound).toBeLessThanOrEqual(least);
      const routes = [...links.origins.keys()].map((customer) => relaxation.routeOf(customer));
      fixWithin(ceiling - bound, relaxation, limits);
      const fixed = relaxation.save();
      const split = seed % 2 ? splitLevels(fixed, links, ascent.tallies) : undefined;
      const parts = split?.parts ?? splitOverload(fixed, links, routes);
      seen.barred += fixed.barred.filter(Boolean).length;
      seen.reserved += fixed.reserved.length;
      seen.levels += Number(split !== undefined);
      if (parts.length === 0) {
        const whole = wholeRegion(links, 0, 1000, limits);
        expect(costIn(whole, links, routes)).toBeLessThanOrEqual(least);
        break;
      }
      const heldBy = parts.map((part) =>
        wanted.filter(({ plan, cost }) => costIn(part, links, plan) === cost),
      );
      expect(new Set(heldBy.flat()).size).toBe(wanted.length);
      const next = random.pick([0, 1].filter((at) => heldBy[at].length > 0));
      [region, wanted] = [parts[next], heldBy[next]];
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test('the tree alone agrees with the compact model', async () => {
  for (let seed = 0; seed < RUNS / 8; seed++) {
    const parameters = { size: 16, facilityCost: 500, demandRange: seed % 2 ? 50 : 150 };
    const instance = generateFrom(buyAtBulk, { family: 'barabasi-albert', parameters, seed });
    const flows = await solveHere(buyAtBulk, instance, { algorithm: 'module-mip', timeLimit: 100 });
    const { data, scale, objective } = model(parse(buyAtBulk.instance, instance));
    const search = new Search({ sense: 'min', isWhole: true, objective });
    search.offer(greedyRoutes(data, search));
    new ShareTree(data, modulesOf(data), search).run();
    expect(flows.status).toBe('optimal');
    expect(search.objective / scale.factor).toBe(flows.objective);
    expect(search.bound).toBe(search.objective);
  }
});

test('a huge site cost that every plan pays does not stall the proof', async () => {
  const random = new Random(2);
  const link = (from, to) => ({ from, to: to % 12, length: random.integer(1, 10) });
  const ring = Array.from({ length: 12 }, (_, node) => link(node, node + 1));
  const chords = Array.from({ length: 8 }, (_, node) => link(node, node + random.integer(2, 5)));
  const instance = {
    problem: 'buy-at-bulk',
    edges: [...ring, ...chords],
    facilities: [{ id: 0, cost: 1e10 }],
    customers: [1, 2, 3, 4, 6, 7, 8, 9, 10, 11].map((node) => ({
      node,
      demand: random.integer(1, 7),
    })),
    cables: [
      { capacity: 4, cost: 1 },
      { capacity: 12, cost: 2 },
    ],
  };
  const result = await solveHere(buyAtBulk, instance, { algorithm: 'exact' });
  expect(result).toMatchObject({ status: 'optimal', objective: 1e10 + 94 });
});
