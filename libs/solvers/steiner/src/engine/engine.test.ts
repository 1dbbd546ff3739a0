import { Limits, positionsUpTo, Random } from '@bracket/core';
import { Graph, squareGrid } from '@bracket/graph';
import { describe, expect, test } from 'vitest';
import { ascendSteinerDual, findSteinerTree, solveSteinerTree } from '../kernel.ts';
import { solveByCuts } from './cuts/branch-and-cut.ts';
import { LpTurns } from './cuts/lp-turns.ts';
import { BranchAndBound } from './exact/branch-and-bound.ts';
import { Solver } from './exact/solver.ts';
import { FlowTurns } from './flows/flow-turns.ts';
import { crossWithGuided } from './flows/guided-trees.ts';
import { FlowRelaxation } from './flows/relaxation.ts';
import { descend } from './heuristics/local-search.ts';
import { Population } from './heuristics/population.ts';
import { shortestPathTree } from './heuristics/shortest-path.ts';
import { reduce, reduceByBound } from './reductions/simplify.ts';
import { DijkstraSteiner } from './subsets/dijkstra-steiner.ts';
import { Task } from './task.ts';
import { checkedCost, optimumOf, sampleTasks, stageOf, taskOf } from './testing/samples.ts';

const limits = new Limits();

test('local search turns a directed subtree round, to hang it from another node', () => {
  const [from, to] = [Int32Array.of(0, 1, 0, 3, 2), Int32Array.of(1, 2, 3, 2, 1)];
  const graph = Graph.directed({ nodeCount: 4, from, to });
  const task = new Task(graph, Float64Array.of(10, 5, 6, 6, 1), Int32Array.of(0, 1, 2));
  expect(checkedCost(task, descend(task, Int32Array.of(0, 1), stageOf(task)))).toBe(13);
});

test('the kernel does not call a tree complete that only the rounded costs make optimal', () => {
  const [from, to] = [Int32Array.of(0, 0, 2, 0), Int32Array.of(1, 2, 1, 1)];
  const graph = Graph.undirected({ nodeCount: 3, from, to });
  const costs = Float64Array.of(91, 1, 1, 1e18);
  const { bound, isComplete } = findSteinerTree(graph, { costs, terminals: [0, 1], limits });
  expect(bound).toBeLessThanOrEqual(2);
  expect(isComplete).toBe(false);
});

test('on a large directed grid the flows close a gap that dual ascent leaves', () => {
  const random = new Random(1);
  const links = squareGrid(6400).edges.flatMap(({ from, to }) => [
    { from, to, cost: random.integer(1, 100) },
    { from: to, to: from, cost: random.integer(1, 100) },
  ]);
  const terminals = Array.from(random.shuffle(positionsUpTo(6400)).slice(0, 150));
  const task = taskOf(6400, links, terminals, true);
  const query = { costs: task.costs, terminals, limits };
  const { tree, cost, bound } = findSteinerTree(task.graph, { ...query, gap: 0.03 });
  expect(checkedCost(task, tree)).toBe(cost);
  expect(ascendSteinerDual(task.graph, query).bound).toBeLessThan(0.96 * cost);
  expect(bound).toBeGreaterThanOrEqual(0.97 * cost);
  expect(bound).toBeLessThan(cost);
});

describe.each([
  { kind: 'undirected', isDirected: false },
  { kind: 'directed', isDirected: true },
])('on $kind graphs', ({ isDirected }) => {
  const samples = Array.from(sampleTasks(60, isDirected), (task) => ({
    task,
    optimum: optimumOf(task),
  }));
  const feasible = samples.filter(({ optimum }) => optimum < Infinity);

  // With a cutoff just above the optimum and no first tree, every false pruning shows.
  test.each(
    Object.entries({
      'the subset search': (stage) => new DijkstraSteiner(stage).advance(Infinity),
      'branch-and-bound': (stage) =>
        new BranchAndBound(stage.after(reduce(stage.task, limits))).advance(Infinity),
      'branch-and-cut': solveByCuts,
      async "the LP's turns"(stage) {
        const solver = new Solver(stage);
        if (solver.stage.settle()) return;
        const lp = await LpTurns.join(solver);
        for (solver.steps = 1e4; !stage.isOver(); solver.steps *= 2) lp.turn();
        lp.dispose();
      },
    }),
  )('%s finds the optimum under a tight cutoff', async (_, solve) => {
    for (const { task, optimum } of feasible) {
      const stage = stageOf(task, optimum + 1);
      await solve(stage);
      expect(stage.search.objective).toBe(optimum);
      expect(stage.search.bound).toBeLessThanOrEqual(optimum);
    }
  });

  test('the flows raise some bounds, and neither these nor their prices lose the optimum', () => {
    let raised = 0;
    for (const { task, optimum } of feasible) {
      const stage = stageOf(task, optimum + 1).after(reduce(task, limits));
      if (stage.task.terminals.length < 3) continue;
      const root = isDirected ? stage.task.root : stage.random.pick(stage.task.terminals);
      const flows = new FlowRelaxation(stage, root);
      const first = flows.bound;
      for (let round = 0; round < 12; round++) flows.round();
      if (flows.bound > first) raised++;
      expect(flows.bound + stage.offset).toBeLessThanOrEqual(optimum);
      const rest = stage.after(reduceByBound(stage.task, [flows.detours()], limits));
      expect(optimumOf(rest.task) + rest.offset).toBe(optimum);
    }
    expect(raised).toBeGreaterThan(0);
  });

  test("the flows' turns prove no more than is true, and keep an optimum", () => {
    let provedCount = 0;
    for (const { task, optimum } of feasible) {
      const first = stageOf(task, optimum + 2);
      const stage = first.after(reduce(task, limits));
      if (stage.settle()) continue;
      const flows = new FlowTurns(stage, stage.task.root, new Population(stage));
      const rest = flows.turn(2e4, true);
      expect(first.search.bound).toBeLessThanOrEqual(optimum);
      if (first.search.bound > stage.offset) provedCount++;
      const left = rest ? optimumOf(rest.task) + rest.offset : optimum;
      expect(Math.min(first.search.objective, left)).toBe(optimum);
    }
    expect(provedCount).toBeGreaterThan(0);
  });

  test('crossing with trees that follow the flows mends a poor tree', () => {
    const mended = [];
    for (const { task, optimum } of feasible) {
      const stage = stageOf(task).after(reduce(task, limits));
      const { root, terminals, costs } = stage.task;
      if (terminals.length < 3) continue;
      const lengths = costs.map(() => stage.random.next() ** 4);
      stage.offer(shortestPathTree(stage.task, limits, root, lengths));
      if (stage.search.objective === optimum) continue;
      const flows = new FlowRelaxation(stage, root);
      for (let round = 0; round < 5; round++) flows.round();
      const cost = checkedCost(stage.task, crossWithGuided(stage, flows.usage));
      mended.push(cost + stage.offset === optimum);
    }
    expect(mended.filter(Boolean).length).toBeGreaterThan(0.75 * mended.length);
  });

  test('local search turns poor trees into better ones', () => {
    let optimal = 0;
    for (const { task, optimum } of feasible) {
      const stage = stageOf(task);
      const poor = shortestPathTree(
        task,
        limits,
        task.root,
        task.costs.map(() => stage.random.next() ** 4),
      );
      const cost = checkedCost(task, descend(task, poor, stage));
      expect(cost).toBeLessThanOrEqual(task.costOf(poor));
      if (cost === optimum) optimal++;
    }
    expect(optimal).toBeGreaterThan(feasible.length / 2);
  });

  test('the kernel answers with and without a cutoff, and for costs that are not whole', async () => {
    for (const { task, optimum } of samples) {
      const query = { costs: task.costs, terminals: task.terminals, limits };
      const answer = await solveSteinerTree(task.graph, query);
      expect(answer).toMatchObject({ cost: optimum, bound: optimum, isComplete: true });
      const beaten = findSteinerTree(task.graph, { ...query, cutoff: optimum });
      expect(beaten).toMatchObject({ bound: optimum, isComplete: true });
      if (optimum === Infinity) continue;
      const thirds = { ...query, costs: task.costs.map((cost) => cost / 3), start: answer.tree };
      const { bound } = findSteinerTree(task.graph, thirds);
      expect(Math.abs(3 * bound - optimum)).toBeLessThanOrEqual(1e-11 * optimum);
      expect(ascendSteinerDual(task.graph, query).bound).toBeLessThanOrEqual(optimum);
    }
  });
});
