import { Limits } from '@bracket/core';
import { describe, expect, test } from 'vitest';
import { branchAndCut } from './branch-and-cut/branch-and-cut.ts';
import { Bounding } from './dual-ascent/bounding.ts';
import { BranchAndBound } from './dual-ascent/branch-and-bound.ts';
import { dualAscent } from './dual-ascent/dual-ascent.ts';
import { subsetDp } from './exact/subset-dp.ts';
import { goemansWilliamson } from './goemans-williamson/goemans-williamson.ts';
import { findPrizeTree } from './query.ts';
import { bottleneckDistanceTest } from './reductions/bottleneck-distance.ts';
import { degreeTests } from './reductions/degree.ts';
import { nearestVertexTest } from './reductions/nearest-vertex.ts';
import { reduce } from './reductions/reduce.ts';
import { Workspace } from './reductions/workspace.ts';
import { Stage } from './stage.ts';
import { goalFor, optimumOf, sample } from './testing/samples.ts';

const runs = Number(process.env.HARNESS_RUNS ?? 150);
const firstSeed = 1e6 * Number(process.env.HARNESS_SEED ?? 0);
const known = Array.from({ length: runs }, (_, at) => {
  const network = sample(firstSeed + at);
  const stage = Stage.of(network);
  return { seed: `seed ${firstSeed + at}`, network, stage, optimum: optimumOf(stage) };
}).filter(({ optimum }) => optimum < Infinity);

describe('a reduction keeps the optimum, and its log restores a best tree', () => {
  test.each(
    Object.entries({
      degree: degreeTests,
      'nearest vertex': nearestVertexTest,
      'bottleneck distance': (space) => bottleneckDistanceTest(space, 30),
      'bound-based': (space, stage, goal) => new Bounding(stage, goal).eliminateFrom(space),
      'all in turn': reduce,
    }),
  )('%s', (_, apply) => {
    let fired = 0;
    for (const { seed, network, stage, optimum } of known) {
      const goal = goalFor(network, optimum + 1);
      const space = new Workspace(stage, goal);
      const before = space.graph.edgeCount;
      apply(space, stage, goal);
      fired += Number(space.graph.edgeCount < before);
      const rest = space.finish();
      expect(Math.min(goal.search.objective, rest ? optimumOf(rest) : Infinity), seed).toBe(
        optimum,
      );
      if (rest) subsetDp(rest, goal);
      expect(goal.search.objective, seed).toBe(optimum);
    }
    expect(fired).toBeGreaterThan(known.length / 4);
  });
});

test('the moats bound the optimum, and without node costs the tree is within twice it', () => {
  for (const { seed, network, optimum } of known) {
    const { search } = goalFor(network);
    goemansWilliamson(network, search);
    expect(search.bound, seed).toBeLessThanOrEqual(optimum);
    if (!network.nodeCosts) expect(search.objective, seed).toBeLessThanOrEqual(2 * optimum);
  }
});

test('branching alone finds the optimum', () => {
  for (const { seed, network, stage, optimum } of known) {
    if (stage.required.length === 0) continue;
    const goal = goalFor(network);
    goal.begin(stage);
    new BranchAndBound(stage, stage.required[0], goal).run();
    expect([goal.search.objective, goal.search.bound], seed).toEqual([optimum, optimum]);
  }
});

test('the kernel is exact, with and without a cutoff', () => {
  const limits = new Limits();
  for (const { seed, network, optimum } of known) {
    const answer = findPrizeTree({ ...network, limits });
    expect(answer, seed).toMatchObject({ value: optimum, bound: optimum, isComplete: true });
    expect(findPrizeTree({ ...network, limits, cutoff: optimum + 1 }).value, seed).toBe(optimum);
    const cut = findPrizeTree({ ...network, limits, cutoff: optimum - 1 });
    expect(cut.isComplete && cut.bound <= optimum, seed).toBe(true);
    expect(findPrizeTree({ ...network, limits }, 'one-ascent').bound).toBeLessThanOrEqual(optimum);
  }
});

test('the exact methods agree on graphs with many customers', async () => {
  const withFewestArcs = (network, search) =>
    branchAndCut(network, search, { minimumCardinality: true });
  for (let seed = firstSeed; seed < firstSeed + runs / 6; seed++) {
    const network = sample(seed, 30 + (seed % 50));
    const { value, bound } = findPrizeTree({ ...network, limits: new Limits() });
    expect(bound).toBe(value);
    for (const method of [dualAscent, branchAndCut, withFewestArcs]) {
      const { search } = goalFor(network);
      await method(network, search);
      expect(search.objective, `${method.name}, seed ${seed}`).toBe(value);
      expect(search.isClosed).toBe(true);
    }
  }
});
