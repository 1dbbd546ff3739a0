export { solveMip, type MipSettings } from './compact/solve-mip.ts';
export { isInTrustedRange } from './compact/trusted-range.ts';
export { addFlow, type Flow } from './flow-rows.ts';
export { loadHighs } from './highs/runtime.ts';
export { Lp, withLp, type LpBudget, type LpStatus } from './lp/lp.ts';
export { MipModel, type Coefficients, type Column, type Row } from './model.ts';
export { BranchAndCut, branchAndCut } from './tree/branch-and-cut.ts';
export type * from './tree/plugins.ts';
