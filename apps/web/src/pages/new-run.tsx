import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type DragEvent } from 'react';
import { useLocation } from 'wouter';
import { Form } from '../parts/action.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { OptionFields, optionsIn } from '../parts/option-fields.tsx';
import { Field, Figures, Page } from '../parts/page.tsx';
import { ReadingFields, readOptionsOf, type ReadingChoices } from '../parts/reading-fields.tsx';
import { textIn } from '../state/forms.ts';
import { useProblem, useSession, type AnyOptions, type Instance } from '../state/session.ts';
import { formatNumber } from '../state/words.ts';
import { inWorker } from '../worker/in-worker.ts';
import type { Understood } from '../worker/tasks.ts';

export function NewRun({ problem }: { problem: string | undefined }) {
  const [chosen, setChosen] = useState({ files: [] as File[], at: 0 });
  const [choices, setChoices] = useState<ReadingChoices>({ problem, fields: {} });
  const { files } = chosen;
  const query = useQuery({
    queryKey: ['read', chosen.at, choices],
    queryFn: () => inWorker('read', files, readOptionsOf(choices)),
    enabled: files.length > 0,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const choose = (list: FileList | null) =>
    setChosen({ files: Array.from(list ?? []), at: Date.now() });
  const drop = (event: DragEvent) => {
    event.preventDefault();
    choose(event.dataTransfer.files);
  };
  return (
    <Page title="New run">
      <label className="drop" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <strong>
          {files.length > 0
            ? files.map(({ name }) => name).join(', ')
            : 'Drop files here, or choose them'}
        </strong>
        <span className="quiet">
          A workbook, CSV files, JSON, GraphML, STP or another benchmark format.
        </span>
        <input
          type="file"
          multiple
          className="hidden"
          onChange={({ target }) => {
            choose(target.files);
            // So that the same file, once mended, can be chosen again.
            target.value = '';
          }}
        />
      </label>
      <ReadingFields
        choices={choices}
        readAs={query.data?.map(problemOf).find(Boolean)}
        messages={
          query.data?.flatMap((reading) => ('error' in reading ? reading.error : reading.notes)) ??
          []
        }
        onChange={setChoices}
      />
      {files.length > 0 && (
        <Loaded query={query}>
          {(readings) => (
            <>
              <h2>What was understood</h2>
              {readings.map((reading, at) => (
                <Reading key={at} reading={reading} />
              ))}
              {!query.isFetching &&
                !query.error &&
                readings.some((reading) => 'instance' in reading) && (
                  <Solving readings={readings} />
                )}
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}

function problemOf(reading: Understood): string | undefined {
  return 'error' in reading ? reading.problem : (reading.instance as Instance).problem;
}

function Reading({ reading }: { reading: Understood }) {
  if ('error' in reading)
    return (
      <p role="alert" className="error">
        {reading.error}
      </p>
    );
  const describe = (value: unknown) => {
    if (Array.isArray(value)) return `${formatNumber(value.length)} listed`;
    return typeof value === 'string'
      ? value
      : typeof value === 'object'
        ? 'given'
        : JSON.stringify(value);
  };
  const figures = Object.fromEntries(
    Object.entries(reading.instance).map(([field, value]) => [field, describe(value)]),
  );
  return (
    <section className="panel">
      <h3>{reading.label}</h3>
      <Figures figures={figures} />
      {reading.notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
    </section>
  );
}

function Solving({ readings }: { readings: Understood[] }) {
  const { client, trpc } = useSession();
  const [, navigate] = useLocation();
  const [sent, setSent] = useState<number>();
  const good = readings.flatMap((reading, position) =>
    'instance' in reading ? [{ ...reading, instance: reading.instance as Instance, position }] : [],
  );
  const isOneProblem = good.every(({ instance }) => instance.problem === good[0].instance.problem);
  const problem = useProblem(isOneProblem ? good[0].instance.problem : undefined);

  async function solve(form: FormData): Promise<void> {
    const [options, name] = [optionsIn(form), textIn(form, 'name')];
    const tags = textIn(form, 'tags')
      .split(/\s*,\s*/)
      .filter(Boolean);
    const onUpload = (progress: { sent: number; total: number }) =>
      setSent(progress.sent / progress.total);
    const ids: string[] = [];
    for (const { instance, userColumns, position } of good) {
      const own = good.length > 1 && name !== '' ? `${name} ${position + 1}` : name;
      const saved =
        name === '' && tags.length === 0
          ? undefined
          : await client.save(instance, { name: own || undefined, tags, userColumns, onUpload });
      const { id } = await (saved
        ? trpc.runs.submit.mutate({ instanceId: saved.id, options })
        : client.submit(instance, { ...(options as AnyOptions), userColumns, onUpload }));
      ids.push(id);
    }
    navigate(ids.length === 1 ? `/runs/${ids[0]}` : '/runs');
  }

  return (
    <>
      <h2>How to solve it</h2>
      <Form act={solve} submit={good.length > 1 ? `Solve all ${good.length}` : 'Solve'}>
        <OptionFields key={problem?.id} problem={problem} />
        <Field
          label="Save under the name"
          hint="Optional. A name that is in use gets a new version."
        >
          <input name="name" />
        </Field>
        <Field label="Tags" hint="Optional, with commas between them. Batches choose by tag.">
          <input name="tags" />
        </Field>
      </Form>
      {sent !== undefined && <progress value={sent} aria-label="Uploaded" />}
    </>
  );
}
