import type { Options } from '@bracket/core';
import { textIn, valuesIn } from '../state/forms.ts';
import { Field } from './page.tsx';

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
