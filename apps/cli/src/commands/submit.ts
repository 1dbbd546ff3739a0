import type { UploadOptions } from '@bracket/client';
import type { OptionsOf, ProblemId } from '@bracket/engine';
import type { Read, ReadOptions } from '@bracket/formats';
import type { Command } from 'commander';
import { addReadingFlags, checkStandardInputOnce, FILES, readFiles } from '../flags/reading.ts';
import { addSolvingFlags, readOptions, type SolvingFlags } from '../flags/solving.ts';
import { addSubmittingFlags, type SubmittingFlags } from '../flags/submitting.ts';
import { connect, CONNECTION_HELP } from '../remote/connect.ts';
import { followRun } from '../remote/follow-run.ts';
import type { Instance } from '../remote/saved-instance.ts';
import { sendEach } from '../remote/send-each.ts';
import { answerAll, type Solver } from '../solving/answer-all.ts';
import { addReportFlags, Report, type ReportFlags } from '../solving/report.ts';

type Flags = ReadOptions & SolvingFlags & ReportFlags & SubmittingFlags;

/** More keep more of the service's workers busy, and hold more instances in memory here. */
const RUNS_AT_ONCE = 8;

export function define(command: Command): void {
  addSubmittingFlags(addReportFlags(addSolvingFlags(addReadingFlags(command))))
    .argument('<file...>', FILES)
    .addHelpText('after', CONNECTION_HELP)
    .action(submit);
}

async function submit(files: string[], flags: Flags): Promise<void> {
  checkStandardInputOnce([...files, flags.start]);
  const client = connect();
  const optionsAt = await readOptions(flags);
  const readings = readFiles(files, flags);
  const send = (
    { instance, userColumns }: Read,
    position: number,
    { signal, onUpload }: UploadOptions,
  ) =>
    client.submit(instance as Instance, {
      ...(optionsAt(position) as OptionsOf<ProblemId>),
      userColumns,
      reuse: flags.reuse,
      signal,
      onUpload,
    });
  if (flags.detach) return sendEach(readings, send, ({ id, state }) => `run ${id} ${state}`, flags);

  const solver: Solver = {
    width: RUNS_AT_ONCE,
    async solve(read, position, controls) {
      const { id } = await send(read, position, controls);
      return followRun(client, id, controls);
    },
  };
  await answerAll(readings, solver, await Report.open(flags, files));
}
