import type { Inputs } from '@bracket/client';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Field, Page } from '../parts/page.tsx';
import { ProblemSelect } from '../parts/problem-select.tsx';
import { List } from '../parts/table.tsx';
import { useSession } from '../state/session.ts';
import { formatTime } from '../state/words.ts';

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

export function InstanceList({ filter, empty }: { filter: Filter; empty: ReactNode }) {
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
