import type { Search } from '@bracket/core';
import { loadHighs, withLp, type Lp, type MipModel } from '@bracket/mip';
import { anytime } from '../heuristic.ts';
import type { TieredTree } from '../tiers.ts';
import { CUT_ROUNDS, CutModel } from './cut-model.ts';
import { Cutter } from './cutter.ts';
import { Layered } from './layered.ts';

/** Arcs that are used more than this may be fixed. */
const THRESHOLD = 0.7;
const TOLERANCE = 1e-6;

/** Freeing arcs can make the dive go in circles. After so many fixings, its last point is rounded. */
const MOST_FIXINGS = 200;

/** Chopra and Tsai 2002, section 3.4, from the optimum of the LP. */
export const lpRounding = anytime(async (tiers, search) => {
  const layered = new Layered(tiers, search.limits);
  const cuts = new CutModel(layered, tiers.graph.nodeCount, search);
  await loadHighs();
  dive(cuts, cuts.firstModel(), search, Infinity);
});

/** Fixes arcs until the LP's point is a tree. `firstRounds` rounds of cuts precede the first fixing. */
export function dive(
  cuts: CutModel,
  model: MipModel,
  search: Search<TieredTree>,
  firstRounds: number,
): void {
  const { layered } = cuts;
  const { limits } = search;
  withLp(model, limits, (lp) => {
    const cutter = new Cutter(cuts, lp);
    for (let fixings = 0; fixings < MOST_FIXINGS; fixings++) {
      const isSettled = cutter.run(fixings === 0 ? firstRounds : CUT_ROUNDS, () => {
        if (fixings === 0) search.proveBound(lp.bound);
        limits.throwIfStopped();
      });
      if (isSettled && !lp.values.some(isFractional)) break;
      for (const arc of chooseArcs(lp.values, search)) fix(layered, lp, arc);
      const strandingCut = () => cuts.cutBehindRoot((arc) => lp.model.uppers[arc] > 0);
      for (let cut = strandingCut(); cut; cut = strandingCut())
        for (const arc of cut) lp.setBounds(arc, 0, 1);
    }
    const whole = lp.values.some(isFractional) ? undefined : cuts.decode(lp.values);
    const rounded = whole ? undefined : layered.arborescenceAlong((arc) => lp.values[arc], limits);
    const tree = whole ?? (rounded && layered.toTree(rounded));
    if (tree) search.offer(tree);
    else limits.throwIfStopped();
  });
}

function isFractional(value: number): boolean {
  return value > TOLERANCE && value < 1 - TOLERANCE;
}

/** If chance picks no fractional arc, the most used one is taken, so that the dive moves on. */
function chooseArcs(values: Float64Array, { random }: Search<TieredTree>): number[] {
  const chosen: number[] = [];
  let likeliest = -1;
  values.forEach((value, arc) => {
    if (value > THRESHOLD && random.chance(value)) chosen.push(arc);
    if (isFractional(value) && (likeliest < 0 || value > values[likeliest])) likeliest = arc;
  });
  const moves = likeliest < 0 || chosen.some((arc) => isFractional(values[arc]));
  return moves ? chosen : [...chosen, likeliest];
}

/** Takes an arc, frees its reverse, and forbids the others into its head at this layer or later. */
function fix({ graph, paidCount, edgeOf, endOfCopies }: Layered, lp: Lp, arc: number): void {
  const { first, link } = graph.incoming;
  const [tail, head] = [graph.from[arc], graph.to[arc]];
  for (const rival of link.subarray(first[head], first[endOfCopies[head]]))
    if (rival < paidCount) lp.setBounds(rival, 0, 0);
  for (const back of link.subarray(first[tail], first[tail + 1]))
    if (back < paidCount && edgeOf[back] === edgeOf[arc]) lp.setBounds(back, 0, 1);
  lp.setBounds(arc, 1, 1);
}
