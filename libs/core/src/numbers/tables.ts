/** Views of the rows of a table that is stored row after row. */
export function rowsOf(table: Float64Array, rowCount: number): Float64Array[] {
  const width = table.length / rowCount;
  return Array.from({ length: rowCount }, (_, row) =>
    table.subarray(row * width, (row + 1) * width),
  );
}
