import type { Limits } from '@bracket/core';
import type { Graph } from '@bracket/graph';
import type { MipModel } from './model.ts';

export interface Flow {
  root: number;
  /** Distinct, and without the root. Each takes one unit. */
  sinks: ArrayLike<number>;
  /** The variables that add up to 1 where an arc may carry the flow. With none, it is closed. */
  columnsOf: (arc: number) => readonly number[];
  /** For a single sink: the variables that add up to what it takes, in place of the unit. */
  demand?: readonly number[];
}

/** Adds a flow's variables, its capacity rows and its balance rows. */
export function addFlow(model: MipModel, arcs: Graph, limits: Limits, flow: Flow): void {
  const { root, sinks, columnsOf, demand } = flow;
  const flows = arcs.from.map((_, arc) => {
    limits.spend(100);
    const built = columnsOf(arc);
    if (built.length === 0) return -1;
    const column = model.addContinuous(0, 0, sinks.length);
    model.term(column).terms(built, -sinks.length).atMost(0);
    return column;
  });
  const isSink = new Set(Array.from(sinks));
  for (let node = 0; node < arcs.nodeCount; node++) {
    const [entering, leaving] = [arcs.incoming, arcs.outgoing].map(({ first, link }) =>
      link
        .slice(first[node], first[node + 1])
        .map((arc) => flows[arc])
        .filter((column) => column >= 0),
    );
    if (node === root || (entering.length + leaving.length === 0 && !isSink.has(node))) continue;
    model.terms(entering).terms(leaving, -1);
    if (demand && isSink.has(node)) model.terms(demand, -1).equals(0);
    else model.equals(Number(isSink.has(node)));
  }
}
