import { jsonOrText, type Options } from '@bracket/core';
import { useState } from 'react';
import { pairsIn, textIn } from '../state/forms.ts';
import type { Problem } from '../state/session.ts';
import { Field } from './page.tsx';

export function OptionFields({ problem }: { problem: Problem | undefined }) {
  const [name, setName] = useState('auto');
  const names = problem?.algorithms.map((own) => own.name) ?? ['auto', 'exact'];
  const algorithm = problem?.algorithms.find((own) => own.name === name);
  const parameters = Object.keys(algorithm?.parameters.properties ?? {});
  return (
    <>
      <Field label="Algorithm" hint={algorithm?.summary}>
        <select name="algorithm" value={name} onChange={({ target }) => setName(target.value)}>
          {names.map((own) => (
            <option key={own}>{own}</option>
          ))}
        </select>
      </Field>
      <Field
        label="Accuracy, in %"
        hint="The epsilon: stop this near to the best. Empty: 0 for auto, 10 for a scheme."
      >
        <input name="accuracy" type="number" min={0} max={99} step="any" />
      </Field>
      <Field label="Time limit, in seconds">
        <input name="timeLimit" type="number" min={0.01} step="any" defaultValue={30} required />
      </Field>
      {parameters.length > 0 && (
        <Field
          key={name}
          label="Parameters"
          hint={`Optional. One NAME=VALUE to a line, of: ${parameters.join(', ')}.`}
        >
          <textarea name="parameters" rows={1} />
        </Field>
      )}
    </>
  );
}

export function optionsIn(form: FormData): Options {
  const accuracy = textIn(form, 'accuracy');
  const parameters = valuesIn(textIn(form, 'parameters'));
  return {
    algorithm: textIn(form, 'algorithm'),
    timeLimit: Number(textIn(form, 'timeLimit')),
    ...(accuracy !== '' && { epsilon: Number(accuracy) / 100 }),
    ...(Object.keys(parameters).length > 0 && { parameters }),
  };
}

export function BatchFields() {
  return (
    <>
      <Field label="Instances with the tag" hint="The newest version of each.">
        <input name="tag" required />
      </Field>
      <Field
        label="Option sets, one to a line"
        hint="An algorithm, then any of epsilon=, timeLimit=, seed= and its parameters."
      >
        <textarea
          name="optionSets"
          rows={3}
          defaultValue={'auto timeLimit=10\nauto epsilon=0.01'}
          required
        />
      </Field>
    </>
  );
}

export function batchIn(form: FormData): { tag: string; optionSets: Options[] } {
  const lines = textIn(form, 'optionSets')
    .split('\n')
    .filter((line) => line.trim() !== '');
  return { tag: textIn(form, 'tag'), optionSets: lines.map(optionSetOf) };
}

function optionSetOf(line: string): Options {
  const [algorithm, ...words] = line.trim().split(/\s+/);
  const { epsilon, timeLimit, seed, ...parameters } = valuesIn(words.join('\n'));
  return { algorithm, epsilon, timeLimit, seed, parameters } as Options;
}

function valuesIn(text: string): Record<string, unknown> {
  return Object.fromEntries(pairsIn(text).map(([name, value]) => [name, jsonOrText(value)]));
}
