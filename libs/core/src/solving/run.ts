import { Random } from '../numbers/random.ts';
import { Limits, Stopped, type Host } from './limits.ts';
import { Reporter, type Listeners } from './reporter.ts';
import type { Request } from './request.ts';
import { ResultBuilder } from './result-builder.ts';
import type { Result } from './result.ts';
import { Search } from './search.ts';

export interface Surroundings extends Listeners, Omit<Host, 'onPoll' | 'onSilence'> {
  /** Called when the code is loaded and the clock starts. */
  onStart?: () => void;
  /** Called when the algorithm has returned and only verifying is left. */
  onReturn?: () => void;
}

/** Runs a request on the calling thread. */
export async function run(request: Request, surroundings: Surroundings = {}): Promise<Result> {
  const { problem, instance, epsilon, start } = request;
  const algorithm = problem.algorithms[request.algorithm];
  const [buildModel, method] = await Promise.all([problem.model(), algorithm.load()]);

  surroundings.onStart?.();
  const startedAt = performance.now();
  const limits = new Limits(request.timeLimit, {
    ...surroundings,
    onPoll: () => reporter.poll(),
    onSilence: () => reporter.flush(),
  });
  const model = buildModel(instance);
  const search: Search<unknown> = new Search({
    sense: problem.sense,
    objective: model.objective,
    isWhole: model.scale.precision !== 'real',
    limits,
    epsilon,
    targetGap: algorithm.guarantee === 'gap' ? epsilon : 0,
    random: new Random(request.seed),
    onChange: () => reporter.changed(search.best !== undefined),
  });
  const builder = new ResultBuilder(request, model, search);
  const reporter = new Reporter(builder, surroundings, startedAt);

  search.proveBound(model.bound);
  const startPlan = start === undefined ? undefined : model.toPlan(start);
  if (startPlan !== undefined) search.offer(startPlan);
  try {
    await method(model.data, search, request.parameters);
  } catch (error) {
    if (isFailedAllocation(error)) limits.interrupt('memory');
    else if (!(error instanceof Stopped)) throw error;
    limits.interrupt('time'); // A phase's own deadline unwound the whole algorithm.
  }

  surroundings.onReturn?.();
  const result = builder.build(0, limits.interruption);
  result.stats.seconds = Math.round(1000 * (performance.now() - startedAt)) / 1e6;
  return result;
}

function isFailedAllocation(error: unknown): boolean {
  const wording = /allocation failed|Invalid typed array length: \d|maximum size exceeded/;
  return error instanceof RangeError && wording.test(error.message);
}
