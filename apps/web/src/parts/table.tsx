import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from './loaded.tsx';

const REFRESH_MILLISECONDS = 3000;

const isFigure = (cell: ReactNode) =>
  cell === null ||
  typeof cell === 'number' ||
  (typeof cell === 'string' && /^(–|-?[\d,.]+(%| s)?)$/.test(cell));

export function Table({
  title,
  columns,
  rows,
  isList,
}: {
  title: string;
  columns: readonly string[];
  rows: readonly (readonly ReactNode[])[];
  /** Its rows are things with a name, which a phone shows as cards. */
  isList?: boolean;
}) {
  const alignments = columns.map((_, at) =>
    rows.every((row) => isFigure(row[at])) ? 'number' : undefined,
  );
  return (
    <div className="scroll" role="region" aria-label={`${title}, as a table`} tabIndex={0}>
      <table className={isList ? 'list' : undefined}>
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th key={at} scope="col" className={alignments[at]}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, at) => (
                <td key={at} className={alignments[at]} data-column={columns[at]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface ListProps<Item> {
  title: string;
  /** Whatever else the list depends on. */
  filter?: object;
  load: (cursor: string | null) => Promise<{ items: Item[]; nextCursor: string | null }>;
  columns: Record<string, (item: Item) => ReactNode>;
  empty: ReactNode;
}

/** A paged list of the service, which keeps itself fresh. */
export function List<Item>({ title, filter, load, columns, empty }: ListProps<Item>) {
  const query = useInfiniteQuery({
    queryKey: ['live', title, filter],
    queryFn: ({ pageParam }) => load(pageParam),
    initialPageParam: null as string | null,
    getNextPageParam: ({ nextCursor }) => nextCursor,
    refetchInterval: REFRESH_MILLISECONDS,
  });
  return (
    <Loaded query={query}>
      {({ pages }) => {
        const rows = pages
          .flatMap(({ items }) => items)
          .map((item) => Object.values(columns).map((cell) => cell(item)));
        if (rows.length === 0) return <p className="empty">{empty}</p>;
        return (
          <>
            <Table title={title} columns={Object.keys(columns)} rows={rows} isList />
            {query.hasNextPage && (
              <button onClick={() => void query.fetchNextPage()}>Show more</button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
