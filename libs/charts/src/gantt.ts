import { counted, shortened, type GanttPicture } from '@bracket/core';
import { bottomAxis, extentOf, formatNumber, leftOf, longestLabel, niceScale } from './axes.ts';
import { colouring, PALETTE } from './colours.ts';
import { framed, MARGIN, text } from './frame.ts';
import { element, hint, type Drawing } from './svg.ts';

const MOST_NAMED = 40;
const MOST_LANES = 200;

/** A row for each label, by its first start. Many rows share lanes, in which touching spans are joined. */
export function drawGantt({ spans: given }: GanttPicture, width: number): Drawing {
  const spans = given.toSorted((one, other) => one.start - other.start);
  const labels = [...new Set(spans.map(({ label }) => label))];
  const isNamed = labels.length <= MOST_NAMED;
  const laneCount = Math.min(labels.length, MOST_LANES);
  const lanes = new Map(
    labels.map((label, at) => [label, Math.floor((at * laneCount) / labels.length)]),
  );
  const pitch = isNamed ? Math.max(18, Math.min(34, 320 / laneCount)) : 500 / laneCount;
  const left = isNamed ? leftOf(labels, longestLabel(width)) : 2 * MARGIN;
  const [first, last] = extentOf(spans.flatMap(({ start, end }) => [start, end]));
  const x = niceScale([Math.min(0, first), last], [left, width - 2 * MARGIN]);
  const bottom = MARGIN + pitch * laneCount;
  const { colourOf, legend } = colouring(spans.map(({ group }) => group));

  const boxes: (GanttPicture['spans'][number] & { lane: number; count: number })[] = [];
  const open = new Map<string, (typeof boxes)[number]>();
  for (const span of spans) {
    const lane = lanes.get(span.label) ?? 0;
    const key = `${lane} ${colourOf(span.group)}`;
    const box = open.get(key);
    if (box && x(span.start) - x(box.end) < (isNamed ? 0.5 : 6))
      [box.end, box.count] = [
        Math.max(box.end, span.end),
        box.count + Number(span.label !== box.label),
      ];
    else open.set(key, boxes[boxes.push({ ...span, lane, count: 1 }) - 1]);
  }
  const bars = boxes.map(({ label, start, end, group, lane, count }) => {
    const place = {
      x: x(start),
      y: MARGIN + pitch * (lane + 0.12),
      width: Math.max(1, x(end) - x(start)),
      height: pitch * (isNamed ? 0.76 : 1),
    };
    const name = count > 1 ? `${label} and ${count - 1} more` : label;
    return element(
      'rect',
      { ...place, fill: colourOf(group) },
      hint(`${name}: ${formatNumber(start)} to ${formatNumber(end)}`),
    );
  });
  const names = isNamed
    ? labels.map((label, at) =>
        text(shortened(label, longestLabel(width)), left - 8, MARGIN + pitch * (at + 0.5), 'end'),
      )
    : [];
  const hasPlain = spans.some(({ group }) => group === undefined) && legend.length === 0;
  return framed({
    width,
    description: `A schedule of ${counted(labels.length, 'row')} over time`,
    height: bottom + 48,
    body: [
      ...bottomAxis(x, MARGIN, bottom),
      text('time', (left + width) / 2 - MARGIN, bottom + 34, 'middle'),
      ...names,
      ...bars,
    ],
    legend: hasPlain ? [{ label: 'running', colour: PALETTE[0] }] : legend,
    note: isNamed ? undefined : `${formatNumber(labels.length)} rows, by their first start.`,
  });
}
