import { counted, idAt, IdIndex, type View } from '@bracket/core';
import { checkPayments, revenueSentences } from '../quadratic-load/payments.ts';
import { allowedDrop, hydraulics } from './hydraulics.ts';
import { lineOf } from './line.ts';
import { profitOf, type Instance, type Solution } from './schema.ts';

export function view(instance: Instance, solution: Solution): View {
  const { arcs, requests, maxPressure, minPressure } = instance;
  const served = IdIndex.of(requests).select(solution.requests, 'requests');
  const paid =
    solution.payments &&
    checkPayments(requests, served, (at) => profitOf(requests[at]), solution.payments);
  const { flows, pressures } = hydraulics(instance, served);
  const rows = Array.from(served, (at) => {
    const { from, to, demand } = requests[at];
    return [
      idAt(requests, at),
      from,
      to,
      demand,
      profitOf(requests[at]),
      ...(paid ? [paid.get(at) ?? 0] : []),
    ];
  });
  const pipeRows = flows.map(({ arc, flow }, at) => {
    const [start, end] = [pressures[at], pressures[at + 1]];
    return [arc, start.node, end.node, flow, start.pressure, end.pressure];
  });
  const parts = lineOf(instance).pipes.map((pipe, at) => ({
    id: flows[at].arc,
    size: arcs[pipe].resistance * flows[at].flow ** 2,
  }));
  const last = Number((pressures.at(-1)?.pressure ?? maxPressure).toPrecision(6));
  return {
    summary: [
      `Serve ${served.length} of ${counted(requests.length, 'request')}.`,
      `The pressure falls from ${maxPressure} to ${last}, and must stay at ${minPressure} or more.`,
      ...revenueSentences(solution.payments),
    ],
    tables: [
      {
        title: 'Served requests',
        columns: ['id', 'from', 'to', 'demand', 'profit', ...(paid ? ['payment'] : [])],
        rows,
      },
      {
        title: 'Pipes',
        columns: ['id', 'from', 'to', 'flow', 'pressure in', 'pressure out'],
        rows: pipeRows,
      },
    ],
    picture: {
      kind: 'capacity',
      axis: 'fall in squared pressure',
      outline: 'allowed',
      bars: [{ label: 'Pipes', capacity: allowedDrop(instance).toNumber(), parts }],
    },
  };
}
