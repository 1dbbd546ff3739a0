/** When each part of the exact method comes in. Work is counted in states handled. */
export interface Tuning {
  /** Work on the instance as given, before reducing it. Most instances end within this. */
  firstWork: number;
  /** The same, for each item: reducing passes over the items some dozens of times. */
  firstWorkPerItem: number;
  /** Weights up to this leave the core few states, so it gets `headStart` more work before sweeps and probes. */
  smallWeight: number;
  headStart: number;
  /** The core's work between two pairings, for each item. A pairing is a search per item. */
  pairingWorkPerItem: number;
  /** The core's work for each unit of work in sweeps that have narrowed the gap. */
  coreShare: number;
  /** The work on probes for each unit of other work. */
  probeShare: number;
  /** Probes end after this much work, before they take memory that the rest needs. */
  probeWork: number;
  /** The core gives way to the sweeps at this many states, so that both fit in memory. */
  coreStates: number;
  /** A sweep takes n² steps however narrow it is, so above this many items the core works alone. */
  sweepItems: number;
  firstWidth: number;
  /** Beyond this the sweeps would not fit in 2 GB, and the core has a last try. */
  lastWidth: number;
  /** How many states one sweep may keep in tables. More prunes more often. */
  tableStates: number;
  /** The trail is never searched for dead entries while it has fewer than this many. */
  trailEntries: number;
}

export const TUNING: Tuning = {
  firstWork: 50_000,
  firstWorkPerItem: 5,
  smallWeight: 20_000,
  headStart: 2e6,
  pairingWorkPerItem: 10,
  coreShare: 0.15,
  probeShare: 0.5,
  probeWork: 1e8,
  coreStates: 2 ** 21,
  sweepItems: 10_000,
  firstWidth: 64,
  lastWidth: 2 ** 21,
  tableStates: 12_000_000,
  trailEntries: 2 ** 20,
};
