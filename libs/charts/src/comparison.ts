import { asPercent, asSeconds, shortened } from '@bracket/core';
import { extentOf, leftOf, longestLabel, niceScale } from './axes.ts';
import { INK, MUTED, PALETTE } from './colours.ts';
import { framed, MARGIN, text, WIDTH } from './frame.ts';
import { element, hint, type Drawing } from './svg.ts';

export interface ComparedSet {
  label: string;
  meanGap: number | null;
  meanSeconds: number | null;
}

const PITCH = 28;
const LONGEST_LABEL = 34;
/** For the value that follows a bar. */
const VALUE_WIDTH = 80;

const panels = [
  { title: 'mean gap', spell: asPercent, valueOf: ({ meanGap }: ComparedSet) => meanGap },
  { title: 'mean time', spell: asSeconds, valueOf: ({ meanSeconds }: ComparedSet) => meanSeconds },
];

/** A batch's option sets side by side. Shorter is better in both panels, which a narrow picture stacks. */
export function drawComparison(sets: readonly ComparedSet[], width = WIDTH): Drawing {
  const longest = Math.min(LONGEST_LABEL, longestLabel(width, 0.4));
  const left = leftOf(
    sets.map(({ label }) => label),
    longest,
  );
  const isStacked = width < WIDTH;
  const panelWidth = (width - MARGIN - left) / (isStacked ? 1 : panels.length);
  const panelHeight = PITCH * (sets.length + 1);
  const body = panels.flatMap(({ title, spell, valueOf }, panel) => {
    const start = left + (isStacked ? 0 : panel * panelWidth);
    const top = MARGIN + (isStacked ? panel * panelHeight : 0);
    const x = niceScale(
      [0, extentOf(sets.map((set) => valueOf(set) ?? 0))[1]],
      [start, start + panelWidth - VALUE_WIDTH],
    );
    const rows = sets.flatMap((set, row) => {
      const [value, middle] = [valueOf(set), top + PITCH * (row + 1)];
      const said = value === null ? 'none yet' : spell(value);
      const box = {
        x: start,
        y: middle - 9,
        width: Math.max(1, x(value ?? 0) - start),
        height: 18,
        fill: PALETTE[panel],
      };
      return [
        ...(start === left ? [text(shortened(set.label, longest), left - 8, middle, 'end')] : []),
        element('rect', box, hint(`${set.label}: ${title} ${said}`)),
        text(said, start + box.width + 6, middle, 'start', MUTED),
      ];
    });
    return [text(title, start, top, 'start', INK), ...rows];
  });
  return framed({
    description: 'The mean gap and the mean time of each option set',
    width,
    height: MARGIN + panelHeight * (isStacked ? panels.length : 1) - 6,
    body,
    legend: [],
    note: 'Shorter is better.',
  });
}
