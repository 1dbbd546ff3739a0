import { RatioOrder } from '../ratio-order.ts';
import { StateList } from '../state-list.ts';
import { Completion, tableOf, type Table } from './completion.ts';
import { byWeight } from './dominance.ts';
import type { Task } from './goal.ts';
import { blur, thin } from './narrowing.ts';
import { Trail } from './trail.ts';

/** Without a table the bounds rank states badly, so a list may grow this many widths first. */
const UNGUIDED_WIDTHS = 3;

/**
 * For instances on which LP bounds say little, because what matters is which weights can be reached
 * at all. Dynamic programs of bounded width run over the items by weight, from each end in turn.
 * An optimistic sweep blurs its states and leaves tables that bound what its items can earn in any
 * room; the sweeps from the other end prune by them, and so need less blur for the same width. A
 * realistic sweep keeps the true states with the best bounds. This is the pairing of relaxed and
 * restricted decision diagrams (Bergman, Cire, van Hoeve and Hooker 2016), made two-sided.
 */
export class Sweeps {
  /** States handled so far. */
  work = 0;

  readonly #task: Task;
  readonly #byRatio: Int32Array;
  /** In the order of the next sweep. */
  readonly #items: Int32Array;
  /** At k, a table of the last k of `#items`, where there was room for one. */
  #tables: (Table | undefined)[] = [];

  constructor(task: Task) {
    this.#task = task;
    this.#byRatio = new RatioOrder(task.knapsack, task.limits).sorted();
    this.#items = byWeight(task);
  }

  /** Proves a bound, and turns round. */
  sweepOptimistically(width: number): void {
    const { goal, limits, tuning } = this.#task;
    const list = new StateList(limits);
    const completion = new Completion(this.#task, this.#byRatio);
    const tables: (Table | undefined)[] = [];
    const count = this.#items.length;
    let [grain, tableRoom] = [1, 0];
    for (let step = 0; step < count && !goal.isClosed; step++) {
      const surplus = this.#decide(step, 0, list, completion);
      this.#tables[count - 1 - step] = undefined;
      goal.proveRemainder(goal.need + Math.floor(surplus));
      if (list.size > width) grain = blur(list, width, grain);
      tableRoom += tuning.tableStates / count;
      if (list.size > tableRoom) continue;
      tableRoom -= list.size;
      tables[step + 1] = tableOf(list);
    }
    this.#tables = tables;
    this.#items.reverse();
  }

  /** Looks for a solution. It is the best one if no state with a higher bound had to go. */
  sweepRealistically(width: number): void {
    const { goal, limits } = this.#task;
    if (goal.isClosed) return;
    const { need } = goal;
    const list = new StateList(limits);
    const trail = new Trail(list, this.#task);
    const completion = new Completion(this.#task, this.#byRatio);
    const count = this.#items.length;
    let lostSurplus = -1;
    for (let step = 0; step < count && list.size > 0; step++) {
      this.#decide(step, trail.decide(this.#items[step]), list, completion);
      const widest = this.#tables[count - 1 - step] ? width : UNGUIDED_WIDTHS * width;
      if (list.size > widest) lostSurplus = Math.max(lostSurplus, thin(list, widest, completion));
    }
    if (list.size > 0) {
      const picks = new Int32Array(trail.picksOf(list.size - 1));
      goal.offer(list.profitAt(list.size - 1), () => picks);
    }
    goal.proveRemainder(need + Math.floor(lostSurplus));
  }

  /** Gives the largest surplus of any state. */
  #decide(step: number, tag: number, list: StateList, completion: Completion): number {
    const { profits, weights, capacity } = this.#task.knapsack;
    const item = this.#items[step];
    const left = this.#items.length - 1 - step;
    list.branch(weights[item], profits[item], tag, capacity);
    completion.decide(item);
    this.work += list.size + left / 4;
    return completion.prune(list, this.#tables[left]);
  }
}
