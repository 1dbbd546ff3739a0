import type { Lp, Row } from '@bracket/mip';
import type { CutModel } from './cut-model.ts';

/** Slack cuts are purged every so many rounds. */
export const ROUNDS_PER_PURGE = 5;

/** The share by which the LP must have risen since the last purge. */
const LEAST_RISE = 1e-6;

/** The loop of solving and cutting on an LP of our own. */
export class Cutter {
  readonly #cuts: CutModel;
  readonly #lp: Lp;
  readonly #firstCut: number;
  #purgedAt = -Infinity;

  constructor(cuts: CutModel, lp: Lp) {
    this.#cuts = cuts;
    this.#lp = lp;
    this.#firstCut = lp.model.rowCount;
  }

  /** Gives false if the rounds ran out while cuts were still found. */
  run(rounds: number, onSolved: () => void): boolean {
    const lp = this.#lp;
    for (let round = 1; round <= rounds; round++) {
      const status = lp.solve();
      onSolved();
      if (status !== 'optimal') return true;
      if (round % ROUNDS_PER_PURGE === 0) this.#purge();
      const known = new Set<string>();
      const addCut = (cut: Row) => {
        const key = Array.from(cut.columns).join();
        if (known.has(key) || !lp.violates(cut)) return -1;
        known.add(key);
        return lp.addRow(cut);
      };
      this.#cuts.separate({ values: lp.values, addCut });
      if (known.size === 0) return true;
    }
    return false;
  }

  /** Only after the LP has risen, or the same cuts could come and go for ever. */
  #purge(): void {
    const lp = this.#lp;
    if (lp.objective <= this.#purgedAt + LEAST_RISE * Math.abs(lp.objective)) return;
    this.#purgedAt = lp.objective;
    const rows = Array.from(lp.model.rowLowers.keys());
    lp.removeRows(rows.filter((row) => row >= this.#firstCut && lp.isSlack(row)));
  }
}
