import type { Random } from '../numbers/random.ts';

/**
 * The rule of Metropolis as a threshold: a move is kept if it raises the cost by less than this.
 * Drawn before the move, it lets a hopeless one be refused without being tried.
 */
export function tolerableRise(temperature: number, random: Random): number {
  return -temperature * Math.log(1 - random.next());
}
