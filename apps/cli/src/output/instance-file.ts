import { BracketError } from '@bracket/core';
import { formatJson, formatJsonLines, workbookOf } from '@bracket/formats';
import { extname } from 'node:path';
import { writeOutFile } from './out-file.ts';

/** Writes instances as their file's name asks. */
export async function writeInstances(path: string, instances: readonly unknown[]): Promise<void> {
  const refusal = (reason: string) => new BracketError('invalid-input', `--out ${path}: ${reason}`);
  switch (extname(path).toLowerCase()) {
    case '.xlsx':
      if (instances.length > 1)
        throw refusal('a workbook holds one instance; choose it with --instance');
      return writeOutFile(path, await workbookOf(instances[0]));
    case '.json':
      return writeOutFile(path, formatJson(instances));
    case '.jsonl':
    case '':
      return writeOutFile(path, formatJsonLines(instances));
    default:
      throw refusal('end the name with .json, .jsonl or .xlsx');
  }
}
