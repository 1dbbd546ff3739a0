import { shortened, type NetworkPicture } from '@bracket/core';
import { PAPER } from '../colours.ts';
import { LETTER_WIDTH, text } from '../frame.ts';
import { type Drawing } from '../svg.ts';

type PlacedNode = NetworkPicture['nodes'][number] & { x: number; y: number };

const MOST_NAMED = 60;
const LONGEST_NAME = 16;
const LETTER_HEIGHT = 13;

/** Names above marks of this size. One that would cover another is left out, and roots and terminals go first. */
export function namesOf(nodes: readonly PlacedNode[], size: number): Drawing[] {
  if (nodes.length > MOST_NAMED) return [];
  const written: { name: string; x: number; y: number }[] = [];
  for (const { id, x, y } of nodes.toSorted(
    (one, other) => Number(!one.role) - Number(!other.role),
  )) {
    const name = shortened(String(id), LONGEST_NAME);
    const covers = written.some(
      (other) =>
        Math.abs(other.y - y) < LETTER_HEIGHT &&
        Math.abs(other.x - x) < (LETTER_WIDTH * (other.name.length + name.length + 2)) / 2,
    );
    if (!covers) written.push({ name, x, y });
  }
  return written.map(({ name, x, y }) => {
    const label = text(name, x, y - size - 11, 'middle');
    Object.assign(label.attributes, { stroke: PAPER, 'stroke-width': 3, 'paint-order': 'stroke' });
    return label;
  });
}
