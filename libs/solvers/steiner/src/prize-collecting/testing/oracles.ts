import { mostPlacesOf } from '@bracket/core';
import type { Instance } from '../schema.ts';

/** A problem in plain arrays. A prize may be negative; a required node's is `Infinity`. */
export interface Plain {
  /** A tree's value is this, plus its edges' costs, less its nodes' finite prizes. */
  base: number;
  prizes: number[];
  edges: { from: number; to: number; cost: number }[];
}

const finite = (prize: number) => (prize < Infinity ? prize : 0);

/** Every set of nodes, each spanned by Kruskal's rule. */
export function byNodeSets({ base, prizes, edges }: Plain): number {
  const sorted = edges.toSorted((one, other) => one.cost - other.cost);
  const required = prizes.reduce((set, prize, at) => set | (Number(prize === Infinity) << at), 0);
  // Adding the lost prizes, rather than taking off the won ones, lets no huge prize cancel.
  const full = base - prizes.reduce((sum, prize) => sum + finite(prize), 0);
  let best = Infinity;
  for (let set = 1; set < 2 ** prizes.length; set++) {
    if ((set & required) !== required) continue;
    const colours = prizes.map((_, node) => ((set >> node) & 1 ? node : -1));
    let parts = colours.filter((colour) => colour >= 0).length;
    let value = prizes.reduce((sum, prize, at) => sum + ((~set >> at) & 1) * finite(prize), full);
    for (const { from, to, cost } of sorted) {
      const old = colours[from];
      if (old < 0 || colours[to] < 0 || old === colours[to]) continue;
      for (let at = 0; at < colours.length; at++)
        if (colours[at] === old) colours[at] = colours[to];
      value += cost;
      parts--;
    }
    if (parts === 1) best = Math.min(best, value);
  }
  return best;
}

/** For larger graphs with few customers: every set of those, over all-pairs distances. */
export function byCustomerSets({ base, prizes, edges }: Plain): number {
  const nodes = prizes.map((_, node) => node);
  const toll = (node: number) => Math.max(0, -prizes[node]);
  const far = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
  for (const { from, to, cost } of edges) {
    far[from][to] = Math.min(far[from][to], cost + toll(to));
    far[to][from] = Math.min(far[to][from], cost + toll(from));
  }
  for (const via of nodes)
    for (const from of nodes)
      for (const to of nodes)
        far[from][to] = Math.min(far[from][to], far[from][via] + far[via][to]);

  const customers = nodes.filter((node) => prizes[node] > 0);
  let best = prizes.includes(Infinity) ? Infinity : base - Math.max(...prizes);
  const below: number[][] = [];
  for (let set = 1; set < 2 ** customers.length; set++) {
    const members = customers.filter((_, bit) => (set >> bit) & 1);
    const forks = nodes.map((node) => (members.length === 1 && node === members[0] ? 0 : Infinity));
    for (let part = (set - 1) & set; part > 0; part = (part - 1) & set)
      for (const at of nodes)
        forks[at] = Math.min(forks[at], below[part][at] + below[set ^ part][at]);
    below[set] = far.map((row) =>
      forks.reduce((least, cost, at) => Math.min(least, cost + row[at]), Infinity),
    );
    if (customers.some((node) => prizes[node] === Infinity && !members.includes(node))) continue;
    const collected = members.reduce((sum, node) => sum + finite(prizes[node]), 0);
    best = Math.min(best, base - collected + below[set][members[0]]);
  }
  return best;
}

/** Counts in the data's last decimal place, or in millionths. */
export function bruteForce({ nodes, edges, root, terminals = [] }: Instance): number | null {
  const amounts = [...nodes.map(({ prize }) => prize), ...edges.map(({ cost }) => cost)];
  const unit = 10 ** Math.min(6, mostPlacesOf(amounts));
  const place = (id: unknown) => nodes.findIndex((node) => String(node.id) === String(id));
  const prizes = nodes.map(({ prize }) => Math.round(prize * unit));
  for (const id of root === undefined ? terminals : [root, ...terminals])
    prizes[place(id)] = Infinity;
  const best = byNodeSets({
    base: prizes.reduce((sum, prize) => sum + finite(prize), 0),
    prizes,
    edges: edges.map(({ from, to, cost }) => ({
      from: place(from),
      to: place(to),
      cost: Math.round(cost * unit),
    })),
  });
  return best < Infinity ? best / unit : null;
}
