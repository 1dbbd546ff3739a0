import type { Outputs } from '@bracket/client';
import { Link, useLocation } from 'wouter';
import { Action, Form } from '../parts/action.tsx';
import { BatchFields, batchIn } from '../parts/batch-fields.tsx';
import { Field, Page, State } from '../parts/page.tsx';
import { List } from '../parts/table.tsx';
import { textIn } from '../state/forms.ts';
import { useSession } from '../state/session.ts';
import { formatTime } from '../state/words.ts';

type Schedule = Outputs['schedules']['get'];

const TIMES_SHOWN = 3;

export function Schedules() {
  const { trpc, canWrite } = useSession();
  const create = (form: FormData) =>
    trpc.schedules.create.mutate({
      name: textIn(form, 'name'),
      cron: textIn(form, 'cron'),
      timeZone: textIn(form, 'timeZone'),
      batch: batchIn(form),
    });
  return (
    <Page title="Schedules" lead="Batches that start by themselves.">
      {canWrite && (
        <details>
          <summary>New schedule</summary>
          <Form act={create} submit="Create the schedule">
            <Field label="Name">
              <input name="name" required />
            </Field>
            <Field label="When" hint="Minute, hour, day of the month, month and day of the week.">
              <input name="cron" defaultValue="30 2 * * 1-5" required />
            </Field>
            <Field label="Time zone">
              <input
                name="timeZone"
                defaultValue={Intl.DateTimeFormat().resolvedOptions().timeZone}
                required
              />
            </Field>
            <BatchFields />
          </Form>
        </details>
      )}
      <List
        title="Schedules"
        load={(cursor) => trpc.schedules.list.query({ cursor })}
        empty="No schedules yet."
        columns={{
          Name: ({ name }) => name,
          When: ({ cron, timeZone }) => (
            <>
              <code>{cron}</code> {timeZone}
            </>
          ),
          'Next times, in that zone': ({ paused, nextFireTimes, timeZone }) =>
            paused ? (
              <State state="paused" />
            ) : (
              nextFireTimes
                .slice(0, TIMES_SHOWN)
                .map((time) => <div key={time}>{formatTime(time, timeZone)}</div>)
            ),
          Last: ({ lastFiring: last, timeZone }) =>
            last?.batchId ? (
              <Link href={`/batches/${last.batchId}`}>{formatTime(last.at, timeZone)}</Link>
            ) : (
              (last?.reason ?? 'never')
            ),
          ...(canWrite && {
            Actions: (schedule: Schedule) => <Actions key={schedule.id} schedule={schedule} />,
          }),
        }}
      />
    </Page>
  );
}

function Actions({ schedule: { id, name, paused } }: { schedule: Schedule }) {
  const { schedules } = useSession().trpc;
  const [, navigate] = useLocation();
  return (
    <div className="row">
      <Action act={async () => navigate(`/batches/${(await schedules.trigger.mutate({ id })).id}`)}>
        Run now
      </Action>
      <Action act={() => (paused ? schedules.resume : schedules.pause).mutate({ id })}>
        {paused ? 'Resume' : 'Pause'}
      </Action>
      <Action
        question={`Delete the schedule "${name}"?`}
        act={() => schedules.delete.mutate({ id })}
      >
        Delete
      </Action>
    </div>
  );
}
