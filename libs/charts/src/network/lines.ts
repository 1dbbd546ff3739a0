import type { NetworkPicture } from '@bracket/core';
import { spread } from '../colours.ts';
import { element, hint, type Drawing } from '../svg.ts';

/** A link with the places of its ends. */
export type Segment = NetworkPicture['links'][number] & Record<'x1' | 'y1' | 'x2' | 'y2', number>;

export interface Layer {
  /** How many segments may be left after merging. */
  most: number;
  thickness: number;
  /** The size of the arrow heads, or 0 for none. */
  head: number;
  styleOf: (group?: string) => { label: string; colour: string; dashes?: string | undefined };
  nameOf: (segment: Segment) => string;
}

/** Up to this many nodes or links, each is an element with a hint of its own. */
export const MOST_SINGLE = 1500;
/** In pixels of line. More would fill the picture, so the longest links are left out first. */
const MOST_INK = 120_000;

export function drawLines(segments: Segment[], layer: Layer): Drawing[] {
  if (segments.length > MOST_SINGLE) return mergedLines(withinInk(segments), layer);
  return segments.map((segment) =>
    line(pathOf(segment, layer.head), segment.group, layer, `${layer.nameOf(segment)}, `),
  );
}

function line(d: string, group: string | undefined, layer: Layer, name = ''): Drawing {
  const { label, colour, dashes } = layer.styleOf(group);
  const stroke = {
    stroke: colour,
    'stroke-width': layer.thickness,
    'stroke-dasharray': dashes,
    'stroke-linecap': 'round',
  };
  return element('path', { d, ...stroke, fill: 'none' }, hint(name + label));
}

/** With an arrow head of this size in its middle. */
function pathOf({ x1, y1, x2, y2 }: Segment, head: number): string {
  const point = (x: number, y: number) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const line = `M${point(x1, y1)}L${point(x2, y2)}`;
  if (head === 0) return line;
  const [x, y, angle] = [0.4 * x1 + 0.6 * x2, 0.4 * y1 + 0.6 * y2, Math.atan2(y2 - y1, x2 - x1)];
  const barb = (turn: number) =>
    point(x - 1.6 * head * Math.cos(angle + turn), y - 1.6 * head * Math.sin(angle + turn));
  return `${line}M${barb(0.5)}L${point(x, y)}L${barb(-0.5)}`;
}

function withinInk(segments: Segment[]): Segment[] {
  const lengthOf = ({ x1, y1, x2, y2 }: Segment) => Math.abs(x2 - x1) + Math.abs(y2 - y1);
  let ink = 0;
  return segments
    .toSorted((one, other) => lengthOf(one) - lengthOf(other))
    .filter((segment) => (ink += lengthOf(segment)) <= MOST_INK);
}

/** One path for each colour, on a grid that coarsens until few enough distinct segments are left. */
function mergedLines(segments: Segment[], layer: Layer): Drawing[] {
  const { most, styleOf } = layer;
  const paths = new Map<string, { group: string | undefined; moves: Set<string> }>();
  const cell = Math.min(4, Math.ceil(Math.sqrt(segments.length / most)));
  const snap = (value: number) => cell * Math.round(value / cell);
  for (const { x1, y1, x2, y2, group } of segments) {
    const { colour } = styleOf(group);
    const own = paths.get(colour) ?? { group, moves: new Set() };
    paths.set(colour, own);
    own.moves.add(`M${snap(x1)} ${snap(y1)}l${snap(x2) - snap(x1)} ${snap(y2) - snap(y1)}`);
  }
  const total = [...paths.values()].reduce((sum, { moves }) => sum + moves.size, 0);
  return Array.from(paths.values(), ({ group, moves }) => {
    const kept = spread([...moves], Math.max(2, Math.ceil((moves.size * most) / total)));
    return line(kept.join(''), group, layer);
  });
}
