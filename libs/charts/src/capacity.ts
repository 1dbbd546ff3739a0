import { counted, shortened, sumOf, type CapacityPicture } from '@bracket/core';
import { bottomAxis, extentOf, formatNumber, leftOf, longestLabel, niceScale } from './axes.ts';
import { colouring, INK, PAPER, PALETTE, spread } from './colours.ts';
import { framed, LETTER_WIDTH, MARGIN, text } from './frame.ts';
import { element, hint, type Drawing } from './svg.ts';

type Part = CapacityPicture['bars'][number]['parts'][number];

const MOST_BARS = 30;
/** In pixels. Narrower parts are drawn as one. */
const NARROWEST = 5;
/** In letters. A name is left out rather than cut shorter, and a number is never cut. */
const SHORTEST_NAME = 7;

export function drawCapacity(
  { bars: all, axis = 'weight', outline = 'capacity' }: CapacityPicture,
  width: number,
): Drawing {
  const bars = spread(all, MOST_BARS).map((bar) => ({
    ...bar,
    used: sumOf(bar.parts.map(({ size }) => size)),
  }));
  const left = leftOf(
    bars.map(({ label }) => label),
    longestLabel(width),
  );
  const x = niceScale(
    [0, extentOf(bars.flatMap(({ capacity, used }) => [capacity ?? 0, used]))[1]],
    [left, width - 2 * MARGIN],
  );
  const pitch = Math.max(20, Math.min(64, 320 / bars.length));
  const [thickness, bottom] = [0.75 * pitch, MARGIN + pitch * bars.length];
  const { colourOf, legend } = colouring(
    bars.flatMap(({ parts }) => parts.map(({ group }) => group)),
  );

  const rows = bars.flatMap(({ label, capacity, parts, used }, row) => {
    const y = MARGIN + row * pitch + (pitch - thickness) / 2;
    let filled = 0;
    const pieces = merged(parts, x.invert(left + NARROWEST)).flatMap(({ id, size, group }) => {
      const [start, end] = [x(filled), x((filled += size))];
      const [name, fill] = [String(id), colourOf(group)];
      const box = element(
        'rect',
        { x: start, y, width: end - start, height: thickness, fill, stroke: PAPER },
        hint(`${name}: ${formatNumber(size)}`),
      );
      const room = Math.floor((end - start - 8) / LETTER_WIDTH);
      const fits =
        room >= (/^\d/.test(name) ? name.length : Math.min(name.length, SHORTEST_NAME)) &&
        legend.length <= PALETTE.length - 2;
      const caption = text(
        shortened(name, room),
        (start + end) / 2,
        y + thickness / 2,
        'middle',
        fill === PALETTE[0] ? PAPER : '#000000',
      );
      caption.attributes['pointer-events'] = 'none';
      return fits ? [box, caption] : [box];
    });
    const heading = text(shortened(label, longestLabel(width)), left - 8, y + thickness / 2, 'end');
    if (capacity === undefined) return [heading, ...pieces];
    const whole = { x: left, y, width: x(capacity) - left, height: thickness };
    return [
      heading,
      element(
        'rect',
        { ...whole, fill: PAPER },
        hint(`${label}: ${formatNumber(used)} of ${formatNumber(capacity)}`),
      ),
      ...pieces,
      element('rect', { ...whole, fill: 'none', stroke: INK, 'stroke-width': 1.5 }),
    ];
  });
  return framed({
    width,
    description: `How full the capacity is, in ${counted(bars.length, 'bar')}`,
    height: bottom + 48,
    body: [
      ...bottomAxis(x, MARGIN, bottom),
      text(axis, (left + width) / 2 - MARGIN, bottom + 34, 'middle'),
      ...rows,
    ],
    legend: [
      ...(legend.length > 0 ? legend : [{ label: 'used', colour: PALETTE[0] }]),
      ...(bars.some(({ capacity }) => capacity !== undefined)
        ? [{ label: outline, colour: INK, shape: 'outline' } as const]
        : []),
    ],
    note:
      bars.length < all.length
        ? `${bars.length} of ${all.length} bars are shown, evenly spaced.`
        : undefined,
  });
}

/** Each group's parts that are smaller than `least` become one, after its others. */
function merged(parts: readonly Part[], least: number): Part[] {
  const groups = new Map<string | undefined, { large: Part[]; small: Part[] }>();
  for (const part of parts) {
    const own = groups.get(part.group) ?? { large: [], small: [] };
    groups.set(part.group, own);
    (part.size >= least ? own.large : own.small).push(part);
  }
  return [...groups].flatMap(([group, { large, small }]) =>
    small.length <= 1
      ? [...large, ...small]
      : [
          ...large,
          {
            id: `${formatNumber(small.length)} small ones`,
            size: sumOf(small.map(({ size }) => size)),
            group,
          },
        ],
  );
}
