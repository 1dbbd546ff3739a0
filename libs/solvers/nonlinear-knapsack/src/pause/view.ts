import { counted, type View } from '@bracket/core';
import { scheduleOf, type Timeline } from './verify.ts';

export function viewTimeline(timeline: Timeline, noun: 'downtime' | 'maintenance'): View {
  const { pause, runs } = timeline;
  const schedule = scheduleOf(timeline);
  const [from, to] = [pause.start.toNumber(), pause.end.toNumber()];
  const early = runs.filter(({ isLate }) => !isLate).length;
  const spans = schedule.flatMap(({ id, start, end }, at) => {
    const label = String(id);
    const isSplit = runs[at].isLate && start < from;
    if (!isSplit) return [{ label, start, end, group: 'job' }];
    return [
      { label, start, end: from, group: 'job' },
      { label, start: to, end, group: 'job' },
    ];
  });
  return {
    summary: [
      `Finish ${early} of ${counted(runs.length, 'job')} before the ${noun}, which lasts from ${from} to ${to}.`,
      `All work is done at ${schedule.at(-1)?.end ?? 0}.`,
    ],
    tables: [
      {
        title: 'Schedule',
        columns: ['id', 'start', 'end', 'weight'],
        rows: schedule.map(({ id, start, end }, at) => [id, start, end, runs[at].weight]),
      },
    ],
    picture: {
      kind: 'gantt',
      spans: [...spans, { label: noun, start: from, end: to, group: 'machine stopped' }],
    },
  };
}
