import { defineFamily } from '@bracket/core';
import { squareGrid } from '@bracket/graph';
import { families as nominal } from '@bracket/steiner/prize-families';
import * as z from 'zod';

const LARGEST_AMOUNT = 10;

export const families = {
  'uniform-prizes': nominal['uniform-prizes'],
  corridor: defineFamily({
    summary:
      'A grid of parcels with costs and prizes from 0 to 10, of which three are required (Dilkina and Gomes 2010).',
    parameters: z.strictObject({
      size: z.int().min(2).max(500).default(6).describe('The parcels along one side.'),
      corners: z
        .boolean()
        .default(true)
        .describe('Whether two of the required parcels are opposite corners.'),
    }),
    generate({ size, corners }, random) {
      const { nodes: parcels, edges } = squareGrid(size * size, 1);
      const nodes = parcels.map((parcel) => ({
        ...parcel,
        cost: random.integer(0, LARGEST_AMOUNT),
        prize: random.integer(0, LARGEST_AMOUNT),
      }));
      const reserves = [
        ...(corners ? [1, nodes.length] : []),
        ...random.shuffle(nodes.map(({ id }) => id)),
      ];
      return { nodes, edges, terminals: Array.from(new Set(reserves)).slice(0, 3) };
    },
  }),
};
