import { findInstance, findReusable, type Key, type RunState, submitRun } from '@bracket/catalog';
import { BracketError, checkOptions, type Options, quote } from '@bracket/core';
import { checkRequest, getProblem } from '@bracket/engine';
import { TRPCError } from '@trpc/server';
import { found } from '../api/errors.ts';
import { prepareInstance } from '../instances/content.ts';
import { keepUserColumns, type SentColumns } from '../instances/user-columns.ts';
import type { Service } from '../service.ts';
import { hashRequest, withinTimeLimit } from './request.ts';
import { adoptStart } from './uploaded-start.ts';
import { wakeWorkers } from './wake-workers.ts';

export interface RunRequest extends SentColumns {
  instance?: { problem: string };
  instanceId?: string;
  options?: Options | null;
  startUploadId?: string;
  idempotencyKey?: string;
  /** False solves the request even if the catalog has its answer. */
  reuse?: boolean;
}

/** Queues a run. Once this resolves, the run is in the catalog and will come to an end. */
export async function submit(
  service: Service,
  caller: Key,
  request: RunRequest,
): Promise<{ id: string; state: RunState }> {
  const { catalog, limits } = service;
  const { options, startUploadId: uploadId, idempotencyKey } = request;
  const { instance, settings } = await check(service, caller.teamId, request);
  const contentHash = 'content' in instance ? instance.content.sha256 : instance.sha256;
  const start =
    uploadId === undefined
      ? undefined
      : await adoptStart(service, caller.teamId, { problem: instance.problem, options, uploadId });
  const requestHash = hashRequest(contentHash, { ...settings, start: start ?? settings.start });
  const lookUp = { teamId: caller.teamId, problem: instance.problem, requestHash };
  const reusedFrom =
    request.reuse === false
      ? undefined
      : await findReusable(catalog, lookUp, service.solverVersion);
  const run = {
    instance,
    options: { ...options, ...start },
    timeLimit: settings.timeLimit,
    requestHash,
    idempotencyKey,
    reusedFrom,
  };

  const submission = await submitRun(catalog, caller, run, limits.queuedRunsPerTeam);
  if (submission.outcome === 'key-reused') {
    const message = `The idempotencyKey ${quote(idempotencyKey)} belongs to a run with another instance or other options. Use a new one.`;
    throw new TRPCError({ code: 'CONFLICT', message });
  }
  if (submission.outcome === 'queue-full') {
    const message = `Your team has ${limits.queuedRunsPerTeam} runs waiting, which is the limit. Let some finish, or cancel them.`;
    throw new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
  }
  // Also for a repeat, since the first try may have died before its wake-up.
  if (submission.state === 'queued') await wakeWorkers(service, 1);
  return { id: submission.id, state: submission.state };
}

/** An inline instance is checked here; a stored one, which may be huge, by the worker. */
async function check(service: Service, teamId: string, request: RunRequest) {
  const { instance, instanceId, options } = request;
  if (instance !== undefined && instanceId === undefined) {
    const settings = withinTimeLimit(service, checkRequest(instance, options));
    const prepared = await prepareInstance(service, teamId, instance);
    const userColumnsSha256 = await keepUserColumns(service, teamId, request);
    return { settings, instance: { ...prepared, userColumnsSha256 } };
  }
  if (instance === undefined && instanceId !== undefined) {
    if (request.userColumns ?? request.userColumnsUploadId)
      throw new BracketError('invalid-input', 'A saved instance has its userColumns already.');
    const stored = found(
      await findInstance(service.catalog, teamId, instanceId),
      'instance',
      instanceId,
    );
    const settings = withinTimeLimit(service, checkOptions(getProblem(stored.problem), options));
    return { settings, instance: stored };
  }
  throw new BracketError('invalid-input', 'Give either instance or instanceId.');
}
