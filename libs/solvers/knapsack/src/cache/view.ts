import { counted, idAt, sumOf, type View } from '@bracket/core';
import type { Instance, Solution } from './schema.ts';
import { costsOf } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { items, chunks } = instance;
  const { kept, stored, weight, storageCost, missCost } = costsOf(instance, solution);
  const rows = [...kept].map((file) => [
    idAt(items, file),
    items[file].chunks.length,
    items[file].missCost,
  ]);
  const parts = [...stored].map((chunk) => ({
    id: idAt(chunks, chunk),
    size: chunks[chunk].weight,
  }));
  const capacity = sumOf(chunks.map((chunk) => chunk.weight));
  return {
    summary: [
      `Keep ${kept.size} of ${counted(items.length, 'file')}, in ${counted(stored.size, 'chunk')} of total weight ${weight.toString()}.`,
      `Storing them costs ${storageCost.toString()}, and missing the others ${missCost.toString()}.`,
    ],
    tables: [{ title: 'Kept files', columns: ['id', 'chunks', 'missCost'], rows }],
    picture: {
      kind: 'capacity',
      outline: 'all chunks',
      bars: [{ label: 'Stored', capacity, parts }],
    },
  };
}
