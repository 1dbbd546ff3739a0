import type { Picture } from '@bracket/core';
import { drawCapacity } from './capacity.ts';
import { drawCurves } from './curves.ts';
import { WIDTH } from './frame.ts';
import { drawGantt } from './gantt.ts';
import { drawNetwork } from './network/network.ts';
import type { Drawing } from './svg.ts';

export { drawComparison } from './comparison.ts';
export { WIDTH } from './frame.ts';
export { drawProgress } from './progress.ts';
export { toSvg, type Drawing } from './svg.ts';

export function drawPicture(picture: Picture, width = WIDTH): Drawing {
  switch (picture.kind) {
    case 'capacity':
      return drawCapacity(picture, width);
    case 'network':
      return drawNetwork(picture, width);
    case 'gantt':
      return drawGantt(picture, width);
    case 'front':
    case 'policy':
      return drawCurves(picture, width);
  }
}
