import { counted } from '@bracket/core';
import { SEMIDEFINITE_TOLERANCE } from '../quadratic-load/market.ts';

type Fault = [path: number[], message: string];

/** The first reason why `matrix` cannot be the W of `size` items. */
export function faultOf(matrix: number[][], size: number): Fault | undefined {
  if (matrix.length !== size)
    return [
      [],
      `has ${counted(matrix.length, 'row')} for ${counted(size, 'item')}; give a row for each item`,
    ];
  const short = matrix.findIndex((row) => row.length !== size);
  if (short >= 0)
    return [
      [short],
      `has ${counted(matrix[short].length, 'entry', 'entries')} for ${counted(size, 'item')}; give one for each item`,
    ];
  for (let row = 0; row < size; row++) {
    const column = matrix[row].findIndex((value, other) => value !== matrix[other][row]);
    if (column < 0) continue;
    const mirror = `matrix[${column}][${row}] is ${matrix[column][row]}`;
    return [[row, column], `is ${matrix[row][column]}, but ${mirror}; make the matrix symmetric`];
  }
  const row = firstIndefiniteRow(matrix);
  if (row < 0) return undefined;
  return [
    [row],
    'the matrix is not positive semidefinite once this row is in; raise its diagonal entry or lower its others',
  ];
}

/** Cholesky's method on the matrix with a slightly raised diagonal, so that a singular one passes. */
function firstIndefiniteRow(matrix: number[][]): number {
  const factor: Float64Array[] = [];
  for (const [row, entries] of matrix.entries()) {
    const own = (factor[row] = new Float64Array(row + 1));
    if (entries[row] === 0) {
      if (entries.some((value) => value > 0)) return row;
      continue;
    }
    for (let column = 0; column <= row; column++) {
      const other = factor[column];
      let rest = entries[column] * (column === row ? 1 + SEMIDEFINITE_TOLERANCE : 1);
      for (let at = 0; at < column; at++) rest -= own[at] * other[at];
      if (column === row && !(rest > 0)) return row;
      own[column] = column === row ? Math.sqrt(rest) : other[column] > 0 ? rest / other[column] : 0;
    }
  }
  return -1;
}
