import type { Outputs } from '@bracket/client';
import { Link, useLocation } from 'wouter';
import { Form } from '../parts/action.tsx';
import { BatchFields, batchIn } from '../parts/batch-fields.tsx';
import { Field, Page, State } from '../parts/page.tsx';
import { List } from '../parts/table.tsx';
import { textIn } from '../state/forms.ts';
import { useSession } from '../state/session.ts';
import { formatTime } from '../state/words.ts';

export function Batches() {
  const { trpc, canWrite } = useSession();
  const [, navigate] = useLocation();
  const create = async (form: FormData) => {
    const { id } = await trpc.batches.create.mutate({
      ...batchIn(form),
      name: textIn(form, 'name') || undefined,
    });
    navigate(`/batches/${id}`);
  };
  return (
    <Page title="Batches" lead="Many instances under several sets of options, side by side.">
      {canWrite && (
        <details>
          <summary>New batch</summary>
          <Form act={create} submit="Start the batch">
            <Field label="Name">
              <input name="name" />
            </Field>
            <BatchFields />
          </Form>
        </details>
      )}
      <List
        title="Batches"
        load={(cursor) => trpc.batches.list.query({ cursor })}
        empty="No batches yet. A batch solves all the instances that have some tag."
        columns={{
          Batch: ({ id, name }) => <Link href={`/batches/${id}`}>{name ?? 'unnamed'}</Link>,
          State: ({ state }) => <State state={state} />,
          Progress: ({ progress }) => <BatchProgress progress={progress} />,
          By: ({ submitter }) => submitter.name,
          Sent: ({ createdAt }) => formatTime(createdAt),
        }}
      />
    </Page>
  );
}

export function BatchProgress({
  progress: { total, queued, running, failed },
}: Pick<Outputs['batches']['get'], 'progress'>) {
  const ended = total - queued - running;
  return (
    <span>
      <progress value={ended} max={total} aria-label="Runs that have ended" /> {ended} of {total}
      {failed > 0 && `, ${failed} failed`}
    </span>
  );
}
