import { jsonOrText } from '@bracket/core';

export interface ReadOptions {
  /** A reader's name. By default the format is recognised from the content. */
  format?: string | undefined;
  /** The problem, where the file names none or another. */
  problem?: string | undefined;
  /** One of several instances in a file: its name, or its position counted from 1. */
  instance?: string | undefined;
  /**
   * Fields to add to each instance, or to replace in it. Text counts as typed by the user: it is
   * read as JSON if it can be, but beside a table `250.000` need not be 250.
   */
  set?: Record<string, unknown> | undefined;
  /** For tables and graphs: for a field, or `table.field`, the header that holds it. */
  column?: Record<string, string> | undefined;
  /** For tables. By default the cells show it. */
  decimalMark?: 'dot' | 'comma' | undefined;
  /** For a CSV file that is neither Unicode nor Windows-1252. */
  encoding?: string | undefined;
  /** For a user who gives these options in a form: each one's label. Otherwise messages name flags. */
  labels?: Record<ReadOption, string> | undefined;
}

export type ReadOption = Exclude<keyof ReadOptions, 'labels'>;

/** An option as its user gives it: `--set capacity=10`, or `capacity=10 under "Values"`. */
export function optionName({ labels }: ReadOptions, option: ReadOption, value?: string): string {
  if (labels) return `${value === undefined ? 'the field' : `${value} under`} "${labels[option]}"`;
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return value === undefined ? flag : `${flag} ${value}`;
}

export function valuesSet({ set = {} }: ReadOptions): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(set).map(([field, value]) => [
      field,
      typeof value === 'string' ? jsonOrText(value) : value,
    ]),
  );
}
