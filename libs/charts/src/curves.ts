import { shortened, sumOf, type CurvePicture } from '@bracket/core';
import { bottomAxis, extentOf, formatNumber, leftOf, niceScale, tickLabels } from './axes.ts';
import { colouring, FAINT, MUTED, spread } from './colours.ts';
import { framed, MARGIN, text } from './frame.ts';
import { element, hint, type Drawing } from './svg.ts';

export type Point = readonly [x: number, y: number];

interface Plot {
  description: string;
  axes: readonly [string, string];
  series: readonly { label: string; points: readonly Point[] }[];
  /** How the points are joined. */
  line: 'none' | 'straight' | 'steps';
  height: number;
  note?: string | undefined;
}

const MOST_SERIES = 7;
/** More, of a curve that goes up and down, would fill the plot. */
const MOST_JOINED = 250;
const MOST_MARKERS = 1500;
const DASHES = [undefined, '7 4', '2 3'];

export function drawCurves({ kind, axes, series }: CurvePicture, width: number): Drawing {
  const line = kind === 'front' ? 'none' : 'straight';
  const isCrowded = kind === 'policy' && series.some(({ points }) => points.length > MOST_JOINED);
  return drawPlot(
    {
      description: `A ${kind}: ${axes[1]} against ${axes[0]}`,
      axes,
      series: isCrowded
        ? series.map(({ label, points }) => ({ label, points: averaged(points) }))
        : series,
      line,
      height: Math.min(420, width),
      note: isCrowded
        ? `Neighbouring points are averaged, down to ${MOST_JOINED} for each curve.`
        : undefined,
    },
    width,
  );
}

function averaged(points: readonly Point[]): Point[] {
  const count = Math.min(points.length, MOST_JOINED);
  const startOf = (at: number) => Math.floor((at * points.length) / count);
  return Array.from({ length: count }, (_, at) => {
    const run = points.slice(startOf(at), startOf(at + 1));
    const mean = (axis: 0 | 1) => sumOf(run.map((point) => point[axis])) / run.length;
    return [mean(0), mean(1)];
  });
}

export function drawPlot(
  { description, axes, series: all, line, height, note }: Plot,
  width: number,
): Drawing {
  const series = spread(all, MOST_SERIES);
  const points = series.flatMap((own) => own.points);
  const [top, bottom] = [MARGIN + 18, height - 50];
  const y = niceScale(extentOf(points.map((point) => point[1])), [bottom, top]);
  const ticks = tickLabels(y, 5);
  const left = leftOf(
    ticks.map(([, label]) => label),
    20,
  );
  const [first, last] = extentOf(points.map((point) => point[0]));
  const x = niceScale([line === 'steps' ? 0 : first, last], [left + 8, width - 2 * MARGIN]);
  const { colourOf, legend } = colouring(
    series.map(({ label }) => label),
    line === 'none' ? 'circle' : 'line',
  );

  const dashesOf = (label: string) =>
    DASHES[series.findIndex((entry) => entry.label === label) % DASHES.length];
  const isWhole = points.every(([across]) => Number.isInteger(across)) && first < last;

  const shapes = series.flatMap(({ label, points: own }) => {
    // One point for each pixel is all that can be seen.
    const visible = [
      ...new Map(
        own.map((point) => [`${Math.round(x(point[0]))} ${Math.round(y(point[1]))}`, point]),
      ).values(),
    ];
    const colour = colourOf(label);
    const moves = spread(visible, 4 * width).map(([a, b], step) => {
      const [across, up] = [x(a).toFixed(1), y(b).toFixed(1)];
      return step === 0
        ? `M${across} ${up}`
        : line === 'steps'
          ? `H${across}V${up}`
          : `L${across} ${up}`;
    });
    const stroke = {
      fill: 'none',
      stroke: colour,
      'stroke-width': 2,
      'stroke-dasharray': dashesOf(label),
    };
    const marked =
      line === 'none' ? spread(visible, MOST_MARKERS) : visible.length <= 40 ? visible : [];
    const radius = marked.length > 100 ? 2 : line === 'none' ? 4.5 : 3;
    const markers = marked.map(([a, b]) =>
      element(
        'circle',
        { cx: x(a), cy: y(b), r: radius, fill: colour },
        hint(`${label}: ${axes[0]} ${formatNumber(a)}, ${axes[1]} ${formatNumber(b)}`),
      ),
    );
    return line === 'none'
      ? markers
      : [element('path', { d: moves.join(''), ...stroke }, hint(label)), ...markers];
  });
  const grid = ticks.flatMap(([at, label]) => [
    element('line', { x1: left + 8, x2: width - 2 * MARGIN, y1: at, y2: at, stroke: FAINT }),
    text(label, left, at, 'end', MUTED),
  ]);
  const titles = [
    text(shortened(axes[0], 80), (left + width) / 2 - MARGIN, bottom + 34, 'middle'),
    text(shortened(axes[1], 80), MARGIN, MARGIN - 2),
  ];
  return framed({
    width,
    description,
    height,
    body: [...grid, ...bottomAxis(x, top, bottom, isWhole), ...titles, ...shapes],
    legend: legend.map((entry) => ({ ...entry, dashes: dashesOf(entry.label) })),
    note:
      series.length < all.length
        ? `${series.length} of ${all.length} curves are shown, evenly spaced.`
        : note,
  });
}
