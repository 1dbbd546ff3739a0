import type { Peer } from './peers/peer.ts';

export interface Settings {
  /** Whether a target or an instance with this description is to be run. */
  matches: (description: string) => boolean;
  peers: Peer[];
  /** Whether the inventory error table takes the paper's whole sample. */
  isFull: boolean;
  /** For published instances; a target brings its own. */
  timeLimit: number;
  algorithm: string;
  /** Whether one thread solves them all, as in the service, and not a fresh process each. */
  isWarm: boolean;
}
