import { id } from '@bracket/core';
import { knownNodes, mentionsIn, type NetworkFields, type Requirements } from '@bracket/graph';
import * as z from 'zod';

export const requirementFields = {
  root: id.optional().describe('A node that must be in the tree, such as the plant.'),
  terminals: z.array(id).optional().describe('More nodes that must be in the tree.'),
};

export const treeFields = {
  nodes: z.array(id).describe('The ids of all nodes of the tree, those without a prize too.'),
  edges: z.array(id).describe('The ids of the edges of the tree.'),
};

export const knownRequirements = knownNodes<NetworkFields & Requirements>((instance) => [
  [['root'], instance.root],
  ...mentionsIn('terminals', instance.terminals),
]);
