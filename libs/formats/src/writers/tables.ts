import type { OutSheet } from '../sheets/sheet.ts';
import type { Writer } from './writer.ts';

export type TableFormat = '.csv' | '.xlsx';

/** Any tables as a file's content. */
export async function formatSheets(
  sheets: readonly OutSheet[],
  format: TableFormat,
): Promise<string | Uint8Array> {
  return format === '.csv'
    ? (await import('../sheets/csv-out.ts')).formatCsv(sheets)
    : (await import('../sheets/xlsx-out.ts')).formatXlsx(sheets);
}

/** An instance as a workbook that reads back as the same. */
export async function workbookOf(instance: unknown): Promise<string | Uint8Array> {
  const { sheetsOf } = await import('../tables/flatten.ts');
  return formatSheets(sheetsOf(instance), '.xlsx');
}

function planWriter(extension: TableFormat): Writer {
  return {
    extension,
    needsInstances: true,
    async write(answers) {
      const { planSheets, resultSheet } = await import('../tables/plan.ts');
      const plans = planSheets(answers);
      // One plan alone makes a CSV file that any program can read.
      const isPlanAlone = extension === '.csv' && answers.length === 1 && plans.length > 0;
      return formatSheets(isPlanAlone ? plans : [...plans, resultSheet(answers)], extension);
    },
  };
}

export const csv = planWriter('.csv');
export const xlsx = planWriter('.xlsx');
