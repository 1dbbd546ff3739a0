import type { Outputs } from '@bracket/client';
import { useQuery } from '@tanstack/react-query';
import { Link, useLocation } from 'wouter';
import { Action, Form } from '../parts/action.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { OptionFields, optionsIn } from '../parts/option-fields.tsx';
import { Figures, Page } from '../parts/page.tsx';
import { RunList } from '../parts/run-list.tsx';
import { download } from '../state/download.ts';
import { useProblem, useSession } from '../state/session.ts';
import { formatNumber } from '../state/words.ts';
import { InstanceList } from './instances.tsx';

export function InstancePage({ id }: { id: string }) {
  const { trpc } = useSession();
  const query = useQuery({
    queryKey: ['live', 'instance', id],
    queryFn: () => trpc.instances.get.query({ id }),
  });
  return (
    <Page title={query.data?.name ?? 'Instance'} lead={useProblem(query.data?.problem)?.question}>
      <Loaded query={query}>{(instance) => <Details instance={instance} />}</Loaded>
    </Page>
  );
}

function Details({ instance }: { instance: Outputs['instances']['get'] }) {
  const { client, trpc, canWrite } = useSession();
  const [, navigate] = useLocation();
  const { id, name, version, tags, best, archivedAt } = instance;
  const problem = useProblem(instance.problem);
  const linked = (value: number | null, runId: string | null) =>
    runId ? <Link href={`/runs/${runId}`}>{formatNumber(value)}</Link> : 'none yet';
  const solve = async (form: FormData) =>
    navigate(
      `/runs/${(await trpc.runs.submit.mutate({ instanceId: id, options: optionsIn(form) })).id}`,
    );
  return (
    <>
      <section className="panel">
        <Figures
          figures={{
            'Best objective': linked(best.objective, best.solutionRunId),
            'Best bound': linked(best.bound, best.boundRunId),
            Version: archivedAt ? 'archived' : (version ?? '–'),
            Tags: tags.join(', ') || '–',
          }}
        />
        <div className="row">
          <Action
            act={async () =>
              download('instance.json', JSON.stringify((await client.load(id)).instance))
            }
          >
            Download JSON
          </Action>
          {canWrite && !archivedAt && (
            <Action
              question="Archive this instance? Lists and batches will pass over it."
              act={() => trpc.instances.archive.mutate({ id })}
            >
              Archive
            </Action>
          )}
        </div>
      </section>
      {canWrite && (
        <Form act={solve} submit="Solve">
          <OptionFields problem={problem} />
        </Form>
      )}
      <h2>Runs</h2>
      <RunList filter={{ instanceId: id }} empty="It has not been solved yet." />
      {name !== null && version !== null && (
        <>
          <h2>Versions</h2>
          <InstanceList filter={{ name }} empty="All are archived." />
        </>
      )}
    </>
  );
}
