export interface Grid {
  nodes: { id: number; x: number; y: number }[];
  /** To each node from its neighbours in the column and in the row before. */
  edges: { from: number; to: number }[];
}

/** For generators: `count` nodes in the rows of a square, of which the last may be short. */
export function squareGrid(count: number, firstId = 0): Grid {
  const width = Math.ceil(Math.sqrt(count));
  const nodes = Array.from({ length: count }, (_, at) => ({
    id: firstId + at,
    x: at % width,
    y: Math.floor(at / width),
  }));
  const edges = nodes.flatMap(({ id, x, y }) => [
    ...(x > 0 ? [{ from: id - 1, to: id }] : []),
    ...(y > 0 ? [{ from: id - width, to: id }] : []),
  ]);
  return { nodes, edges };
}
