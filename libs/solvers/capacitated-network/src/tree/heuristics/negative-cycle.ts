import type { Limits } from '@bracket/core';

/** A path in the improvement graph, from its last vertex backwards. */
interface Label {
  vertex: number;
  cost: number;
  before: Label | undefined;
}

/**
 * Label correcting from every vertex, over paths that meet each group at most once. Only negative
 * paths are extended: every negative cycle has a start from which all its parts are negative.
 */
export function bestCycle(arcs: Float64Array, groupOf: Int32Array, below: number, limits: Limits) {
  const size = groupOf.length;
  const distance = new Float64Array(size);
  const isMet = new Uint8Array(size);
  let [best, least]: [Label | undefined, number] = [undefined, below];
  for (let start = 0; start < size; start++) {
    distance.fill(0);
    const queue: Label[] = [{ vertex: start, cost: 0, before: undefined }];
    for (const label of queue) {
      if (label.cost > distance[label.vertex]) continue;
      const row = label.vertex * size;
      if (label.cost + arcs[row + start] < least)
        [best, least] = [label, label.cost + arcs[row + start]];
      isMet.fill(0);
      for (const vertex of verticesOf(label)) isMet[groupOf[vertex]] = 1;
      for (let vertex = 0; vertex < size; vertex++) {
        const cost = label.cost + arcs[row + vertex];
        if (cost >= distance[vertex] || isMet[groupOf[vertex]]) continue;
        distance[vertex] = cost;
        queue.push({ vertex, cost, before: label });
      }
      limits.spend(size);
    }
  }
  return best && verticesOf(best).reverse();
}

function verticesOf(last: Label): number[] {
  const vertices = [];
  for (let label: Label | undefined = last; label; label = label.before)
    vertices.push(label.vertex);
  return vertices;
}
