import { drawProgress } from '@bracket/charts';
import type { Outputs } from '@bracket/client';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'wouter';
import { Action } from '../parts/action.tsx';
import { Chart } from '../parts/chart.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Figures, Page, State } from '../parts/page.tsx';
import { Plan } from '../parts/plan.tsx';
import { pictureWidth } from '../state/picture-width.ts';
import { useProblem, useSession } from '../state/session.ts';
import { formatGap, formatNumber, formatSeconds, formatTime, verdictOf } from '../state/words.ts';

type Run = Outputs['runs']['get'];

const POLL_MILLISECONDS = 400;
const isActive = ({ state }: Run) => state === 'queued' || state === 'running';

const stops = {
  finished: '',
  gap: 'It stopped at the accuracy asked for.',
  time: 'The time limit stopped it.',
  memory: 'The memory limit stopped it.',
  cancelled: 'It was cancelled.',
};

export function RunPage({ id }: { id: string }) {
  const { trpc } = useSession();
  const query = useQuery({
    queryKey: ['live', 'run', id],
    queryFn: () => trpc.runs.get.query({ id }),
    refetchInterval: ({ state }) =>
      state.data && isActive(state.data) ? POLL_MILLISECONDS : false,
    refetchOnWindowFocus: false,
  });
  const problem = useProblem(query.data?.problem);
  return (
    <Page title={query.data?.name ?? problem?.title ?? 'Run'} lead={problem?.question}>
      <Loaded query={query}>{(run) => <Details run={run} />}</Loaded>
    </Page>
  );
}

function Details({ run }: { run: Run }) {
  const { trpc, canWrite } = useSession();
  const [isCopied, setCopied] = useState(false);
  const { id, result, error, progress, history } = run;
  const now = { ...(progress ?? run), seconds: (progress ?? run).seconds ?? 0 };
  const waiting = run.cancelRequested
    ? 'Stopping…'
    : run.state === 'queued'
      ? 'Waiting for a worker…'
      : 'Solving…';
  const verdict = isActive(run)
    ? waiting
    : result
      ? verdictOf(result)
      : error
        ? 'It failed'
        : 'Cancelled before it had a plan';
  const copy = async () => {
    if (isSecureContext) await navigator.clipboard.writeText(location.href);
    else prompt('The link to this run:', location.href);
    setCopied(true);
  };
  return (
    <>
      <section className={`panel verdict ${result?.status ?? run.state}`}>
        <h2 aria-live="polite">{verdict}</h2>
        {error && (
          <p role="alert" className="error">
            {error.message}
          </p>
        )}
        {result && result.stats.stop !== 'finished' && <p>{stops[result.stats.stop]}</p>}
        {!error && (
          <Figures
            figures={{
              Objective: formatNumber(now.objective),
              'Proved bound': formatNumber(now.bound),
              Gap: formatGap(now.gap),
              Time: formatSeconds(now.seconds),
            }}
          />
        )}
        <div className="row">
          {canWrite && isActive(run) && (
            <Action act={() => trpc.runs.cancel.mutate({ id })}>
              Cancel, and keep the best plan
            </Action>
          )}
          <Action act={copy}>{isCopied ? 'Link copied' : 'Copy link'}</Action>
          <span className="quiet">
            <State state={run.state} /> {run.options.algorithm ?? 'auto'} · {run.submitter.name} ·{' '}
            {formatTime(run.createdAt)} ·{' '}
            <Link href={`/instances/${run.instanceId}`}>instance</Link>
            {run.batchId && (
              <>
                {' '}
                · <Link href={`/batches/${run.batchId}`}>batch</Link>
              </>
            )}
            {run.reusedFrom && (
              <>
                {' '}
                · answered by <Link href={`/runs/${run.reusedFrom}`}>an earlier run</Link>
              </>
            )}
          </span>
        </div>
      </section>
      {result && !isActive(run) && <Plan run={run} />}
      {history.length > (isActive(run) ? 0 : 1) && (
        <>
          <h2>The gap over time</h2>
          <Chart drawing={drawProgress(history, pictureWidth())} />
        </>
      )}
    </>
  );
}
