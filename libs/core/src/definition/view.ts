import type { Id } from '../input/ids.ts';

/** A solution as plain data for people. Text in it is the user's: whoever shows it escapes it. */
export interface View {
  /** A few sentences in a planner's words. */
  summary: string[];
  tables: Table[];
  picture: Picture;
}

export interface Table {
  title: string;
  columns: string[];
  rows: (string | number | null)[][];
}

export type Picture = CapacityPicture | NetworkPicture | GanttPicture | CurvePicture;

/** Bars that fill up to a capacity: one in all, or one for each period. */
export interface CapacityPicture {
  kind: 'capacity';
  /** What the sizes measure. By default `weight`. */
  axis?: string;
  /** What the legend calls a bar's outline. By default `capacity`. */
  outline?: string;
  bars: {
    label: string;
    capacity: number | undefined;
    parts: { id: Id; size: number; group?: string }[];
  }[];
}

/** Links with a `group` (a level, period or cable) are built; the others are drawn faintly. */
export interface NetworkPicture {
  kind: 'network';
  directed: boolean;
  nodes: { id: Id; x?: number; y?: number; role?: 'root' | 'terminal'; group?: string }[];
  /** `from` and `to` are positions in `nodes`. */
  links: { id: Id; from: number; to: number; group?: string }[];
  legend?: {
    /** For the links without a group. By default `not built`. */
    others?: string;
    /** For the terminals. By default `terminal`. */
    terminal?: string;
    /** The group that was there before and stays. It is grey. */
    kept?: string;
    /** The group that the plan gives up. It is grey, and dashed or hollow. */
    dropped?: string;
  };
}

export interface GanttPicture {
  kind: 'gantt';
  spans: { label: string; start: number; end: number; group?: string }[];
}

/** A Pareto front, or a policy's action as a function of the state. */
export interface CurvePicture {
  kind: 'front' | 'policy';
  axes: [x: string, y: string];
  series: { label: string; points: [x: number, y: number][] }[];
}
