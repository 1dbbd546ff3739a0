import type { ReadOption, ReadOptions } from '@bracket/formats';
import { useEffect, useState } from 'react';
import { Field } from './page.tsx';
import { ProblemSelect } from './problem-select.tsx';
import { pairsIn } from '../state/forms.ts';
import { useProblem } from '../state/session.ts';

/** Messages name a cure by these. */
const labels: Record<ReadOption, string> = {
  problem: 'Problem',
  set: 'Values',
  column: 'Columns',
  decimalMark: 'Decimal mark',
  encoding: 'Encoding',
  format: 'Format',
  instance: 'Instance',
};

/** The options of reading, as they are typed. */
export interface ReadingChoices extends Omit<ReadOptions, 'set' | 'column' | 'labels'> {
  /** Those of the problem's fields that have a box of their own. */
  fields: Record<string, string>;
  set?: string;
  column?: string;
}

export function readOptionsOf({
  fields,
  set = '',
  column = '',
  ...rest
}: ReadingChoices): ReadOptions {
  const given = [...Object.entries(fields), ...pairsIn(set)].filter(
    ([, value]) => value.trim() !== '',
  );
  const [format, instance, encoding] = [rest.format, rest.instance, rest.encoding].map(
    (text) => text?.trim() || undefined,
  );
  return {
    ...rest,
    format,
    instance,
    encoding,
    set: Object.fromEntries(given),
    column: Object.fromEntries(pairsIn(column)),
    labels,
  };
}

export function ReadingFields({
  choices,
  readAs,
  messages,
  onChange,
}: {
  choices: ReadingChoices;
  /** The problem that the files were taken for. */
  readAs: string | undefined;
  /** What reading them said. */
  messages: string[];
  onChange: (choices: ReadingChoices) => void;
}) {
  const problem = choices.problem ?? readAs;
  const schema = useProblem(problem)?.instanceSchema;
  const fields = Object.entries(
    (schema?.properties ?? {}) as Record<string, { type?: string; description?: string }>,
  );
  const single = fields.filter(
    ([name, { type }]) =>
      !['problem', 'name'].includes(name) && type !== 'array' && type !== 'object',
  );
  const change = (changes: Partial<ReadingChoices>) => onChange({ ...choices, ...changes });
  const textOf = (name: 'set' | 'column' | 'encoding' | 'format' | 'instance') => ({
    value: choices[name] ?? '',
    onChange: ({ target }: { target: { value: string } }) => change({ [name]: target.value }),
  });

  // The folded fields open once a message names one of them.
  const isNamed = Object.values(labels).some(
    (label) => label !== labels.problem && messages.some((said) => said.includes(`"${label}"`)),
  );
  const [isOpen, setOpen] = useState(false);
  useEffect(() => setOpen((was) => was || isNamed), [isNamed]);
  return (
    <>
      <div className="fields">
        <ProblemSelect
          value={choices.problem}
          none="as the file says"
          onChange={(problem) => change({ problem, fields: {} })}
        />
        {single.map(([name, { description }]) => (
          <Field key={name} label={name} hint={description}>
            <input
              value={choices.fields[name] ?? ''}
              placeholder="as the file says"
              onChange={({ target }) =>
                change({ problem, fields: { ...choices.fields, [name]: target.value } })
              }
            />
          </Field>
        ))}
      </div>
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Other headers, values and formats</summary>
        <div className="fields">
          <Field label={labels.column} hint="One to a line, such as weight=Cost.">
            <textarea rows={2} {...textOf('column')} />
          </Field>
          <Field label={labels.set} hint="One to a line, such as capacity=250000.">
            <textarea rows={2} {...textOf('set')} />
          </Field>
          <Field label={labels.decimalMark}>
            <select
              value={choices.decimalMark ?? ''}
              onChange={({ target }) =>
                change({ decimalMark: (target.value || undefined) as ReadOptions['decimalMark'] })
              }
            >
              <option value="">as the cells show</option>
              <option>dot</option>
              <option>comma</option>
            </select>
          </Field>
          <Field label={labels.encoding} hint="For a CSV file, such as windows-1250.">
            <input {...textOf('encoding')} />
          </Field>
          <Field label={labels.format} hint="If it is not recognised, such as csv or stp.">
            <input {...textOf('format')} />
          </Field>
          <Field label={labels.instance} hint="One of several in a file, by name or position.">
            <input {...textOf('instance')} />
          </Field>
        </div>
      </details>
    </>
  );
}
