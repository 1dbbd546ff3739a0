import { positionsUpTo, type Limits } from '@bracket/core';
import { traverse } from '@bracket/graph';
import type { Row } from '@bracket/mip';
import type { FrontProgram } from '../front-program.ts';

const GRID_DEGREE = 4;

/** The subtour rows of every cycle of four, on graphs as sparse as a grid (section 4.2). */
export function* squareRows(program: FrontProgram): Generator<Row> {
  const { graph } = program.reduced;
  const { first, neighbour, link } = graph.outgoing;
  if (positionsUpTo(graph.nodeCount).some((node) => first[node + 1] - first[node] > GRID_DEGREE))
    return;
  const slotsAt = (node: number) =>
    Array.from({ length: first[node + 1] - first[node] }, (_, at) => first[node] + at);
  for (let corner = 0; corner < graph.nodeCount; corner++) {
    const halves = slotsAt(corner)
      .flatMap((one) =>
        slotsAt(neighbour[one]).map((two) => ({
          via: neighbour[one],
          far: neighbour[two],
          edges: [link[one], link[two]],
        })),
      )
      .filter(({ via, far }) => via > corner && far > corner);
    for (const left of halves) {
      for (const right of halves.filter(({ via, far }) => far === left.far && via > left.via)) {
        const nodes = [corner, left.via, left.far, right.via].map(
          (node) => program.trees.nodes[node],
        );
        const arcs = [...left.edges, ...right.edges].flatMap((edge) => program.columnsOf(edge));
        for (const spared of nodes) {
          const columns = [...arcs, ...nodes.filter((node) => node !== spared)];
          yield {
            columns,
            coefficients: columns.map((_, at) => (at < arcs.length ? 1 : -1)),
            upper: 0,
          };
        }
      }
    }
  }
}

/** (13): a tree must enter the first layer around its root within which there is enough prize. */
export function* pathRows(
  { reduced, trees, customers }: FrontProgram,
  leastPrize: number,
  limits: Limits,
): Generator<Row> {
  const { graph, prizes, required } = reduced;
  const { digraph, arcs } = trees;
  const isRooted = required.length > 0;
  /** The customers before a start are in none of its trees. */
  const isBanned = new Uint8Array(graph.nodeCount);
  for (const [at, root] of (isRooted ? required.slice(0, 1) : customers).entries()) {
    limits.spend(10 * arcs.length);
    const { order, parent } = traverse(
      digraph.outgoing,
      [root],
      (arc) => !isBanned[digraph.to[arc]],
    );
    isBanned[root] = 1;
    const layers = new Int32Array(digraph.nodeCount).fill(-2);
    let [prize, needed] = [0, 0];
    for (const node of order) {
      layers[node] = node === root ? 0 : layers[parent[node]] + 1;
      if (prize < leastPrize) needed = layers[node];
      prize += prizes[node];
    }
    if (needed === 0) continue;
    const crossing = arcs.filter(
      (_, arc) => layers[digraph.from[arc]] === needed - 1 && layers[digraph.to[arc]] === needed,
    );
    const columns = [isRooted ? trees.nodes[root] : arcs[2 * graph.linkCount + at], ...crossing];
    yield { columns, coefficients: columns.map((_, place) => (place === 0 ? -1 : 1)), lower: 0 };
  }
}
