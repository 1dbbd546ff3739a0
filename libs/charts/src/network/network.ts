import { counted, type NetworkPicture } from '@bracket/core';
import { extentOf, formatNumber } from '../axes.ts';
import { colouring, FAINT, GREY, INK, MUTED, spread, type LegendEntry } from '../colours.ts';
import { framed, symbol } from '../frame.ts';
import { hint, type Drawing } from '../svg.ts';
import { placesOf, type Places } from './layout.ts';
import { drawLines, MOST_SINGLE, type Segment } from './lines.ts';
import { namesOf } from './names.ts';

type Node = NetworkPicture['nodes'][number];

const [TALLEST, BORDER] = [540, 44];
const MOST_MERGED = { built: 40_000, others: 6000 };

export function drawNetwork(picture: NetworkPicture, width: number): Drawing {
  const { nodes, links, directed } = picture;
  const { others = 'not built', terminal = 'terminal', kept, dropped } = picture.legend ?? {};
  const { places, height } = fitted(placesOf(picture), width);
  const segments = links.flatMap((link): Segment[] => {
    const [start, end] = [places[link.from], places[link.to]];
    return start && end ? [{ ...link, x1: start.x, y1: start.y, x2: end.x, y2: end.y }] : [];
  });
  const faint = segments.filter(({ group }) => group === undefined);
  const givenUp = segments.filter(({ group }) => group !== undefined && group === dropped);
  const built = segments.filter(({ group }) => group !== undefined && group !== dropped);
  const placed = nodes.flatMap((node, at) => (places[at] ? [{ ...node, ...places[at] }] : []));
  const notable = placed.filter(({ role, group }) => role !== undefined || group !== undefined);
  const size = sizeAmong(placed.length);
  // A small plan stands out from a large network.
  const boldSize = Math.max(
    size,
    Math.min(4, sizeAmong(Math.max(notable.length, built.length / 4))),
  );

  const linkGroups = new Set(segments.map(({ group }) => group));
  const groups = new Set([...linkGroups, ...placed.map(({ group }) => group)]);
  const greys = [kept, dropped].filter((group) => group !== undefined && groups.delete(group));
  const { colourOf, legend } = colouring(groups);
  const styleOf = (group?: string): LegendEntry => {
    if (group === undefined) return { label: others, colour: FAINT };
    if (group === dropped) return { label: group, colour: GREY, dashes: '3 5' };
    return { label: group, colour: group === kept ? GREY : colourOf(group) };
  };
  const markOf = ({ role, group }: Pick<Node, 'role' | 'group'>): Omit<LegendEntry, 'label'> => {
    const plain = group !== undefined && group === dropped ? 'ring' : 'circle';
    return {
      shape: role === 'root' ? 'diamond' : role === 'terminal' ? 'square' : plain,
      colour: group !== undefined ? styleOf(group).colour : role ? INK : GREY,
    };
  };
  const roleNames = { root: 'root', terminal };

  const nameOf = ({ id, from, to }: Segment) =>
    `${id}: ${nodes[from].id} ${directed ? '→' : '–'} ${nodes[to].id}`;
  const thin = { most: MOST_MERGED.others, thickness: Math.min(1.5, size / 2), head: 0 };
  const thick = {
    most: MOST_MERGED.built,
    thickness: Math.max(1, boldSize / 2),
    head: directed ? size : 0,
  };

  const roots = notable.filter(({ role }) => role === 'root');
  const marked =
    placed.length <= MOST_SINGLE ? placed : [...spread(notable, MOST_SINGLE), ...roots];
  const marks = marked.map(({ id, x, y, role, group }) => {
    const own = role === 'root' ? Math.max(6, 1.2 * size) : role || group ? boldSize : 0.7 * size;
    const mark = symbol(markOf({ role, group }), x, y, own);
    const words = [id, role && roleNames[role], group].filter((word) => word !== undefined);
    mark.children.push(hint(words.join(', ')));
    return mark;
  });

  const listed = [...legend.map(({ label }) => label), ...greys];
  if (faint.length > 0) listed.push(undefined);
  const roles = (['root', 'terminal'] as const).filter((role) =>
    placed.some((node) => node.role === role),
  );
  const isSummary =
    marked.length < nodes.length || Math.max(built.length, faint.length) > MOST_SINGLE;
  return framed({
    width,
    description: `A network of ${counted(nodes.length, 'node')}, with ${built.length} of ${counted(links.length, 'link')} in the plan`,
    height,
    body: [
      ...drawLines(faint, { ...thin, styleOf, nameOf }),
      ...drawLines(givenUp, { ...thin, styleOf, nameOf }),
      ...drawLines(built, { ...thick, styleOf, nameOf }),
      ...marks,
      ...namesOf(placed, size),
    ],
    legend: [
      ...listed.map((group): LegendEntry => ({
        ...styleOf(group),
        shape: linkGroups.has(group) ? 'line' : markOf({ group }).shape,
      })),
      ...roles.map((role) => ({ label: roleNames[role], ...markOf({ role }), colour: MUTED })),
    ],
    note: isSummary
      ? `Summarised from ${formatNumber(nodes.length)} nodes and ${formatNumber(links.length)} links, of which ${formatNumber(built.length)} are in the plan.`
      : undefined,
  });
}

/** Half the width of a mark, in pixels. */
function sizeAmong(count: number): number {
  return Math.max(1.2, Math.min(7, 60 / Math.sqrt(count + 1)));
}

/** In pixels, with the same scale on both axes. */
function fitted(places: Places, width: number): { places: Places; height: number } {
  const known = places.filter((place) => place !== undefined);
  const [[left, right], [top, bottom]] = [
    extentOf(known.map(({ x }) => x)),
    extentOf(known.map(({ y }) => y)),
  ];
  const tallest = Math.min(TALLEST, 220 + 20 * known.length) - 2 * BORDER;
  const fitting = Math.min((0.9 * width - 2 * BORDER) / (right - left), tallest / (bottom - top));
  const scale = Number.isFinite(fitting) ? fitting : 0;
  const start = (width - scale * (right - left)) / 2;
  return {
    places: places.map(
      (place) =>
        place && { x: start + scale * (place.x - left), y: BORDER + scale * (place.y - top) },
    ),
    height: 2 * BORDER + scale * (bottom - top),
  };
}
