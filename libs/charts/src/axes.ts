import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { FAINT, MUTED } from './colours.ts';
import { LETTER_WIDTH, MARGIN, text } from './frame.ts';
import { element, type Drawing } from './svg.ts';

type Scale = ScaleLinear<number, number>;

export function extentOf(values: Iterable<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return least <= most ? [least, most] : [0, 1];
}

export function niceScale([least, most]: [number, number], range: [number, number]): Scale {
  const spare = most > least ? 0 : Math.abs(most) / 10 || 1;
  return scaleLinear([least === 0 ? 0 : least - spare, most + spare], range).nice(6);
}

export function formatNumber(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-4
    ? value.toExponential(2)
    : value.toLocaleString('en', { maximumSignificantDigits: 12 });
}

/** `isWhole` is for what is counted, such as periods, which have no tick between two numbers. */
export function tickLabels(
  scale: Scale,
  count: number,
  isWhole = false,
): [at: number, label: string][] {
  const ticks = scale.ticks(count).filter((tick) => !isWhole || Number.isInteger(tick));
  const short = ticks.map((tick) =>
    tick.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 4 }),
  );
  const isShort =
    new Set(short).size === ticks.length && ticks.some((tick) => Math.abs(tick) >= 1e6);
  return ticks.map((tick, at) => [scale(tick), isShort ? short[at] : formatNumber(tick)]);
}

/** Grid lines from `top` to `bottom`, with their values below. */
export function bottomAxis(scale: Scale, top: number, bottom: number, isWhole = false): Drawing[] {
  const ticks = tickLabels(scale, 6, isWhole);
  const widest = LETTER_WIDTH * Math.max(...ticks.map(([, label]) => label.length + 2));
  const stride = ticks.length > 1 ? Math.ceil(widest / (ticks[1][0] - ticks[0][0])) : 1;
  return ticks.flatMap(([x, label], at) => [
    element('line', { x1: x, x2: x, y1: top, y2: bottom, stroke: FAINT }),
    ...(at % stride === 0 ? [text(label, x, bottom + 14, 'middle', MUTED)] : []),
  ]);
}

/** The letters that a row's label may have, so that it takes only `share` of the width from the plot. */
export function longestLabel(width: number, share = 0.25): number {
  return Math.floor((share * width) / LETTER_WIDTH);
}

/** Where a plot starts, to the right of its rows' labels. */
export function leftOf(labels: readonly string[], longest: number): number {
  return (
    MARGIN +
    8 +
    LETTER_WIDTH * labels.reduce((most, { length }) => Math.max(most, Math.min(length, longest)), 0)
  );
}
