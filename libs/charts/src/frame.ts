import { shortened } from '@bracket/core';
import { INK, MUTED, PAPER, type LegendEntry } from './colours.ts';
import { element, type Drawing } from './svg.ts';

/** In pixels, unless the caller has less room. */
export const WIDTH = 800;
export const MARGIN = 20;
const LINE = 22;
/** Of a letter, on average. */
export const LETTER_WIDTH = 7;

export interface Parts {
  /** What it shows, for those who cannot see it. */
  description: string;
  width: number;
  height: number;
  body: Drawing[];
  legend: LegendEntry[];
  /** What was left out or merged. */
  note?: string | undefined;
}

export function framed({ description, width, height, body, legend, note }: Parts): Drawing {
  let [x, y] = [MARGIN, height + LINE / 2];
  const keys = legend.flatMap((entry) => {
    const label = shortened(entry.label, 40);
    const room = 46 + (LETTER_WIDTH + 0.5) * label.length;
    if (x > MARGIN && x + room > width) [x, y] = [MARGIN, y + LINE];
    x += room;
    return [symbol(entry, x - room + 10, y), text(label, x - room + 26, y)];
  });
  if (legend.length === 0 && note) y -= LINE;
  for (const line of linesOf(note ?? '', width))
    keys.push(text(line, MARGIN, (y += LINE), 'start', MUTED));
  const total = y + LINE;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${total}`,
    width,
    height: total,
    role: 'img',
    'aria-label': description,
  };
  const font = { 'font-family': 'system-ui, sans-serif', 'font-size': 13 };
  return element(
    'svg',
    { ...attributes, ...font },
    element('rect', { width, height: total, fill: PAPER }),
    body,
    keys,
  );
}

function linesOf(sentence: string, width: number): string[] {
  const letters = Math.floor((width - 2 * MARGIN) / LETTER_WIDTH);
  return sentence.match(new RegExp(String.raw`\S.{0,${letters - 1}}(?= |$)`, 'g')) ?? [];
}

export function symbol(
  { colour, shape, dashes }: Omit<LegendEntry, 'label'>,
  x: number,
  y: number,
  size = 6,
): Drawing {
  if (shape === 'line')
    return element('line', {
      x1: x - 11,
      x2: x + 11,
      y1: y,
      y2: y,
      stroke: colour,
      'stroke-width': 3,
      'stroke-dasharray': dashes,
    });
  if (shape === 'circle') return element('circle', { cx: x, cy: y, r: size, fill: colour });
  if (shape === 'ring')
    return element('circle', {
      cx: x,
      cy: y,
      r: size - 0.5,
      fill: PAPER,
      stroke: colour,
      'stroke-width': Math.min(2, size / 2),
    });
  const paint = shape === 'outline' ? { fill: 'none', stroke: colour } : { fill: colour };
  const transform = shape === 'diamond' ? `rotate(45 ${x.toFixed(1)} ${y.toFixed(1)})` : undefined;
  return element('rect', {
    x: x - size,
    y: y - size,
    width: 2 * size,
    height: 2 * size,
    transform,
    ...paint,
  });
}

export function text(content: string, x: number, y: number, anchor = 'start', fill = INK): Drawing {
  return element('text', { x, y: y + 4.5, 'text-anchor': anchor, fill }, content);
}
