import type { Options } from '@bracket/core';
import { useState } from 'react';
import { textIn, valuesIn } from '../state/forms.ts';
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
