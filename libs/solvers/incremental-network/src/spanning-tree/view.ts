import type { View } from '@bracket/core';
import { Network, networkPicture } from '@bracket/graph';
import type { Solution } from '../exchanges/schema.ts';
import { NEVER } from '../exchanges/timeline.ts';
import { scheduleOf } from '../exchanges/view.ts';
import type { Instance } from './schema.ts';
import { timelineOf } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const timeline = timelineOf(instance, solution);
  const { arrival, end } = timeline;
  const { summary, tables } = scheduleOf(instance.edges, timeline, 'edge');
  const linkGroup = (edge: number) => {
    if (arrival[edge] > 0) return `period ${arrival[edge]}`;
    if (end[edge] === 0) return undefined;
    return end[edge] === NEVER ? 'kept' : 'retired';
  };
  const legend = { kept: 'kept', dropped: 'retired', others: 'not used' };
  return { summary, tables, picture: networkPicture(Network.of(instance), { linkGroup, legend }) };
}
