import { drawComparison } from '@bracket/charts';
import type { Outputs } from '@bracket/client';
import { describeOptions } from '@bracket/formats/comparison';
import { useQuery } from '@tanstack/react-query';
import { Action } from '../parts/action.tsx';
import { Chart } from '../parts/chart.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Page, State } from '../parts/page.tsx';
import { RunList } from '../parts/run-list.tsx';
import { Table } from '../parts/table.tsx';
import { download } from '../state/download.ts';
import { pictureWidth } from '../state/picture-width.ts';
import { useSession } from '../state/session.ts';
import { formatGap, formatNumber, formatSeconds } from '../state/words.ts';
import { inWorker } from '../worker/in-worker.ts';
import { BatchProgress } from './batches.tsx';

type Batch = Outputs['batches']['get'];

const POLL_MILLISECONDS = 1000;
const COLUMNS = [
  'Options',
  'Solved',
  'Proved best',
  'Best of the batch',
  'Failed',
  'Mean objective',
  'Mean shortfall',
  'Mean gap',
  'Mean time',
];
const isActive = ({ progress }: Batch) => progress.queued + progress.running > 0;

export function BatchPage({ id }: { id: string }) {
  const { trpc } = useSession();
  const query = useQuery({
    queryKey: ['live', 'batch', id],
    queryFn: () => trpc.batches.get.query({ id }),
    refetchInterval: ({ state }) =>
      state.data && isActive(state.data) ? POLL_MILLISECONDS : false,
  });
  return (
    <Page title={query.data?.name ?? 'Batch'}>
      <Loaded query={query}>{(batch) => <Details batch={batch} />}</Loaded>
    </Page>
  );
}

function Details({ batch }: { batch: Batch }) {
  const { trpc, canWrite } = useSession();
  const { id, comparison } = batch;
  const sets = comparison.map((set) => ({ ...set, label: describeOptions(set.options) }));
  const rows = sets.map((set) => [
    set.label,
    set.solved,
    set.optimal,
    set.best,
    set.failed,
    formatNumber(set.meanObjective),
    formatGap(set.meanShortfall),
    formatGap(set.meanGap),
    formatSeconds(set.meanSeconds),
  ]);
  const save = (format: '.csv' | '.xlsx') => async () =>
    download(`comparison${format}`, await inWorker('writeComparison', comparison, format));
  return (
    <>
      <div className="panel row">
        <State state={batch.state} />
        <BatchProgress progress={batch.progress} />
        {canWrite && isActive(batch) && (
          <Action
            question="Cancel the runs that have not ended?"
            act={() => trpc.batches.cancel.mutate({ id })}
          >
            Cancel
          </Action>
        )}
        <Action act={save('.xlsx')}>Download Excel</Action>
        <Action act={save('.csv')}>CSV</Action>
      </div>
      <h2>Comparison</h2>
      <Table title="Comparison" columns={COLUMNS} rows={rows} isList />
      <Chart drawing={drawComparison(sets, pictureWidth())} />
      <h2>Runs</h2>
      <RunList
        filter={{ batchId: id }}
        optionSets={sets.map(({ label }) => label)}
        empty="It has no runs."
      />
    </>
  );
}
