import type { Inputs, Outputs } from '@bracket/client';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Action, Form } from '../parts/action.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { OptionFields, optionsIn } from '../parts/options.tsx';
import { Field, Figures, Page } from '../parts/page.tsx';
import { ProblemSelect } from '../parts/problem-select.tsx';
import { RunList } from '../parts/run-list.tsx';
import { List } from '../parts/table.tsx';
import { download } from '../state/download.ts';
import { useProblem, useSession } from '../state/session.ts';
import { formatNumber, formatTime } from '../state/words.ts';

type Filter = Extract<Inputs['instances']['list'], object>;

export function Instances() {
  const [filter, setFilter] = useState<Filter>({});
  return (
    <Page title="Instances" lead="What the team has saved or solved.">
      <div className="fields filters">
        <ProblemSelect
          value={filter.problem}
          none="any"
          onChange={(problem) => setFilter({ ...filter, problem })}
        />
        <Field label="Tag">
          <input
            onChange={({ target }) =>
              setFilter({ ...filter, tag: target.value.trim() || undefined })
            }
          />
        </Field>
      </div>
      <InstanceList
        filter={filter}
        empty="No instances here. A new run can save one, with a name and tags."
      />
    </Page>
  );
}

function InstanceList({ filter, empty }: { filter: Filter; empty: ReactNode }) {
  const { trpc } = useSession();
  return (
    <List
      title="Instances"
      filter={filter}
      load={(cursor) => trpc.instances.list.query({ ...filter, cursor })}
      empty={empty}
      columns={{
        Name: ({ id, name }) => <Link href={`/instances/${id}`}>{name ?? 'unnamed'}</Link>,
        Version: ({ version }) => version ?? '–',
        Problem: ({ problem }) => problem,
        Tags: ({ tags }) => tags.join(', '),
        By: ({ submitter }) => submitter.name,
        Saved: ({ createdAt }) => formatTime(createdAt),
      }}
    />
  );
}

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
