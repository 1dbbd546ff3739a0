import { useState } from 'react';
import { Field, Page } from '../parts/page.tsx';
import { ProblemSelect } from '../parts/problem-select.tsx';
import { RunList, type RunFilter } from '../parts/run-list.tsx';
import { useSession } from '../state/session.ts';

const STATES = ['queued', 'running', 'succeeded', 'failed', 'cancelled'];

export function Runs() {
  const { team } = useSession();
  const [filter, setFilter] = useState<RunFilter>({});
  const set = (name: keyof RunFilter, value: string | undefined) =>
    setFilter({ ...filter, [name]: value || undefined });
  const isFiltered = Object.values(filter).some(Boolean);
  return (
    <Page title="Runs">
      <div className="fields filters">
        <ProblemSelect value={filter.problem} none="any" onChange={(id) => set('problem', id)} />
        <Field label="State">
          <select onChange={({ target }) => set('state', target.value)}>
            <option value="">any</option>
            {STATES.map((state) => (
              <option key={state}>{state}</option>
            ))}
          </select>
        </Field>
        <Field label="Sent by">
          <select onChange={({ target }) => set('submitter', target.value)}>
            <option value="">anyone</option>
            <option value={team.caller.id}>me</option>
          </select>
        </Field>
        <Field label="Tag">
          <input onChange={({ target }) => set('tag', target.value.trim())} />
        </Field>
        <Field label="Since">
          <input type="date" onChange={({ target }) => set('since', target.value)} />
        </Field>
      </div>
      <RunList
        filter={filter}
        empty={
          isFiltered
            ? 'No run matches these filters.'
            : 'No runs yet. Each problem has an example to start with.'
        }
      />
    </Page>
  );
}
