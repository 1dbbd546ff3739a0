import { sumOf, type NetworkPicture } from '@bracket/core';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

type Links = NetworkPicture['links'];

/** By node. One that is left out of the picture has none. */
export type Places = ({ x: number; y: number } | undefined)[];

const MOST_SIMULATED = { nodes: 500, links: 3000 };
const TICKS = 200;
/** The pull of a node's links that are not built, together. More keeps neighbours near, and tangles the plan. */
const SLACK = 0.04;

/** The user's coordinates if all have them. Otherwise springs, or for a large network rings around its root. */
export function placesOf({ nodes, links, legend }: NetworkPicture): Places {
  if (nodes.every(({ x, y }) => x !== undefined && y !== undefined))
    return nodes.map(({ x = 0, y = 0 }) => ({ x, y: -y }));
  const built = links.filter(({ group }) => group !== undefined && group !== legend?.dropped);
  const root = Math.max(
    0,
    nodes.findIndex(({ role }) => role === 'root'),
  );
  const isSmall = nodes.length <= MOST_SIMULATED.nodes && links.length <= MOST_SIMULATED.links;
  if (isSmall) return relaxed(rings(nodes.length, built, [root, ...nodes.keys()]), built, links);
  const ends = new Set(built.flatMap(({ from, to }) => [from, to]));
  for (const [node, { role, group }] of nodes.entries())
    if (role ?? (group !== undefined && group !== legend?.dropped)) ends.add(node);
  const places = rings(nodes.length, built, ends.has(root) ? [root, ...ends] : [...ends]);
  return ends.size <= MOST_SIMULATED.nodes && built.length <= MOST_SIMULATED.links
    ? relaxed(places, built, [])
    : places;
}

/** Each node lies on the ring of its depth from a start, in a wedge as wide as its share of the leaves. */
function rings(nodeCount: number, links: Links, starts: number[]): Places {
  const neighbours = Array.from({ length: nodeCount }, (): number[] => []);
  for (const { from, to } of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  // A node beyond the last stands above the starts.
  const [parents, depths] = [new Int32Array(nodeCount).fill(-1), new Int32Array(nodeCount + 1)];
  const order: number[] = [];
  for (const start of starts) {
    if (parents[start] >= 0) continue;
    [parents[start], depths[start]] = [nodeCount, Math.min(1, order.length)];
    for (let at = order.push(start) - 1; at < order.length; at++) {
      for (const next of neighbours[order[at]]) {
        if (parents[next] >= 0) continue;
        [parents[next], depths[next]] = [order[at], depths[order[at]] + 1];
        order.push(next);
      }
    }
  }
  const leaves = new Float64Array(nodeCount + 1);
  for (const node of order.toReversed()) leaves[parents[node]] += leaves[node] ||= 1;
  const nextFree = new Float64Array(nodeCount + 1);
  const places: Places = new Array<undefined>(nodeCount).fill(undefined);
  for (const node of order) {
    nextFree[node] = nextFree[parents[node]];
    nextFree[parents[node]] += leaves[node];
    const angle = (2 * Math.PI * (nextFree[node] + leaves[node] / 2)) / leaves[nodeCount];
    places[node] = {
      x: 40 * depths[node] * Math.cos(angle),
      y: 40 * depths[node] * Math.sin(angle),
    };
  }
  return places;
}

/** What is built pulls harder than the rest, so that the plan does not cross itself for their sake. */
function relaxed(places: Places, built: Links, links: Links): Places {
  // Nodes on one line would never leave it.
  const bodies = places.map(
    (place, at) => place && { x: place.x + 9 * Math.sin(at), y: place.y + 9 * Math.cos(2 * at) },
  );
  const springsOf = (own: Links) =>
    own.flatMap(({ from, to }) => {
      const [source, target] = [bodies[from], bodies[to]];
      return source && target && from !== to ? [{ source, target }] : [];
    });
  const known = bodies.filter((body) => body !== undefined);
  const slack = Math.min(0.1, (SLACK * known.length) / (links.length + 1));
  const ends = new Set(built.flatMap(({ from, to }) => [bodies[from], bodies[to]]));
  forceSimulation(known)
    .force('built', forceLink(springsOf(built)).distance(50))
    .force('links', forceLink(springsOf(links)).distance(60).strength(slack))
    .force(
      'charge',
      forceManyBody<(typeof known)[number]>().strength((body) => (ends.has(body) ? -120 : -40)),
    )
    .force('x', forceX().strength(0.02))
    .force('y', forceY().strength(0.04))
    .stop()
    .tick(TICKS);
  return laidFlat(bodies);
}

/** Turned so that its longest axis lies across the page. */
function laidFlat(places: Places): Places {
  const known = places.filter((place) => place !== undefined);
  const mean = (valueOf: (place: (typeof known)[number]) => number) =>
    sumOf(known.map(valueOf)) / known.length;
  const [centreX, centreY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const skew = mean(({ x, y }) => (x - centreX) * (y - centreY));
  const stretch = mean(({ x, y }) => (x - centreX) ** 2 - (y - centreY) ** 2);
  const angle = Math.atan2(2 * skew, stretch) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return places.map(
    (place) => place && { x: cos * place.x + sin * place.y, y: cos * place.y - sin * place.x },
  );
}
