import { positionsUpTo, sumOf, type Limits } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import type { Selection } from '../../zero-one/knapsack.ts';
import type { Store } from '../store.ts';

/** Verdicts on a file or a chunk. */
export const IN = 1;
export const OUT = -1;

/** For a file, a chunk or a use, with its links in a flow network. */
const BYTES_PER_ELEMENT = 100;

/**
 * What is still open of a problem with a linear storage cost. Its nodes are the files, and then the
 * chunks that two or more of them use.
 */
export interface Part {
  /** Positions in the store. */
  files: Int32Array;
  chunks: Int32Array;
  /** By file: the cost of the chunks that only it uses. */
  keepCosts: Float64Array;
  missCosts: Float64Array;
  chunkCosts: Float64Array;
  /** By use: a file, and a chunk of it. */
  users: Int32Array;
  used: Int32Array;
  /** How many of the files are to be kept. It may be out of reach. */
  count: number;
  /** What the decided files and chunks cost. */
  paid: number;
  kept: Kept | undefined;
}

/** The files that are kept already, shared with the parts above. */
interface Kept {
  files: number[];
  earlier: Kept | undefined;
}

export const nodeCountOf = ({ files, chunkCosts }: Part) => files.length + chunkCosts.length;

/** The whole store, at a cost of `slope` for each unit of weight. */
export function partOf(store: Store, slope: number, limits: Limits): Part {
  const { chunksOf, weights, missCosts, count } = store;
  const useCount = sumOf(chunksOf.map((chunks) => chunks.length));
  limits.reserve(BYTES_PER_ELEMENT * (useCount + chunksOf.length + weights.length));
  const [users, used] = [new Int32Array(useCount), new Int32Array(useCount)];
  for (let file = 0, use = 0; file < chunksOf.length; use += chunksOf[file++].length) {
    used.set(chunksOf[file], use);
    users.fill(file, use, use + chunksOf[file].length);
  }
  const all: Part = {
    files: positionsUpTo(chunksOf.length),
    chunks: positionsUpTo(weights.length),
    keepCosts: new Float64Array(chunksOf.length),
    missCosts,
    chunkCosts: weights.map((weight) => slope * weight),
    users,
    used,
    count,
    paid: 0,
    kept: undefined,
  };
  return decide(all, new Int8Array(nodeCountOf(all)), limits);
}

/**
 * What is left after `verdicts` by node, to which it adds their consequences. No file may be `IN`
 * with a chunk that is `OUT`.
 */
export function decide(part: Part, verdicts: Int8Array, limits: Limits): Part {
  limits.spend(10 * (verdicts.length + part.users.length));
  const fileCount = part.files.length;
  const openUsers = followUses(part, verdicts);
  const places = new Int32Array(verdicts.length).fill(-1);
  const kept: number[] = [];
  let [paid, files, chunks, uses] = [0, 0, 0, 0];
  for (let file = 0; file < fileCount; file++) {
    if (verdicts[file] === 0) places[file] = files++;
    else paid += verdicts[file] === IN ? part.keepCosts[file] : part.missCosts[file];
    if (verdicts[file] === IN) kept.push(part.files[file]);
  }
  for (let chunk = 0; chunk < openUsers.length; chunk++) {
    if (verdicts[fileCount + chunk] === IN) paid += part.chunkCosts[chunk];
    else if (openUsers[chunk] > 1) {
      places[fileCount + chunk] = chunks++;
      uses += openUsers[chunk];
    }
  }
  const rest: Part = {
    files: new Int32Array(files),
    chunks: new Int32Array(chunks),
    keepCosts: new Float64Array(files),
    missCosts: new Float64Array(files),
    chunkCosts: new Float64Array(chunks),
    users: new Int32Array(uses),
    used: new Int32Array(uses),
    count: part.count - kept.length,
    paid: part.paid + paid,
    kept: { files: kept, earlier: part.kept },
  };
  copyOpen(part, verdicts, places, rest);
  return rest;
}

/** Passes the verdicts on, and counts each chunk's undecided users. */
function followUses({ files, chunkCosts, users, used }: Part, verdicts: Int8Array): Int32Array {
  const openUsers = new Int32Array(chunkCosts.length);
  const fileCount = files.length;
  for (let use = 0; use < users.length; use++) {
    if (verdicts[users[use]] === IN) verdicts[fileCount + used[use]] = IN;
    else if (verdicts[fileCount + used[use]] === OUT) verdicts[users[use]] = OUT;
  }
  for (let use = 0; use < users.length; use++)
    if (verdicts[users[use]] === 0) openUsers[used[use]]++;
  return openUsers;
}

function copyOpen(part: Part, verdicts: Int8Array, places: Int32Array, rest: Part): void {
  const { files, chunkCosts, users, used } = part;
  const fileCount = files.length;
  for (let file = 0; file < fileCount; file++) {
    const place = places[file];
    if (place < 0) continue;
    rest.files[place] = files[file];
    rest.keepCosts[place] = part.keepCosts[file];
    rest.missCosts[place] = part.missCosts[file];
  }
  for (let use = 0, next = 0; use < users.length; use++) {
    const file = places[users[use]];
    const node = fileCount + used[use];
    if (file < 0 || verdicts[node] === IN) continue;
    if (places[node] < 0) rest.keepCosts[file] += chunkCosts[used[use]];
    else {
      rest.chunks[places[node]] = part.chunks[used[use]];
      rest.chunkCosts[places[node]] = chunkCosts[used[use]];
      rest.users[next] = file;
      rest.used[next++] = places[node];
    }
  }
}

export function userCountsOf({ chunkCosts, used }: Part): Int32Array {
  const counts = new Int32Array(chunkCosts.length);
  for (const chunk of used) counts[chunk]++;
  return counts;
}

/**
 * Decides all files: keeps those that gain most if each chunk's cost is split evenly among its users.
 * With no chunk, that is the optimum.
 */
export function roundOff(part: Part, limits: Limits): Part {
  const { keepCosts, missCosts, chunkCosts, users, used, count } = part;
  const counts = userCountsOf(part);
  const losses = keepCosts.map((cost, file) => cost - missCosts[file]);
  for (let use = 0; use < users.length; use++)
    losses[users[use]] += chunkCosts[used[use]] / counts[used[use]];
  const verdicts = new Int8Array(nodeCountOf(part)).fill(OUT, 0, losses.length);
  const order = sortByKey(positionsUpTo(losses.length), losses);
  for (let rank = 0; rank < count; rank++) verdicts[order[rank]] = IN;
  return decide(part, verdicts, limits);
}

export function keptFiles(part: Part): Selection {
  const batches: number[][] = [];
  for (let { kept } = part; kept; kept = kept.earlier) batches.push(kept.files);
  return Int32Array.from(batches.flat());
}
