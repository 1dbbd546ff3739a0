import { expect, test } from 'vitest';
import { readInstancesFromBytes, writerFor } from '../index.ts';

async function read(text) {
  for await (const reading of readInstancesFromBytes(Buffer.from(text), 'net')) {
    return reading.instance ?? reading.error.message;
  }
}

const graph = 'SECTION Graph\nNodes 4\nEdges 2\nE 1 2 3\nE 2 3 0.5\nEND\n';
const terminals = (...lines) =>
  `SECTION Terminals\nTerminals ${lines.length}\n${lines.join('\n')}\nEND\n`;
const edges = [
  { from: 1, to: 2, cost: 3 },
  { from: 2, to: 3, cost: 0.5 },
];

test('SteinLib is read in any letter case, with coordinates and without its embedded optimum', async () => {
  const text = `33d32945 STP File\n\nSection Comments\nName: "B 1"\nRemark\nEnd\n${graph.replace('Edges', 'Optimal 9\nEdges')}${terminals('T\t1', 'T 4')}SECTION Coordinates\nDD 1 5 6\nEND\nEOF`;
  expect(await read(text.replaceAll('\n', '\r\n'))).toEqual({
    problem: 'steiner-tree',
    name: 'B 1',
    nodes: [{ id: 1, x: 5, y: 6 }, { id: 2 }, { id: 3 }, { id: 4 }],
    edges,
    terminals: [1, 4],
  });
});

test('PACE needs no header, and its tree decomposition is passed over', async () => {
  const text = `${graph}${terminals('T 1', 'T 3')}SECTION Tree Decomposition\nc x\ns td 2 2 3\nb 1 1 2\n1 2\nEND\nEOF\n`;
  expect(await read(text)).toMatchObject({ problem: 'steiner-tree', edges, terminals: [1, 3] });
});

test('prizes and arcs tell the problem', async () => {
  expect(await read(graph + terminals('RootP 1', 'TP 3 2.5', 'TP 2 0'))).toEqual({
    problem: 'prize-collecting-steiner-tree',
    nodes: [{ id: 1 }, { id: 2, prize: 0 }, { id: 3, prize: 2.5 }],
    edges,
    root: 1,
  });
  const arcs = graph.replace('Edges', 'Arcs').replaceAll('E ', 'A ');
  expect(await read(arcs + terminals('Root 1', 'T 3'))).toMatchObject({
    problem: 'steiner-arborescence',
    arcs: edges,
    root: 1,
    terminals: [3],
  });
});

test.each([
  [graph.replace('E 2 3', 'E 2 9'), 'line 5: a node must be a whole number from 1 to 4, not "9"'],
  [graph.replace('Edges 2', 'Edges 3'), 'line 6: the section counts 3 edges but lists 2'],
  [graph.replace('0.5', '-1'), 'line 5: a cost must be at least 0'],
  [graph.replace(' 0.5', ''), 'line 5: expected "E from to cost"'],
  [graph.replace('END', ''), 'the file ends before the "END" of the section "graph"'],
  [graph, 'the file ends without a section "Terminals"'],
  [
    `${graph}SECTION MaximumDegrees\nMD 2\nEND`,
    'line 8: the section "maximumdegrees" is not supported',
  ],
])('a fault is named with its line (%#)', async (text, message) => {
  expect(await read(text)).toContain(message);
});

test('a tree is written for PACE and DIMACS, and anything else is refused', () => {
  const result = {
    problem: 'steiner-tree',
    name: 'a"\nb',
    objective: 3,
    bound: 3,
    solution: { edges: [1] },
    stats: { seconds: 0.1 },
  };
  const answer = { instance: { edges, terminals: [1, 2] }, result };
  expect(writerFor('a.ost').write([answer])).toBe('VALUE 3\n1 2\n');
  const text = writerFor('a.sol').write([answer]);
  expect(text).toContain('Name "a  b"\nProblem "SPG"\n');
  expect(text).toContain('SECTION Finalsolution\nVertices 2\nV 1\nV 2\nEdges 1\nE 1 2\nEnd\n');
  expect(() => writerFor('a.ost').write([answer, answer])).toThrow('holds one result, not 2');
  expect(() =>
    writerFor('a.ost').write([{ ...answer, instance: { edges, terminals: ['a'] } }]),
  ).toThrow('whole numbers');
});
