import { BracketError, toErrorBody } from '@bracket/core';
import { optionName, valuesSet, type ReadOptions } from '../read-options.ts';
import { valueOf } from './cells.ts';
import { normalised } from './headers.ts';
import type { Thing } from './nesting.ts';
import type { Shape } from './shape.ts';

/** A number in JSON that may also be thousands. */
const DOTTED_THOUSANDS = /^\s*-?[1-9]\d{0,2}\.\d{3}\s*$/;

/**
 * What `set` gives, where text is read as a cell is. A file's decimal commas do not show how its
 * user types, so they settle nothing here.
 */
export function setValues(root: Shape, options: ReadOptions, dotIsDecimal: () => boolean): Thing {
  const fields = [...root.fields.keys()];
  return Object.fromEntries(
    Object.entries(valuesSet(options)).map(([name, parsed]) => {
      const field = fields.find((own) => normalised(own) === normalised(name)) ?? name;
      const shape = root.fields.get(field);
      const typed = options.set?.[name];
      const value = typeof typed === 'string' && DOTTED_THOUSANDS.test(typed) ? typed : parsed;
      if (!shape || !(shape.entry?.scalar ?? shape.scalar) || typeof value !== 'string')
        return [field, parsed];
      const marks = {
        options,
        shown: () => undefined,
        dotIsDecimal: value.includes('.') && dotIsDecimal(),
      };
      try {
        return [field, valueOf(value, shape, marks)];
      } catch (error) {
        throw new BracketError(
          'invalid-input',
          `${optionName(options, 'set', field)}: ${toErrorBody(error).message}`,
        );
      }
    }),
  );
}
