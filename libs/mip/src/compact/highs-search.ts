import type { CallbackEvent, ModelData } from 'highs';
import { callback, finiteOption, modelStatus, NO_LIMIT } from '../highs/codes.ts';
import { Session } from '../highs/runtime.ts';
import { bytesFor, columnUnit, costFactor, scaleNewRows } from '../highs/scaling.ts';
import type { MipModel } from '../model.ts';
import type { Bracket } from '../tree/bracket.ts';

/** What is taken off HiGHS's bound: in its own units, as a share, and in granules. */
const ABSOLUTE_MARGIN = 2e-6;
const RELATIVE_MARGIN = 1e-11;
const GRANULE_MARGIN = 0.05;
/** HiGHS may stop at a gap of this many granules, which the margin leaves below one. */
const GRANULE_GAP = 0.5;
/** Costs are scaled up to this, so that the margin is lost in the tolerance of a real objective. */
const LEAST_TOP_COST = 2 ** 17;
/** Presolve, the cut pool and the sub-MIPs each hold a copy of the model. */
const COPIES = 3;
/** From about this size on, the root LP, in which HiGHS calls nobody, can outlast a cancel's grace. */
const SLOW_ROOT_ENTRIES = 5000;

const orderlyEnds: number[] = [
  modelStatus.optimal,
  modelStatus.timeLimit,
  modelStatus.solutionLimit,
  modelStatus.interrupted,
];

export interface HighsSearchSettings {
  /** Whether its bounds count. Its points are always checked. */
  isBelieved: boolean;
  maxNodes: number;
  start?: ArrayLike<number>;
}

/** Runs HiGHS's own branch-and-cut, with live plans and bounds. Gives the number of its nodes. */
export function highsSearch<Plan>(
  model: MipModel,
  bracket: Bracket<Plan>,
  { isBelieved, maxNodes, start }: HighsSearchSettings,
): number {
  const { search, granularity } = bracket;
  search.limits.reserve(COPIES * bytesFor(model));
  const { data, units, factor } = scaled(model);
  const offset = model.sign * model.offset;
  // With a start, HiGHS has the cutoff from that, and its heuristics have a plan to improve.
  const hasStart = start !== undefined && bracket.cutoff === model.sign * search.objective;
  const cutoff = hasStart ? Infinity : bracket.cutoff - GRANULE_GAP * granularity;

  const tryPoint = (point: Float64Array) =>
    bracket.tryPoint(point.map((value, at) => value * units[at]));
  const believe = (claim: number): void => {
    if (!isBelieved || Number.isNaN(claim)) return;
    const bound = Math.min(claim / factor + offset, cutoff);
    const size = Math.abs(bound) + Math.abs(offset);
    const margin = ABSOLUTE_MARGIN / factor + RELATIVE_MARGIN * size + GRANULE_MARGIN * granularity;
    bracket.prove(Number.isFinite(bound) ? bound - margin : bound);
  };
  let failure: { error: unknown } | undefined;
  const listen = (event: CallbackEvent): undefined => {
    try {
      const { mip_solution: point, mip_dual_bound: bound = NaN } = event.data;
      if (event.type === callback.improvingSolution && point) tryPoint(point);
      if (event.type === callback.mipInterrupt && Number.isFinite(bound)) believe(bound);
      if (!failure && !search.shouldStop()) return;
    } catch (error) {
      failure ??= { error }; // It must not unwind through wasm.
    }
    if ('interrupt' in event) event.interrupt();
  };

  const session = new Session(search.limits);
  try {
    return session.use((highs) => {
      highs.passModel(data);
      highs.options.set({
        mip_rel_gap: 0,
        mip_abs_gap: GRANULE_GAP * granularity * factor,
        mip_max_nodes: Math.min(maxNodes, NO_LIMIT),
        objective_bound: finiteOption((cutoff - offset) * factor),
        time_limit: finiteOption(search.limits.secondsLeft),
      });
      if (start)
        highs.setSolution({ colValue: Float64Array.from(start, (value, at) => value / units[at]) });
      highs.raw.setCallback(listen);
      highs.raw.startCallback(callback.improvingSolution);
      highs.raw.startCallback(callback.mipInterrupt);
      if (model.entryCount >= SLOW_ROOT_ENTRIES) search.limits.expectSilence();
      highs.raw.run();
      if (failure) throw failure.error;

      const info = (name: string) => Number(highs.raw.getInfoValue(name).value);
      const status = highs.raw.getModelStatus();
      if (status === modelStatus.notSet) return 0;
      const point = highs.raw.getSolution().value?.colValue;
      if (point && info('primal_solution_status') > 0) tryPoint(point);
      if (status === modelStatus.infeasible) believe(Infinity);
      const bound = info('mip_dual_bound');
      if (orderlyEnds.includes(status) && info('mip_node_count') >= 0 && Number.isFinite(bound))
        believe(bound);
      return Math.max(0, info('mip_node_count') || 0);
    });
  } finally {
    session.dispose();
  }
}

/** The model as one to minimise, without its offset. Integer variables keep their units. */
function scaled(model: MipModel): { data: ModelData; units: number[]; factor: number } {
  const { costs, lowers, uppers, isInteger, sign } = model;
  const units = lowers.map((lower, at) => (isInteger[at] ? 1 : columnUnit(lower, uppers[at])));
  const factor = costFactor(costs, units, LEAST_TOP_COST);
  const { lower, upper, matrix } = scaleNewRows(model, units, []);
  const data = {
    numCols: model.columnCount,
    numRows: model.rowCount,
    colCost: costs.map((cost, at) => sign * cost * units[at] * factor),
    colLower: lowers.map((bound, at) => bound / units[at]),
    colUpper: uppers.map((bound, at) => bound / units[at]),
    rowLower: lower,
    rowUpper: upper,
    matrix,
    integrality: Int32Array.from(isInteger, Number),
  };
  return { data, units, factor };
}
