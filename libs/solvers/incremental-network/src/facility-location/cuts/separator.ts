import { sumAt, sumOf, type Limits } from '@bracket/core';
import type { Row } from '@bracket/mip';
import type { Task } from '../task.ts';
import { FlowNetwork, type Point } from './connectivity.ts';
import {
  coverWithout,
  customerCover,
  exactCover,
  fewestCustomers,
  greedyCover,
  type SiteCover,
} from './covers.ts';
import type { Columns } from './formulation.ts';
import { fewestSites, liftedCuts } from './lifting.ts';

/** The families of inequalities in use, by the paper's numbers. */
export interface Families {
  /** (10) */
  siteCuts?: boolean;
  /** (12) */
  customerCuts?: boolean;
  /** (13) to (16) */
  covers?: boolean;
  /** Whether (13) is separated by the MIP (19). */
  exactCovers?: boolean;
  /** (17) and (18) */
  coverCuts?: boolean;
  /** (21), (27) and (29) */
  lifting?: boolean;
}

/** Each pooled cover costs a maximum flow in every round, so the oldest are forgotten. */
const POOL_SIZE = 40;
/** Covers whose sites add up to less than this are worth lifting. */
const NEARLY_TIGHT = 1.5;

export type Networks = Record<'sites' | 'customers', FlowNetwork>;

export function networksOf(task: Task, limits: Limits): Networks {
  return {
    sites: new FlowNetwork(task, 'sites', limits),
    customers: new FlowNetwork(task, 'customers', limits),
  };
}

/** Finds one period's cuts. */
export class PeriodSeparator {
  readonly #task: Task;
  readonly #need: number;
  readonly #columns: Columns;
  readonly #families: Families;
  readonly #networks: Networks;
  readonly #limits: Limits;
  readonly #scores: Record<keyof Networks, Float64Array>;
  readonly #pools = { sites: new Map<string, number[]>(), customers: new Map<string, number[]>() };
  #latest: SiteCover | undefined;

  constructor(
    task: Task,
    need: number,
    columns: Columns,
    families: Families,
    networks: Networks,
    limits: Limits,
  ) {
    this.#task = task;
    this.#need = need;
    this.#columns = columns;
    this.#families = families;
    this.#networks = networks;
    this.#limits = limits;
    this.#scores = {
      sites: new Float64Array(task.linksOfSite.length),
      customers: new Float64Array(task.demands.length),
    };
  }

  /** (14) and (15), which belong in the model. */
  cardinalities(): Row[] {
    const task = this.#task;
    const all = coverWithout(task, new Set(), this.#need);
    if (!all || !this.#families.covers) return [];
    return [
      this.#atLeast('customers', [...task.demands.keys()], fewestCustomers(task, this.#need)),
      this.#atLeast('sites', all.sites, fewestSites(task, all, 0, this.#limits)),
    ];
  }

  connect(point: Point): void {
    const { siteCuts, customerCuts } = this.#families;
    for (const kind of ['sites', 'customers'] as const) {
      if (kind === 'sites' ? !siteCuts : !customerCuts) continue;
      this.#networks[kind].separateEach(
        point,
        this.#columns,
        this.#columns[kind],
        this.#scores[kind],
      );
    }
  }

  cover(point: Point): void {
    const { covers, exactCovers, coverCuts } = this.#families;
    if (!covers) return;
    const [task, need, limits] = [this.#task, this.#need, this.#limits];
    const inUse = this.#valuesOf('sites', point);
    this.#latest = exactCovers
      ? exactCover(task, inUse, need, limits)
      : greedyCover(task, inUse, need);
    const found = {
      sites: this.#latest?.sites,
      customers: customerCover(task, this.#valuesOf('customers', point), need, limits),
    };
    for (const kind of ['sites', 'customers'] as const) {
      const [cover, pool] = [found[kind], this.#pools[kind]];
      if (!cover) continue;
      point.addCut(this.#atLeast(kind, cover, 1));
      if (!coverCuts) continue;
      pool.set(cover.join(), cover);
      if (pool.size > POOL_SIZE) pool.delete([...pool.keys()][0]);
      for (const pooled of pool.values())
        this.#networks[kind].separateCover(point, this.#columns, pooled);
    }
  }

  /** At a whole point: (16) for the unserved, if the coverage is missed by less than the LP can see. */
  enforceCoverage(point: Point): void {
    const { demands } = this.#task;
    const served = this.#valuesOf('customers', point);
    const unserved = [...demands.keys()].filter((at) => served[at] < 0.5 && demands[at] > 0);
    if (sumOf(demands) - sumAt(demands, unserved) < this.#need)
      point.addCut(this.#atLeast('customers', unserved, 1));
  }

  /** Lifts the cover that `cover` has just found. */
  lift(point: Point): void {
    const cover = this.#latest;
    if (!cover || !this.#families.lifting) return;
    const inUse = this.#valuesOf('sites', point);
    if (sumAt(inUse, cover.sites) >= NEARLY_TIGHT) return;
    const served = this.#valuesOf('customers', point);
    for (const cut of liftedCuts(this.#task, cover, this.#columns, served, this.#limits))
      point.addCut(cut);
  }

  #valuesOf(kind: keyof Networks, { values }: Point): Float64Array {
    return values.subarray(this.#columns[kind], this.#columns[kind] + this.#scores[kind].length);
  }

  #atLeast(kind: keyof Networks, things: number[], lower: number): Row {
    return { columns: things.map((thing) => this.#columns[kind] + thing), lower };
  }
}
