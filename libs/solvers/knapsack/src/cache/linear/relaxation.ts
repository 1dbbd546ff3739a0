import { sumOf, type Limits } from '@bracket/core';
import { decide, IN, nodeCountOf, OUT, type Part } from './part.ts';
import { PricedCut } from './priced-cut.ts';

/** The LP of a part. */
export interface Relaxation {
  /** At the best price. */
  cut: PricedCut;
  /** The files of which the LP keeps a fraction; the others are decided as it has them. */
  fractional: Part;
}

/**
 * Newton's method on the price of a kept file. The best sets grow with the price (Gallo, Grigoriadis
 * and Tarjan 1989), so each step works only on the files between one set that is too small and one
 * that is too large.
 */
export function relax(part: Part, limits: Limits): Relaxation {
  for (let between = part; ;) {
    const { files, keepCosts, missCosts, chunkCosts, count } = between;
    const price = (sumOf(keepCosts) + sumOf(chunkCosts) - sumOf(missCosts)) / files.length;
    const cut = new PricedCut(between, price, limits);
    const chosen = cut.chosen.filter((node) => node < files.length);
    if (chosen.length === 0 || chosen.length === files.length) {
      return {
        cut: between === part ? cut : new PricedCut(part, price, limits),
        fractional: between,
      };
    }
    const verdicts = new Int8Array(nodeCountOf(between));
    if (chosen.length > count) verdicts.fill(OUT, 0, files.length);
    for (const file of chosen) verdicts[file] = chosen.length > count ? 0 : IN;
    between = decide(between, verdicts, limits);
  }
}
