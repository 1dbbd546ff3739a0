import { toSvg } from '@bracket/charts';
import type { Outputs } from '@bracket/client';
import { useQuery } from '@tanstack/react-query';
import { Fragment } from 'react';
import { useLocation } from 'wouter';
import { Action } from './action.tsx';
import { ZoomableChart } from './chart.tsx';
import { Loaded } from './loaded.tsx';
import { Table } from './table.tsx';
import { download } from '../state/download.ts';
import { pictureWidth } from '../state/picture-width.ts';
import { useSession, type AnyOptions } from '../state/session.ts';
import { formatNumber } from '../state/words.ts';
import { inWorker } from '../worker/in-worker.ts';

/** Going on doubles the time limit, up to what every deployment allows. */
const [DEFAULT_SECONDS, MOST_SECONDS] = [30, 780];

/** React shows nothing for true and false. */
const shownCell = (cell: string | number | boolean | null) =>
  typeof cell === 'boolean' ? (cell ? 'yes' : 'no') : cell;

/** The plan of a run that has ended with a result. */
export function Plan({ run }: { run: Outputs['runs']['get'] }) {
  const { client, trpc, canWrite } = useSession();
  const [, navigate] = useLocation();
  const query = useQuery({
    queryKey: ['plan', run.id],
    async queryFn() {
      const [saved, result] = await Promise.all([client.load(run.instanceId), client.wait(run.id)]);
      return {
        saved,
        result,
        shown: result.solution && (await inWorker('show', saved, result.solution, pictureWidth())),
      };
    },
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
  });
  return (
    <Loaded query={query}>
      {({ saved, result, shown }) => {
        const save = (name: string) => async () =>
          download(name, await inWorker('writePlan', name, saved, result));
        const limit = run.options.timeLimit ?? DEFAULT_SECONDS;
        const options = {
          start: result.solution ?? undefined,
          timeLimit: Math.max(limit, Math.min(MOST_SECONDS, 2 * limit)),
        };
        // Only the client uploads a start that is too large for a request.
        const submit = () =>
          run.resultUrl
            ? client.submit(saved.instance, {
                ...(options as AnyOptions),
                userColumns: saved.userColumns ?? undefined,
              })
            : trpc.runs.submit.mutate({ instanceId: run.instanceId, options });
        return (
          <>
            <div className="row">
              {canWrite && ['feasible', 'unknown'].includes(result.status) && (
                <Action isMain act={async () => navigate(`/runs/${(await submit()).id}`)}>
                  Keep improving
                </Action>
              )}
              {shown && <Action act={save('plan.xlsx')}>Download Excel</Action>}
              {shown && <Action act={save('plan.csv')}>CSV</Action>}
              <Action act={save('plan.json')}>JSON</Action>
              {shown && (
                <button onClick={() => download('plan.svg', toSvg(shown.drawing))}>SVG</button>
              )}
            </div>
            {shown && (
              <>
                <h2>The plan</h2>
                <ZoomableChart drawing={shown.drawing} />
                <ul className="sentences">
                  {shown.summary.map((sentence, at) => (
                    <li key={at}>{sentence}</li>
                  ))}
                </ul>
                {shown.tables
                  .filter(({ rowCount }) => rowCount > 0)
                  .map(({ rowCount, ...table }, at) => (
                    <Fragment key={at}>
                      <h3>{table.title}</h3>
                      <Table {...table} rows={table.rows.map((row) => row.map(shownCell))} />
                      {rowCount > table.rows.length && (
                        <p className="quiet">
                          The first {table.rows.length} of {formatNumber(rowCount)} rows. A download
                          has them all.
                        </p>
                      )}
                    </Fragment>
                  ))}
              </>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
