import type { Inputs, Outputs } from '@bracket/client';
import { fromSaved } from '@bracket/formats/user-columns';
import type { Command } from 'commander';
import { addSolvingFlags, readOptions, type SolvingFlags } from '../flags/solving.ts';
import { addSubmittingFlags, type SubmittingFlags } from '../flags/submitting.ts';
import { wholeNumber } from '../flags/values.ts';
import { formatGap, formatTime } from '../output/figures.ts';
import { ProgressLine } from '../output/progress-line.ts';
import { formatFields } from '../output/table.ts';
import { print, printJson } from '../output/terminal.ts';
import { ask } from '../remote/ask.ts';
import { connect, CONNECTION_HELP } from '../remote/connect.ts';
import { followRun } from '../remote/follow-run.ts';
import { addList, JSON_HELP, printPage } from '../remote/listing.ts';
import { findInstance, REFERENCE } from '../remote/saved-instance.ts';
import { answerAll, type Solver } from '../solving/answer-all.ts';
import { addReportFlags, Report, type ReportFlags } from '../solving/report.ts';

type Run = Outputs['runs']['get'];
type Filter = Extract<Inputs['runs']['list'], object>;
type SubmitFlags = SolvingFlags & ReportFlags & SubmittingFlags & { version?: number };

export function define(command: Command): void {
  command.addHelpText('afterAll', CONNECTION_HELP);
  addList(command)
    .option('--state <state>', 'only queued, running, succeeded, failed or cancelled ones')
    .option('--instance-id <id>', 'only those of this instance')
    .option('--batch-id <id>', 'only those of this batch')
    .action(list);
  const onOne = (name: string, description: string) =>
    command.command(name).description(description).argument('<id>', "a run's id");
  onOne('get', 'show where a run stands').option('--json', JSON_HELP).action(get);
  addReportFlags(onOne('wait', 'print its result once it has ended')).action(wait);
  onOne('cancel', 'stop a run; it keeps its best result so far')
    .option('--json', JSON_HELP)
    .action(cancel);
  addSubmittingFlags(addReportFlags(addSolvingFlags(command.command('submit'))))
    .description('solve an instance that is in the catalog')
    .argument('<instance>', REFERENCE)
    .option('--version <number>', 'a version of that name (default: the newest)', wholeNumber)
    .action(submit);
}

async function list({ json, ...filter }: Filter & ReportFlags): Promise<void> {
  await printPage(await ask(connect().trpc.runs.list.query(filter)), toRow, json);
}

async function get(id: string, flags: ReportFlags): Promise<void> {
  await printRun(await ask(connect().trpc.runs.get.query({ id })), flags);
}

async function cancel(id: string, flags: ReportFlags): Promise<void> {
  await printRun(await ask(connect().trpc.runs.cancel.mutate({ id })), flags);
}

async function wait(id: string, flags: ReportFlags): Promise<void> {
  const client = connect();
  const report = await Report.open(flags);
  const line = new ProgressLine();
  const result = await line.during(client.wait(id, { onProgress: line.update }));
  const { instanceId, history } = await ask(client.trpc.runs.get.query({ id }));
  await report.addResult(
    `run ${id}`,
    result,
    fromSaved(await client.load(instanceId)),
    () => history,
  );
  await report.close();
}

async function submit(reference: string, flags: SubmitFlags): Promise<void> {
  const client = connect();
  const report = await Report.open(flags);
  const options = (await readOptions(flags))(0);
  const saved = await findInstance(client, reference, flags.version);
  const send = () =>
    ask(client.trpc.runs.submit.mutate({ instanceId: saved.id, options, reuse: flags.reuse }));
  if (flags.detach) {
    const run = await send();
    return flags.json ? printJson(run) : print([`${reference}: run ${run.id} ${run.state}`]);
  }
  const solver: Solver = {
    width: 1,
    solve: async (_read, _position, controls) => followRun(client, (await send()).id, controls),
  };
  const reading = { label: reference, ...fromSaved(await client.load(saved.id)) };
  await answerAll([reading].values(), solver, report);
}

function printRun(run: Run, { json }: ReportFlags): Promise<void> {
  if (json) return printJson(run);
  const isStopping = run.cancelRequested && run.state === 'running';
  return print(
    formatFields({
      ...toRow(run),
      state: isStopping ? 'running, and asked to stop' : run.state,
      bound: run.bound,
      instance: run.instanceId,
      batch: run.batchId,
      'answer of run': run.reusedFrom,
      submitter: run.submitter.name,
      finished: formatTime(run.finishedAt),
      error: run.error?.message,
    }),
  );
}

function toRow(run: Outputs['runs']['list']['items'][number]) {
  const { id, state, problem, status, objective, name } = run;
  const created = formatTime(run.createdAt);
  return { id, created, state, problem, status, objective, gap: formatGap(run.gap), name };
}
