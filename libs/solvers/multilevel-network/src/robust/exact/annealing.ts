import { tolerableRise, type Random, type Search } from '@bracket/core';
import type { Design, Outlook } from '../outlook.ts';
import { LiveDesign } from './live-design.ts';

/** The temperature ends at this share of where it began. */
const COOLING = 0.05;

/** The worst scenario is blurred over so many temperatures. Less leaves plateaus; more loses the worst. */
const BLUR = 40;

/** The temperature falls once in so many moves. */
const MOVES_PER_STAGE = 100;

/** The share of the moves that grow or shrink the primary subtree; the others exchange an edge. */
const PIN_SHARE = 0.25;

/** Plans are offered at most once in so many moves, as making one costs some hundred moves. */
const MOVES_PER_OFFER = 200;

export interface Schedule {
  moves: number;
  /** The first temperature, as a share of what the design costs for each of its edges. */
  heat: number;
}

/** Simulated annealing from a design with the outlook's root. */
export function anneal(
  outlook: Outlook,
  start: Design,
  search: Search<Design>,
  { moves, heat }: Schedule,
): void {
  const { graph, scenarios, policy } = outlook;
  const { limits, random } = search;
  if (start.cost === 0) return;
  limits.reserve((scenarios.length + 2) * (4 * graph.nodeCount + 8 * graph.linkCount));
  const live = new LiveDesign(outlook, start);
  const firstTemperature = (heat * start.cost) / start.edges.length;
  let [temperature, energy] = [0, 0];
  for (let move = 0, offeredAt = -Infinity; move < moves; move++) {
    limits.spend(10 * (scenarios.length + 15));
    if (move % MOVES_PER_STAGE === 0) {
      temperature = firstTemperature * COOLING ** (move / moves);
      energy = live.energy(BLUR * temperature);
    }
    const isPinMove = policy === 'recoverable' && random.chance(PIN_SHARE);
    const undo = isPinMove ? movePin(live, random) : exchangeEdge(outlook, live, random);
    if (!undo) continue;
    const next = live.energy(BLUR * temperature);
    if (next - energy > tolerableRise(temperature, random)) undo();
    else energy = next;
    if (move - offeredAt < MOVES_PER_OFFER || !search.improves(live.cost)) continue;
    offeredAt = move;
    search.offer(live.toDesign());
    if (search.shouldStop()) return;
  }
  search.offer(live.toDesign());
}

type Undo = (() => void) | undefined;

/** Pins a node at the fringe of the primary subtree, or draws a pin back by one edge or all the way. */
function movePin(live: LiveDesign, random: Random): Undo {
  const node = random.integer(0, live.parent.length - 1);
  const above = live.parent[node];
  if (above < 0 || (live.isPrimary(node) && !live.isPinned[node])) return undefined;
  const isAboveFree = live.parent[above] >= 0 && live.isPinned[above] !== live.isPinned[node];
  const nodes = isAboveFree && random.chance(0.8) ? [node, above] : [node];
  const toggle = () => nodes.forEach((each) => live.togglePin(each));
  toggle();
  return toggle;
}

/** Brings in a random edge, and drops one of the cycle that it closes, most often the nearest. */
function exchangeEdge({ graph }: Outlook, live: LiveDesign, random: Random): Undo {
  const { via, parent } = live;
  const edge = random.integer(0, graph.linkCount - 1);
  const inner = random.chance(0.5) ? graph.from[edge] : graph.to[edge];
  const outer = graph.otherEnd(edge, inner);
  if (parent[inner] < 0 || via[inner] === edge || via[outer] === edge) return undefined;
  const meeting = live.meet(inner, outer);
  if (meeting === inner) return undefined;
  let top = inner;
  while (parent[top] !== meeting && random.chance(0.6)) top = parent[top];
  const dropped = via[top];
  live.exchange(edge, inner, top, meeting);
  return () => live.exchange(dropped, top, inner, meeting);
}
