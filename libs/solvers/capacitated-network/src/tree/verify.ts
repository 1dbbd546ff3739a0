import { Decimal, IdIndex, quote, reject } from '@bracket/core';
import { costOfAll, type Laid } from '../cables/bill.ts';
import { demandAt, networkOf, type Instance, type Solution } from './schema.ts';

/** A link of a solution, with nodes and edge by position. `edge` is -1 if the instance lists none. */
export interface CheckedLink {
  from: number;
  to: number;
  edge: number;
  length: number;
  laid: Laid[];
  load: Decimal;
}

export function verify(instance: Instance, solution: Solution): number {
  return costOfAll(checkedLinks(instance, solution).flatMap(({ laid }) => laid)).toNumber();
}

/** The links with their loads and prices. Rejects at the first broken rule. */
export function checkedLinks(instance: Instance, solution: Solution): CheckedLink[] {
  const network = networkOf(instance);
  const root = network.find(instance.root);
  const name = (node: number) => quote(network.idOf(node));
  const links = solution.links.map((link, at) => readLink(instance, link, at));
  const linkOf = new Int32Array(network.nodeCount).fill(-1);
  const waiting = new Int32Array(network.nodeCount);
  links.forEach(({ from, to }, at) => {
    if (from === root) reject('the root has no parent', ['links', at, 'from']);
    if (linkOf[from] >= 0) reject(`${name(from)} has a link already`, ['links', at, 'from']);
    linkOf[from] = at;
    waiting[to]++;
  });
  const missed = linkOf.findIndex((at, node) => at < 0 && node !== root);
  if (missed >= 0) reject(`${name(missed)} has no link; every node must be in the tree`, ['links']);

  const ready = links.filter(({ from }) => waiting[from] === 0);
  for (const { to, load } of ready) {
    if (to === root) continue;
    const above = links[linkOf[to]];
    above.load = above.load.plus(load);
    if (--waiting[to] === 0) ready.push(above);
  }
  links.forEach(({ from, laid, load }, at) => {
    if (waiting[from] > 0)
      reject(`${name(from)} lies on a cycle, and never reaches the root`, ['links', at]);
    const capacity = laid.reduce(
      (sum, { cable, count }) => sum.plus(Decimal.of(instance.cables[cable].capacity).times(count)),
      Decimal.of(0),
    );
    if (!load.fits(capacity))
      reject(`the load ${load.toString()} is more than the capacity of ${capacity.toString()}`, [
        'links',
        at,
      ]);
  });
  return links;
}

function readLink(instance: Instance, link: Solution['links'][number], at: number): CheckedLink {
  const network = networkOf(instance);
  const [from, to] = (['from', 'to'] as const).map((end) => {
    const node = network.find(link[end]);
    if (node < 0) reject(`${quote(link[end])} is not in the instance`, ['links', at, end]);
    return node;
  });
  const edge = edgeOf(instance, link, [from, to], at);
  const [one, other] = [network.nodes[from], network.nodes[to]];
  const { length, cableCosts = [] } = instance.edges?.[edge] ?? {
    length: Math.hypot(Number(one.x) - Number(other.x), Number(one.y) - Number(other.y)),
  };
  const types = IdIndex.of(instance.cables);
  const laid = link.cables.map(({ cable: name, count }, entry) => {
    const cable = types.find(name);
    if (cable < 0)
      reject(`${quote(name)} is not in the instance`, ['links', at, 'cables', entry, 'cable']);
    const own = cableCosts.find((price) => types.find(price.cable) === cable);
    const each = own ? Decimal.of(own.cost) : Decimal.of(length).times(instance.cables[cable].cost);
    return { cable, count, length, cost: each.times(count) };
  });
  const pieces = laid.reduce((sum, { count }) => sum + count, 0);
  if (pieces === 0) reject('every link needs a cable', ['links', at, 'cables']);
  if (pieces > 1 && !instance.combineCables)
    reject(`${pieces} cables on one link need combineCables`, ['links', at, 'cables']);
  return { from, to, edge, length, laid, load: Decimal.of(demandAt(instance, from)) };
}

function edgeOf(instance: Instance, link: Solution['links'][number], ends: number[], at: number) {
  const path = ['links', at, 'edge'];
  if (!instance.edges) {
    if (link.edge !== undefined) reject('the instance lists no edges; leave it out', path);
    return -1;
  }
  if (link.edge === undefined) reject('is missing; name the edge that the link runs on', path);
  const edge = IdIndex.of(instance.edges).find(link.edge);
  if (edge < 0) reject(`${quote(link.edge)} is not in the instance`, path);
  const { from, to } = networkOf(instance);
  const joins = (one: number, other: number) => from[edge] === one && to[edge] === other;
  if (!joins(ends[0], ends[1]) && !joins(ends[1], ends[0]))
    reject(`${quote(link.edge)} does not join ${quote(link.from)} and ${quote(link.to)}`, path);
  return edge;
}
