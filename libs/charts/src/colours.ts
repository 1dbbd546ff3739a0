import { scaleLinear } from 'd3-scale';

/** Okabe and Ito's, which stay apart in all common kinds of colour blindness. */
export const PALETTE = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#000000',
];
export const [INK, MUTED, GREY, FAINT, PAPER] = [
  '#1b2430',
  '#566273',
  '#8a94a3',
  '#d5dae1',
  '#ffffff',
];

/** Falls evenly in lightness, so its order shows without colour too. */
const ramp = scaleLinear<string>([0, 0.33, 0.67, 1], ['#440154', '#31688e', '#35b779', '#d8c61b']);

export interface LegendEntry {
  label: string;
  colour: string;
  shape?: 'square' | 'line' | 'circle' | 'ring' | 'diamond' | 'outline';
  /** Of a line, as SVG takes them. */
  dashes?: string | undefined;
}

/** A colour for each group. Many groups get a ramp, and the legend names some along it. */
export function colouring(
  names: Iterable<string | undefined>,
  shape: LegendEntry['shape'] = 'square',
) {
  const groups = [...new Set(names)].filter((name) => name !== undefined);
  groups.sort(new Intl.Collator('en', { numeric: true }).compare);
  const colourAt = (at: number) =>
    groups.length <= PALETTE.length ? PALETTE[at] : ramp(at / (groups.length - 1));
  const colours = new Map(groups.map((name, at) => [name, colourAt(at)]));
  const colourOf = (name: string | undefined) => colours.get(name ?? '') ?? PALETTE[0];
  const legend = spread(groups, PALETTE.length).map((label): LegendEntry => ({
    label,
    colour: colourOf(label),
    shape,
  }));
  return { colourOf, legend };
}

/** At most `most` of the things, evenly spaced, with the first and the last. */
export function spread<Thing>(things: readonly Thing[], most: number): Thing[] {
  if (things.length <= most) return [...things];
  return Array.from(
    { length: most },
    (_, at) => things[Math.round((at * (things.length - 1)) / (most - 1))],
  );
}
