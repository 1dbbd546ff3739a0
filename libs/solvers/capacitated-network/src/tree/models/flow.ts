import { BracketError, type Limits, type Search } from '@bracket/core';
import { loadHighs, MipModel, solveMip, withLp } from '@bracket/mip';
import type { Layout, Tree } from '../layout.ts';
import { open } from '../opening.ts';
import { arcsOf, treeFrom, type Arc } from './arcs.ts';
import { overloadCuts } from './overload-cuts.ts';

export type Formulation = 'scf' | 'escf' | 'mcf';

const MOST_TYPE_VARIABLES = 1_000_000;
const BYTES_PER_VARIABLE = 200;

/** An arc with a variable y for each cable type, and the loads for which that type is meant. */
export interface TypedArc extends Arc {
  types: number[];
  lowest: number[];
  highest: number[];
}

export interface FlowModel {
  model: MipModel;
  arcs: TypedArc[];
}

/** Section 2 of Gamvros, Golden and Raghavan 2006. Nothing if cables combine in too many ways. */
export function formulate(layout: Layout, given: Arc[], kind: Formulation, limits: Limits) {
  const { demands, reach, terminals } = layout;
  const model = new MipModel('min');
  const arcs: TypedArc[] = [];
  for (const arc of given) {
    const [least, most] =
      kind === 'scf' ? [0, reach] : [demands[arc.tail], reach - demands[arc.head]];
    const tariff = layout.tariffs[layout.tariffOf[arc.edge]];
    const steps = tariff.modules(least, most, MOST_TYPE_VARIABLES / given.length);
    if (!steps) return undefined;
    arcs.push({
      ...arc,
      types: steps.map(({ cost }) => model.addBinary(cost * layout.weights[arc.edge])),
      lowest: steps.map((_, at) => (at === 0 ? least : steps[at - 1].capacity + 1)),
      highest: steps.map(({ capacity }) => capacity),
    });
    limits.spend(200 * steps.length);
  }
  const outgoing = Array.from(demands, (): number[] => []);
  const incoming = Array.from(demands, (): number[] => []);
  const arcOfEdge = new Map<number, TypedArc>();
  arcs.forEach((arc, at) => {
    outgoing[arc.tail].push(at);
    incoming[arc.head].push(at);
    const opposite = arcOfEdge.get(arc.edge);
    if (opposite) model.terms(arc.types).terms(opposite.types).atMost(1);
    arcOfEdge.set(arc.edge, arc);
  });
  for (const node of terminals)
    model.terms(outgoing[node].flatMap((at) => arcs[at].types)).equals(1);

  /** A flow to the root. If `isLinked`, it runs on chosen arcs only. */
  const addFlow = (supply: (node: number) => number, most: number, isLinked: boolean) => {
    limits.reserve(BYTES_PER_VARIABLE * arcs.length);
    limits.spend(200 * arcs.length);
    const flow = arcs.map(() => model.addContinuous(0, 0, most));
    for (const node of terminals) {
      for (const at of outgoing[node]) model.term(flow[at]);
      for (const at of incoming[node]) model.term(flow[at], -1);
      model.equals(supply(node));
    }
    if (isLinked)
      arcs.forEach(({ types }, at) => model.term(flow[at]).terms(types, -most).atMost(0));
    return flow;
  };
  const commodities =
    kind === 'mcf'
      ? terminals.map((origin) => ({
          weight: demands[origin],
          flow: addFlow((node) => Number(node === origin), 1, true),
        }))
      : [{ weight: 1, flow: addFlow((node) => demands[node], reach, false) }];
  // Nodes that send nothing could otherwise close a cycle among themselves.
  const idle = terminals.filter((node) => demands[node] === 0).length;
  if (kind !== 'mcf' && idle > 0) addFlow((node) => Number(demands[node] === 0), idle, true);

  arcs.forEach(({ types, lowest, highest }, at) => {
    const loadLess = (loads: number[]) => {
      for (const { weight, flow } of commodities) model.term(flow[at], weight);
      return model.terms(
        types,
        loads.map((load) => -load),
      );
    };
    loadLess(highest).atMost(0);
    if (kind !== 'scf') loadLess(lowest).atLeast(0);
    limits.spend(20 * commodities.length);
  });
  return { model, arcs };
}

export function solveFlowModel(
  layout: Layout,
  search: Search<Tree>,
  { model, arcs }: FlowModel,
  maxNodes = Infinity,
): void {
  const decode = (values: Float64Array) =>
    treeFrom(
      layout,
      arcs.filter(({ types }) => types.some((type) => values[type] === 1)),
    );
  const lazy = [overloadCuts(layout, arcs, search.limits)];
  solveMip(model, search, { decode, lazy, integersDecide: true, maxNodes });
}

export function flowAlgorithm(kind: Formulation) {
  return async (
    layout: Layout,
    search: Search<Tree>,
    { lpOnly, arcTest }: { lpOnly: boolean; arcTest: boolean },
  ): Promise<void> => {
    const { limits } = search;
    if (!open(layout, search, !lpOnly) || layout.terminals.length === 0) return;
    await loadHighs();
    const formulated = formulate(layout, arcsOf(layout, limits, arcTest), kind, limits);
    if (!formulated) {
      const reason = `${kind} would need over ${MOST_TYPE_VARIABLES} variables for arcs and cable bundles; use auto`;
      throw new BracketError('too-large', reason);
    }
    if (!lpOnly) {
      solveFlowModel(layout, search, formulated);
      return;
    }
    search.guarantee = null;
    withLp(formulated.model, limits, (lp) => {
      if (lp.solve() === 'infeasible') search.proveInfeasible();
      else search.proveBound(lp.bound);
    });
  };
}
