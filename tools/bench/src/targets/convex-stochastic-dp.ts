import { largestClass } from '../stochastic-targets.ts';

export const targets = largestClass('convex-stochastic-dp');
